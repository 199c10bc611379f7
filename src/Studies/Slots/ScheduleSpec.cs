using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Slots;

/// <summary>A parameter's <c>{from, to, curve}</c>.</summary>
internal sealed record ScheduleSpec(double From, double To, Curve Curve)
{
    public static ScheduleSpec? Read(Parameter parameter, MapNode map, ValueReader values)
    {
        if (!parameter.Schedulable)
        {
            values.Refuse(map, parameter.Name, "one value for the whole run");
            return null;
        }

        values.Map(map, $"the schedule of {parameter.Name}", "from", "to", "curve");
        if (map["from"] is not { } start || map["to"] is not { } end)
        {
            values.Diagnostics.Add(map.At, $"The schedule of {parameter.Name} needs both ends, as in {{from: 0.9, to: 0.4}}.");
            return null;
        }

        object? ReadEnd(Node node) => Mistakes.IsLeftOpen(node, parameter.Name, values.Diagnostics) ? null : parameter.Read(node, values);

        object? from = ReadEnd(start);
        object? to = ReadEnd(end);
        string? curveName = values.Choice(map["curve"], "curve", Parameter.Choices(typeof(Curve)));
        Curve curve = (Curve?)Parameter.Member(typeof(Curve), curveName) ?? Curve.Linear;
        return from is null || to is null ? null : new ScheduleSpec(Convert.ToDouble(from, null), Convert.ToDouble(to, null), curve);
    }

    public Schedule Create(Parameter parameter, object target) => new(From, To, Setter(parameter, target), Curve);

    public MapNode Describe() =>
        new MapNode()
            .Add("from", YamlWriter.Value(From))
            .Add("to", YamlWriter.Value(To))
            .Add("curve", Curve == Curve.Linear ? null : YamlWriter.Value(Curve));

    /// <summary>A typed delegate, as it is called in every iteration.</summary>
    private static Action<double> Setter(Parameter parameter, object target)
    {
        Action<T> Typed<T>() => parameter.Property.SetMethod!.CreateDelegate<Action<T>>(target);

        Action<double> Through<T>(Func<double, T> convert)
        {
            Action<T> set = Typed<T>();
            return value => set(convert(value));
        }

        Type type = parameter.Property.PropertyType;
        if (type == typeof(double))
        {
            return Typed<double>();
        }

        if (type == typeof(double?))
        {
            return Through<double?>(value => value);
        }

        return type == typeof(int) ? Through(value => (int)Math.Round(value)) : Through<int?>(value => (int)Math.Round(value));
    }
}
