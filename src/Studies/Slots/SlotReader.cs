using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Slots;

/// <summary>Reads a component: a name, {use: name, …} or {expression: …}.</summary>
internal sealed class SlotReader(ICodeLoader loader, ValueReader values)
{
    private readonly Catalogue _catalogue = loader.Catalogue;

    public static Parameter[] MutationKeys => field ??= Parameter.Of(typeof(Mutation), () => new Mutation(null!), mayVary: true);

    /// <summary>
    /// The general keys that an operator leaves free. Its own come first, so a key added in a later release breaks no plugin.
    /// </summary>
    public static Parameter[] GeneralKeysFor(ComponentType type)
    {
        if (type.Kind != Kind.Mutation)
        {
            return [];
        }

        return Array.FindAll(MutationKeys, key => !Array.Exists(type.Parameters, own => own.Name == key.Name));
    }

    public static bool IsNone(Node? node)
    {
        Node? name = node is MapNode map ? map["use"] : node;
        return name is ScalarNode word && word.Is("none");
    }

    public ComponentSpec? Read(Kind kind, Node node, FormulaScope? scope = null) => Read(kind, node, scope, isInner: false);

    /// <summary>Whether the component that a mapping names has a parameter of this name, to which a general key yields.</summary>
    public bool HasParameter(Kind kind, MapNode map, string name)
    {
        List<ComponentType> named = map["use"] is ScalarNode word ? _catalogue.Matches(Names.Normalise(word.Text)) : [];
        return named.Exists(type => type.Kind == kind && Array.Exists(type.Parameters, own => own.Name == name));
    }

    /// <summary>What the component that a slot names declares about itself; null if there is no such one.</summary>
    public ComponentAttribute? Declared(Kind kind, Node? node)
    {
        List<ComponentType> named = (node is MapNode map ? map["use"] : node) is ScalarNode word
            ? _catalogue.Matches(Names.Normalise(word.Text))
            : [];
        return named.FindAll(type => type.Kind == kind) is [ComponentType only] ? only.Declared : null;
    }

    /// <param name="owner">How messages name what the parameters belong to, at the start of a sentence.</param>
    public Settings ReadSettings(Parameter[] parameters, MapNode map, string owner) =>
        new(parameters, Array.ConvertAll(parameters, parameter => ReadParameter(parameter, map, owner)));

    /// <param name="isInner">Whether it is another component's parameter. That one then decides what is mutated, and when.</param>
    private ComponentSpec? Read(Kind kind, Node node, FormulaScope? scope, bool isInner)
    {
        MapNode map = node as MapNode ?? new MapNode([new Entry("use", node.At, node)], node.At);
        string head = map["use"] is null && map["expression"] is not null ? "expression" : "use";
        string? expression = head == "expression" ? values.Text(map["expression"], "expression")?.Trim() : null;
        if (FindType(kind, map, head, expression, scope) is not { } type)
        {
            return null;
        }

        Parameter[] general = isInner ? [] : GeneralKeysFor(type);
        string owner = $"{kind.Name} '{type.Name}'";
        string[] keys = [head, .. type.Parameters.Concat(general).Select(key => key.Name)];
        if (!keys.Contains("among") && map.Find("among") is { Value: ListNode } among)
        {
            // An open choice in a slot has been laid over the preset's component, like a parameter.
            Mistakes.IsLeftOpen(new MapNode([among], among.At), kind.Name, values.Diagnostics);
            return null;
        }

        values.Map(isInner ? WithoutGeneralKeys(map, type) : map, $"the {owner}", keys);
        return new ComponentSpec(
            type,
            expression is null ? _catalogue.Reference(type) : type.Name,
            expression,
            ReadSettings(type.Parameters, map, $"The {owner}"),
            kind == Kind.Mutation ? ReadSettings(general, map, $"The {owner}") : null,
            node.At
        );
    }

    private MapNode WithoutGeneralKeys(MapNode map, ComponentType inner)
    {
        string[] general = Array.ConvertAll(GeneralKeysFor(inner), key => key.Name);
        foreach (Entry entry in map.Entries.FindAll(entry => general.Contains(entry.Key)))
        {
            values.Diagnostics.Add(
                entry.At,
                $"'{inner.Name}' is a parameter of another component here, so it takes no {entry.Key}. Give that to the outer operator."
            );
        }

        return map.Without(general);
    }

    private object? ReadParameter(Parameter parameter, MapNode map, string owner)
    {
        if (map[parameter.Name] is not { } node)
        {
            if (parameter.Declared.Required)
            {
                values.Diagnostics.Add(map.At, $"{owner} needs the key '{parameter.Name}'. {parameter.Declared.Summary}");
            }

            return null;
        }

        if (HasKnownMistake(parameter, node))
        {
            return null;
        }

        if (parameter.ComponentKind is null)
        {
            return node is MapNode schedule ? ScheduleSpec.Read(parameter, schedule, values, loader) : parameter.Read(node, values);
        }

        if (!parameter.Type.IsArray)
        {
            return ReadInner(parameter, node);
        }

        return ValueReader.Items(node).Select(item => ReadInner(parameter, item)).OfType<ComponentSpec>().ToArray();
    }

    private bool HasKnownMistake(Parameter parameter, Node node) =>
        Mistakes.IsLeftOpen(node, parameter.Name, values.Diagnostics)
        || (!parameter.Type.IsArray && Mistakes.IsListForSweep(node, parameter.Name, values.Diagnostics));

    private ComponentSpec? ReadInner(Parameter parameter, Node node)
    {
        Type wanted = Parameter.ItemOf(parameter.Type);
        if (parameter.ComponentKind == Kind.Group)
        {
            return ReadGroup(ComponentType.OfGroup(wanted), node);
        }

        ComponentSpec? inner = Read(parameter.ComponentKind!, node, scope: null, isInner: true);
        if (inner is not null && !wanted.IsAssignableFrom(inner.Type.Type))
        {
            values.Diagnostics.Add(
                node.At,
                $"{parameter.Name} takes an {wanted.Name}, but '{inner.Name}' is not one. "
                    + Names.Suggest(
                        "",
                        _catalogue.Components.Where(type => wanted.IsAssignableFrom(type.Type)).Select(_catalogue.Reference)
                    )
            );
            return null;
        }

        return inner;
    }

    private ComponentSpec? ReadGroup(ComponentType type, Node node)
    {
        if (values.Map(node, $"a {type.Name}", Array.ConvertAll(type.Parameters, key => key.Name)) is not { } map)
        {
            return null;
        }

        Settings settings = ReadSettings(type.Parameters, map, $"A {type.Name}");
        return new ComponentSpec(type, type.Name, Expression: null, settings, General: null, node.At);
    }

    private ComponentType? FindType(Kind kind, MapNode map, string head, string? expression, FormulaScope? scope)
    {
        if (Mistakes.IsLeftOpen(map[head] ?? map, kind.Name, values.Diagnostics))
        {
            return null;
        }

        if (map[head] is null && kind == Kind.Search && (map["python"] ?? map["command"]) is not null)
        {
            values.Diagnostics.Add(
                map.At,
                "A program has the whole budget to itself, so it cannot be a stage. Make it the algorithm's search."
            );
            return null;
        }

        if (map[head] is not { } node)
        {
            string hint = map.Entries is [var first, ..] && _catalogue.Matches(first.Key).Count > 0 ? first.Key : "NAME";
            values.Diagnostics.Add(
                map.At,
                $"This {kind.Name} is not named. Write {{use: {hint}, key: value}}; 'psoplug list' shows the names."
            );
            return null;
        }

        if (head == "use")
        {
            return values.Name(node, kind.Name) is { } name ? _catalogue.Find(kind, name, node.At) : null;
        }

        if (kind != Kind.Function && kind != Kind.Mutation)
        {
            values.Diagnostics.Add(
                node.At,
                $"Only a function or mutation can be an expression. 'psoplug new {kind.Name} NAME' starts a script."
            );
            return null;
        }

        return expression is null ? null : loader.Compile(kind, expression, node.At, scope);
    }
}
