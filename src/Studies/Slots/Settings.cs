using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Slots;

/// <summary>The values that a study gives to a class's parameters.</summary>
/// <param name="values">For each parameter: null, a plain value, a <see cref="ScheduleSpec"/>, or one or more components.</param>
internal sealed class Settings(Parameter[] parameters, object?[] values)
{
    public IEnumerable<ComponentSpec> InnerComponents =>
        values.OfType<ComponentSpec>().Concat(values.OfType<ComponentSpec[]>().SelectMany(list => list));

    /// <summary>The parameters that the study gives, each with its value as text.</summary>
    public IEnumerable<(string Name, string Value)> Given()
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (Describe(values[i], Purpose.StoreKey) is { } value)
            {
                yield return (parameters[i].Name, YamlWriter.Flow(value));
            }
        }
    }

    /// <summary>The value or default of a plain parameter; null if there is no such parameter.</summary>
    public Node? ValueOf(string name)
    {
        int i = Array.FindIndex(parameters, parameter => parameter.Name == name);
        return i < 0 ? null : YamlWriter.Value(values[i]) ?? parameters[i].Default;
    }

    /// <summary>Sets the target's properties, and adds its schedules to the algorithm.</summary>
    public T ApplyTo<T>(T target, Algorithm? algorithm)
        where T : class
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i] is ScheduleSpec schedule)
            {
                algorithm!.Schedules.Add(schedule.Create(parameters[i], target));
            }
            else if (values[i] is { } value)
            {
                parameters[i].Property.SetValue(target, Instantiate(value, parameters[i].Type, algorithm));
            }
        }

        return target;
    }

    /// <summary>A store key leaves defaults out, so that a parameter added in a later release changes no key and no seed.</summary>
    public MapNode AddTo(MapNode map, Purpose purpose)
    {
        IEnumerable<int> order = Enumerable.Range(0, parameters.Length);
        if (!purpose.IsResolvedStudy)
        {
            order = order.OrderBy(i => parameters[i].Name, StringComparer.Ordinal);
        }

        foreach (int i in order)
        {
            Parameter parameter = parameters[i];
            Node? given = Describe(values[i], purpose);
            if (given is not null && !parameter.IsDefault(given))
            {
                map.Add(parameter.Name, given);
            }
            else if (purpose.IsResolvedStudy && parameter.DefaultIsValid)
            {
                map.Add(parameter.Name, parameter.Default);
            }
        }

        return map;
    }

    private static Node? Describe(object? value, Purpose purpose) =>
        value switch
        {
            ScheduleSpec schedule => schedule.Describe(),
            ComponentSpec component => component.Describe(purpose),
            ComponentSpec[] list => new ListNode([.. list.Select(component => component.Describe(purpose))]),
            _ => YamlWriter.Value(value),
        };

    /// <summary>Each run gets its own components and arrays, which it may change.</summary>
    private static object? Instantiate(object? value, Type type, Algorithm? algorithm)
    {
        if (value is ComponentSpec spec)
        {
            return spec.Create<object>(algorithm);
        }

        if (value is not Array items)
        {
            return value;
        }

        Type itemType = type.GetElementType()!;
        var copy = Array.CreateInstance(itemType, items.Length);
        if (itemType.IsValueType)
        {
            items.CopyTo(copy, 0);
            return copy;
        }

        for (int i = 0; i < items.Length; i++)
        {
            copy.SetValue(Instantiate(items.GetValue(i), itemType, algorithm), i);
        }

        return copy;
    }
}
