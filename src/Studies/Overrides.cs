using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies;

/// <summary>Applies <c>--set path=value</c>. In a list, a step of the path is a name, an index from 0, or * for all.</summary>
internal sealed class Overrides
{
    private readonly Node _value;
    private readonly Diagnostics _diagnostics;

    private Overrides(Node value, Diagnostics diagnostics)
    {
        _value = value;
        _diagnostics = diagnostics;
    }

    public static MapNode Apply(MapNode study, string assignment, Diagnostics diagnostics)
    {
        var at = new Location($"--set {assignment}");
        int equals = assignment.IndexOf('=');
        string[] path = assignment[..Math.Max(equals, 0)]
            .Replace("]", "")
            .Split(['.', '['], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (path.Length == 0)
        {
            diagnostics.Add(at, "Write path=value, as in runs=5 or budget.evaluations=1e4.");
            return study;
        }

        Node value = YamlReader.Read(assignment[(equals + 1)..], at.File, diagnostics);
        return (MapNode)new Overrides(value, diagnostics).Set(study, "", path);
    }

    /// <summary>The key for which a bare name stands. The items of a list have their list's key and a slash.</summary>
    private static string? ImpliedKey(string parentKey) =>
        parentKey switch
        {
            "problems/" => "function",
            "algorithms/" => "preset",
            "velocity-limit" => "fraction",
            "add-mutation" or "add-mutation/" => "use",
            _ when Array.Exists(Kind.All, kind => kind.Name == parentKey.TrimEnd('/')) => "use",
            _ => null,
        };

    private static string? NameOf(Node item)
    {
        Node? name = item is MapNode map ? map["name"] ?? map["preset"] ?? map["use"] ?? map["suite"] ?? map["function"] : item;
        if (name is MapNode function)
        {
            name = function["use"];
        }

        return name is ScalarNode text ? Names.Normalise(text.Text) : null;
    }

    private Node Set(Node? node, string parentKey, string[] path)
    {
        if (path.Length == 0)
        {
            return _value;
        }

        if (node is ListNode || (node is not null && parentKey is "problems" or "algorithms"))
        {
            return SetInList(node, parentKey, path);
        }

        MapNode map = node as MapNode ?? new MapNode([], _value.At);
        if (node is not MapNode && ImpliedKey(parentKey) is { } key)
        {
            map.Add(key, node);
        }

        string step = Names.Normalise(path[0]);
        return map.With(step, Set(map[step], step, path[1..]));
    }

    private ListNode SetInList(Node list, string parentKey, string[] path)
    {
        string step = Names.Normalise(path[0]);
        List<Node> items = [.. ValueReader.Items(list)];
        bool isFound = false;
        for (int i = 0; i < items.Count; i++)
        {
            if (step == "*" || step == $"{i}" || NameOf(items[i]) == step)
            {
                items[i] = Set(items[i], parentKey + "/", path[1..]);
                isFound = true;
            }
        }

        if (!isFound)
        {
            string hint = Names.Suggest(step, items.Select((item, i) => NameOf(item) ?? $"{i}"));
            _diagnostics.Add(_value.At, $"{parentKey} has no item '{path[0]}'. {hint}");
        }

        return new ListNode(items, list.At);
    }
}
