using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Slots;

/// <summary>An objective or a constraint, as a study gives it.</summary>
internal interface IFunctionSpec
{
    string Name { get; }

    Node Describe(Purpose purpose);
}

/// <summary>A component with its settings.</summary>
/// <param name="Reference">The name that finds it in this study.</param>
/// <param name="Expression">Its code, if it is inline.</param>
/// <param name="General">For a mutation in an algorithm's list: what, when and keep.</param>
internal sealed record ComponentSpec(ComponentType Type, string Reference, string? Expression, Settings Own, Settings? General, Location At)
    : IFunctionSpec
{
    /// <summary>For a search that is a program or a Python function.</summary>
    public IFunctionSpec? Program { get; init; }

    /// <summary>For a list of expressions, those after the first. Each is an objective.</summary>
    public ComponentSpec[] FurtherObjectives { get; init; } = [];

    public string Name => Program?.Name ?? Type.Name;

    /// <summary>This one, then those that are its parameters, at any depth.</summary>
    public IEnumerable<ComponentSpec> WithInnerComponents() =>
        Own.InnerComponents.SelectMany(inner => inner.WithInnerComponents()).Prepend(this);

    /// <param name="algorithm">Receives the schedules; null for a function.</param>
    public T Create<T>(Algorithm? algorithm)
        where T : class => Own.ApplyTo((T)Type.Create(), algorithm);

    public IFunction CreateFunction() =>
        FurtherObjectives.Length == 0
            ? Create<IFunction>(null)
            : new SeveralFunctions([.. FurtherObjectives.Prepend(this).Select(each => each.Create<IFunction>(null))]);

    public Node Describe(Purpose purpose)
    {
        if (Program is not null)
        {
            return Program.Describe(purpose);
        }

        var map = new MapNode();
        if (Type.Kind == Kind.Group)
        {
            return Own.AddTo(map, purpose);
        }

        if (Expression is null)
        {
            map.Add("use", YamlWriter.Word(NameFor(purpose)));
        }
        else if (FurtherObjectives.Length > 0)
        {
            map.Add("expression", new ListNode([.. FurtherObjectives.Prepend(this).Select(each => YamlWriter.Text(each.Expression!))]));
        }
        else
        {
            map.Add("expression", YamlWriter.Text(Expression));
        }

        Own.AddTo(map, purpose);
        General?.AddTo(map, purpose);
        return map.Entries is [{ Key: "use", Value: Node name }] ? name : map;
    }

    private string NameFor(Purpose purpose)
    {
        if (purpose.IsResolvedStudy)
        {
            return Reference;
        }

        return purpose.WithCode ? $"{Name}@{Type.Code}" : Name;
    }
}
