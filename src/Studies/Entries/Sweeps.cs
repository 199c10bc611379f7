using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Entries;

/// <summary>The value that a sweep took, and the keys that lead to it.</summary>
internal sealed record Choice(string[] Path, Node Value);

/// <summary>An entry with a value in place of each sweep.</summary>
internal sealed record Variant(MapNode Map, List<Choice> Choices);

/// <summary>Multiplies out <c>{sweep: [...]}</c>. Sweeps with the same <c>link</c> advance together.</summary>
internal sealed class Sweeps(ValueReader values, string what)
{
    private const int MostInOneEntry = 200;

    private long _made;

    /// <summary>A sweep that stands for a whole entry is just more entries.</summary>
    public static IEnumerable<Node> Entries(List<Node> written) =>
        written.SelectMany(node =>
            node is MapNode { Entries: [{ Key: "sweep", Value: ListNode { Items.Count: > 0 } list }] } ? list.Items : [node]
        );

    public List<Variant> Expand(Variant entry)
    {
        List<Variant> variants = [];
        Expand(entry, variants);

        // The variants take the entry's place in the count.
        _made += variants.Count - 1;
        return variants;
    }

    public void CountEntry(Location at)
    {
        _made++;
        CheckRoom(_made, at);
    }

    private void Expand(Variant variant, List<Variant> variants)
    {
        List<Found> sweeps = [];
        Find(variant.Map, [], sweeps);
        if (sweeps.Count == 0)
        {
            variants.Add(variant);
            CheckRoom(_made - 1 + variants.Count, variant.Map.At);
            return;
        }

        if (sweeps.Count + variant.Choices.Count > MostInOneEntry)
        {
            throw values.Diagnostics.Fatal(variant.Map.At, $"An entry may have up to {MostInOneEntry} sweeps. Remove some.");
        }

        Found first = sweeps[0];
        List<Found> group = first.Link is null ? [first] : sweeps.FindAll(sweep => sweep.Link == first.Link);
        if (group.Find(sweep => sweep.Options.Count != first.Options.Count) is { } uneven)
        {
            values.Diagnostics.Add(
                uneven.At,
                $"Linked sweeps must be equally long, but this has {uneven.Options.Count} values "
                    + $"and the one on line {first.At.Line} has {first.Options.Count}."
            );
            return;
        }

        for (int i = 0; i < first.Options.Count; i++)
        {
            Node map = variant.Map;
            List<Choice> choices = [.. variant.Choices];
            foreach (Found sweep in group)
            {
                map = Replace(map, sweep.Path, sweep.Options[i]);
                choices.Add(new Choice(sweep.Path, sweep.Options[i]));
            }

            Expand(new Variant((MapNode)map, choices), variants);
        }
    }

    private void CheckRoom(long count, Location at)
    {
        if (count > Limits.Entries)
        {
            throw values.Diagnostics.Fatal(
                at,
                $"The sweeps make more {what} than the limit of {Limits.Entries:N0}. Shorten or link them, or split the study."
            );
        }
    }

    /// <summary>A wing may have a variable called sweep. Its range is a mapping and its guess a number, where a sweep has a list.</summary>
    private static bool IsVariable(Entry sweep, string[] path) => path is ["variables"] or ["guess", ..] && sweep.Value is not ListNode;

    private void Find(Node node, string[] path, List<Found> sweeps)
    {
        if (node is MapNode map && path.Length > 0 && map.Find("sweep") is { } sweep && !IsVariable(sweep, path))
        {
            values.Map(map, "a sweep", "sweep", "link");
            List<Node> options = sweep.Value is ListNode list ? list.Items : [];
            if (options.Count == 0)
            {
                values.Refuse(sweep.Value, "A sweep", "a list of one or more values, such as [1, 2]");
            }

            sweeps.Add(new Found(path, options, values.Name(map["link"], "link"), map.At));
        }
        else if (node is MapNode other)
        {
            foreach (Entry entry in other.Entries.Where(entry => entry.Value is not ScalarNode))
            {
                Find(entry.Value, [.. path, entry.Key], sweeps);
            }
        }
        else if (node is ListNode list)
        {
            for (int i = 0; i < list.Items.Count; i++)
            {
                if (list.Items[i] is not ScalarNode)
                {
                    Find(list.Items[i], [.. path, $"{i}"], sweeps);
                }
            }
        }
    }

    private static Node Replace(Node node, ReadOnlySpan<string> path, Node value)
    {
        if (path.IsEmpty)
        {
            return value;
        }

        if (node is MapNode map)
        {
            return map.With(path[0], Replace(map.Find(path[0])!.Value, path[1..], value));
        }

        List<Node> items = [.. ((ListNode)node).Items];
        int index = int.Parse(path[0], null);
        items[index] = Replace(items[index], path[1..], value);
        return new ListNode(items, node.At);
    }

    private sealed record Found(string[] Path, List<Node> Options, string? Link, Location At);
}
