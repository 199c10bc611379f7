using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>A problem as it is written, before its sweeps.</summary>
/// <param name="Protocol">For a member of a competition's suite: the budget and so on, a mapping for each dimension.</param>
internal sealed record ProblemEntry(MapNode Map, List<Node> Protocol)
{
    /// <summary>Adds the protocol's keys for the problem's dimension, where neither the entry nor the study gives them.</summary>
    public MapNode WithProtocol(MapNode problem)
    {
        static double? DimensionOf(MapNode map) => map["dimension"] is ScalarNode text ? ValueReader.ParseNumber(text.Text) : null;

        MapNode? rules = Protocol.Cast<MapNode>().FirstOrDefault(each => DimensionOf(each) == DimensionOf(problem));
        return rules is null ? problem : rules.Over(problem);
    }
}

/// <summary>Turns an entry that names a suite into an entry for each of its members.</summary>
internal sealed class SuiteExpander(ValueReader values)
{
    public IEnumerable<ProblemEntry> Expand(Node node)
    {
        MapNode? entry =
            node is ScalarNode { IsEmpty: false }
                ? new MapNode([new Entry("function", node.At, node)], node.At)
                : ProblemKeys.All.Check(node, values);
        if (entry is null)
        {
            return [];
        }

        if (entry["suite"] is not { } suite)
        {
            return [new ProblemEntry(entry, [])];
        }

        if (suite is MapNode sweep && values.Map(sweep, "a sweep of suites", "sweep")!["sweep"] is ListNode { Items.Count: > 0 } suites)
        {
            return suites.Items.SelectMany(each => Expand(WithSweptSuite(entry, each)));
        }

        return Members(entry, suite);
    }

    private MapNode WithSweptSuite(MapNode entry, Node suite)
    {
        var name = new ScalarNode(values.Name(suite, "suite") ?? "?", at: suite.At);
        return entry.With("suite", suite).With("swept", new MapNode().Add("suite", name));
    }

    private List<ProblemEntry> Members(MapNode entry, Node suiteName)
    {
        if (entry["function"] is not null)
        {
            values.Diagnostics.Add(suiteName.At, "A problem has either a function or a suite. Make two entries of it.");
        }

        string? name = values.Choice(suiteName, "suite", DataFiles.Suites.AllNames);
        string? prefix = Label.ReadName(entry["name"], values);
        if (name is null)
        {
            return [];
        }

        MapNode suite = DataFiles.Suites.Find(name)!;
        List<ProblemEntry> members = [];
        foreach (MapNode member in ValueReader.Items(suite["problems"]).Cast<MapNode>())
        {
            MapNode merged = member.Over(entry.Without("suite", "name"));
            if (prefix is not null)
            {
                merged = merged.With("name", new ScalarNode($"{prefix} {NameOf(member)}", at: entry.At));
            }

            members.Add(new ProblemEntry(merged, ValueReader.Items(suite["protocol"])));
        }

        return members;
    }

    private static string NameOf(MapNode member)
    {
        Node function = member["function"]!;
        Node name = member["name"] ?? (function as MapNode)?["use"] ?? function;
        return ((ScalarNode)name).Text;
    }
}
