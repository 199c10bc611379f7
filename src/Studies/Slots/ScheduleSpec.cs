using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Slots;

/// <summary>A parameter's <c>{from, to, curve}</c> or <c>{expression}</c>.</summary>
internal sealed record ScheduleSpec(double From, double To, Curve Curve)
{
    private static readonly FormulaScope Scope = new([new FormulaVariable("progress")]);

    private Clock By { get; init; }

    private (string Text, ComponentType Type)? Formula { get; init; }

    public static ScheduleSpec? Read(Parameter parameter, MapNode map, ValueReader values, ICodeLoader loader)
    {
        if (!parameter.Schedulable)
        {
            values.Refuse(map, parameter.Name, "one value for the whole run");
            return null;
        }

        string[] keys = map["expression"] is null ? ["from", "to", "curve", "by", "expression"] : ["expression", "by"];
        values.Map(map, $"the schedule of {parameter.Name}", keys);
        ScheduleSpec? schedule = map["expression"] is { } formula
            ? ReadFormula(parameter, formula, values, loader)
            : ReadEnds(parameter, map, values);
        string? clock = values.Choice(map["by"], "by", Parameter.Choices(typeof(Clock)));
        return schedule is null ? null : schedule with { By = (Clock?)Parameter.Member(typeof(Clock), clock) ?? Clock.Budget };
    }

    public Schedule Create(Parameter parameter, object target) =>
        Formula is { } formula
            ? new Schedule(Checked(parameter, formula.Type), Setter(parameter, target)) { By = By }
            : new Schedule(From, To, Setter(parameter, target), Curve) { By = By };

    public MapNode Describe()
    {
        MapNode path = Formula is { } formula
            ? new MapNode().Add("expression", YamlWriter.Text(formula.Text))
            : new MapNode().Add("from", YamlWriter.Value(From)).Add("to", YamlWriter.Value(To));
        return path.Add("curve", Curve == Curve.Linear ? null : YamlWriter.Value(Curve))
            .Add("by", By == Clock.Budget ? null : YamlWriter.Value(By));
    }

    private static ScheduleSpec? ReadFormula(Parameter parameter, Node node, ValueReader values, ICodeLoader loader)
    {
        const int Steps = 100;
        if (values.Text(node, "expression")?.Trim() is not { } text || loader.Compile(Kind.Function, text, node.At, Scope) is not { } type)
        {
            return null;
        }

        try
        {
            double[] samples = [.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps).Select(Checked(parameter, type))];
            return new ScheduleSpec(samples[0], samples[^1], Curve.Linear) { Formula = (text, type) };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            values.Diagnostics.Add(node.At, fault.Message);
            return null;
        }
    }

    private static Func<double, double> Checked(Parameter parameter, ComponentType type)
    {
        var function = (IFunction)type.Create();
        function.Prepare(new FunctionContext(dimension: 1, instance: 1));
        (double min, double max) = (parameter.Declared.Min, parameter.Declared.Max);
        return progress =>
        {
            double value = function.Evaluate([progress]);
            return double.IsFinite(value) && value >= min && value <= max
                ? value
                : throw new SettingException(
                    $"{parameter.Name} must be {(double.IsFinite(value) ? ValueReader.Range(min, max) : "finite")}, "
                        + $"but its formula gives {Numbers.Short(value)} when progress is {Numbers.Short(progress)}."
                );
        };
    }

    private static ScheduleSpec? ReadEnds(Parameter parameter, MapNode map, ValueReader values)
    {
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
