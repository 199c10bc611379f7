using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tuning;

/// <summary>Finds and checks the open values of an algorithm.</summary>
/// <param name="presetHasAmong">Whether the preset's component of a kind has a parameter called among, which comes first.</param>
internal sealed class OpenValueReader(ValueReader reader, Func<string, bool> presetHasAmong)
{
    private const string Between = "between";
    private const string Among = "among";
    private const int LongestLabel = 40;

    private readonly List<OpenValue> _found = [];

    /// <summary>In the order written, so a choice comes before the values within it.</summary>
    public List<OpenValue> Read(MapNode algorithm)
    {
        foreach (Entry entry in algorithm.Entries)
        {
            bool isSlot = entry.Key == AlgorithmKeys.AddMutation.Name || Array.Exists(Kind.All, kind => kind.Name == entry.Key);
            Visit(entry.Value, entry.Key, null, isSlot ? entry.Key : null);
        }

        return _found;
    }

    private static string[] LabelsOf(List<Node> options)
    {
        string[] labels = [.. options.Select(LabelOf)];
        return [.. labels.Select((label, i) => labels.Count(other => other == label) > 1 ? $"{label} #{i + 1}" : label)];
    }

    private static string LabelOf(Node option) =>
        option switch
        {
            ScalarNode scalar => Names.Printable(scalar.Text, LongestLabel),
            MapNode map when map["use"] is ScalarNode name => Names.Printable(name.Text, LongestLabel),
            ListNode { Items: [MapNode, ..] } components => string.Join('+', components.Items.Select(LabelOf)),
            _ => Names.Printable(YamlWriter.Flow(option), LongestLabel),
        };

    /// <param name="slot">The slot that the node fills, if any. A mapping there may set the preset's parameters.</param>
    private void Visit(Node node, string name, Branch? within, string? slot)
    {
        if (node is ListNode list)
        {
            foreach ((int index, Node item) in list.Items.Index())
            {
                Visit(item, list.Items.Count > 1 ? $"{name}.{index}" : name, within, slot);
            }
        }
        else if (node is MapNode map)
        {
            VisitMap(map, name, within, slot);
        }
    }

    private void VisitMap(MapNode map, string name, Branch? within, string? slot)
    {
        bool namesComponent = map.Find("use") is not null || map.Find("expression") is not null;
        if (!namesComponent && slot is null && map[Between] is not (null or MapNode))
        {
            ReadNumber(map, name, within);
        }
        else if (map.Entries is [{ Key: Among, Value: not MapNode } only] && (slot is null || !presetHasAmong(slot)))
        {
            ReadChoice(map, only.Value, name, within, slot);
        }
        else
        {
            foreach (Entry entry in map.Entries)
            {
                Visit(entry.Value, entry.Key == "use" ? name : $"{name}.{entry.Key}", within, null);
            }
        }
    }

    private void ReadNumber(MapNode map, string name, Branch? within)
    {
        reader.Map(map, "an open value", Between, "log", "integer");
        bool isLogarithmic = reader.Flag(map["log"], "log") ?? false;
        bool isWhole = reader.Flag(map["integer"], "integer") ?? false;
        if (map[Between] is not ListNode { Items: [Node first, Node second] } ends)
        {
            reader.Refuse(map[Between], Between, "two numbers, such as [0.1, 10]");
            return;
        }

        double? low = reader.Number(first, "The lower end");
        double? high = reader.Number(second, "The upper end");
        if (low is null || high is null)
        {
            return;
        }

        if (low >= high)
        {
            reader.Diagnostics.Add(ends.At, "The range must rise. Write the lower end first, or one number for a fixed value.");
        }
        else if (isLogarithmic && low <= 0)
        {
            reader.Diagnostics.Add(first.At, "A logarithmic range must lie above 0. Raise its lower end, or remove log.");
        }
        else if (isWhole && !(double.IsInteger(low.Value) && double.IsInteger(high.Value)))
        {
            reader.Diagnostics.Add(ends.At, "A range of whole numbers needs whole ends. Round them, or remove integer.");
        }
        else
        {
            _found.Add(new OpenNumber(map, name, within, low.Value, high.Value) { IsLogarithmic = isLogarithmic, IsWhole = isWhole });
        }
    }

    private void ReadChoice(MapNode map, Node written, string name, Branch? within, string? slot)
    {
        if (written is not ListNode { Items.Count: >= 2 } options)
        {
            reader.Refuse(written, Among, "a list of two or more values, such as [star, ring]");
            return;
        }

        int index = _found.Count;
        string[] labels = LabelsOf(options.Items);
        _found.Add(new OpenChoice(map, name, within, options.Items, labels));
        foreach ((int option, Node item) in options.Items.Index())
        {
            Visit(item, $"{name}.{labels[option]}", new Branch(index, option), slot);
        }
    }
}
