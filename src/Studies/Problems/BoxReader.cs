using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>Reads bounds: <c>[lower, upper]</c>, <c>{min, max}</c>, a list of either, or <c>{min: [...], max: [...]}</c>.</summary>
/// <param name="what">How messages name them.</param>
internal sealed class BoxReader(string what, ValueReader values)
{
    private static readonly KeySet Ends = new("bounds");

    private static readonly Key<Node?> Min = Ends.Add(EndKey("min", "The lower bound, or one for each coordinate."));

    private static readonly Key<Node?> Max = Ends.Add(EndKey("max", "The upper bound, or one for each coordinate."));

    public static Format<WrittenBounds?> Format(string what) =>
        new(
            new ListShape(new EitherShape(new ListShape(new NumberShape()), new MappingShape(Ends))),
            given => new BoxReader(what, given.Reader).Read(given.Node),
            (box, _) => box!.Describe()
        );

    /// <summary>The number of coordinates that the bounds list one by one; null if one pair stands for all.</summary>
    public static int? CountCoordinates(Node? node) =>
        node switch
        {
            ListNode { Items: [ListNode or MapNode, ..] } pairs => pairs.Items.Count,
            MapNode ends when ends[Min.Name] is ListNode lowers => lowers.Items.Count,
            MapNode ends when ends[Max.Name] is ListNode uppers => uppers.Items.Count,
            _ => null,
        };

    /// <summary>For two rows of numbers, the sentence that shows them as all the lower bounds and all the upper ones.</summary>
    public static string? AdviceOnRows(Node? node)
    {
        if (node is not ListNode { Items: [ListNode lowers, ListNode uppers] } || lowers.Items.Count != uppers.Items.Count)
        {
            return null;
        }

        string mended = Names.Printable($"{{min: {YamlWriter.Flow(lowers)}, max: {YamlWriter.Flow(uppers)}}}");
        return $"If these are all the lower bounds and then all the upper ones, write {mended}.";
    }

    private static Key<Node?> EndKey(string name, string summary) =>
        new(name, Formats.AsWritten(new ListShape(new NumberShape())), Effect.Consumed, summary);

    private WrittenBounds? Read(Node node)
    {
        int errors = values.Diagnostics.Count;
        List<Pair> pairs = ReadPairs(node);
        var box = new WrittenBounds(new double[pairs.Count], new double[pairs.Count]);
        for (int i = 0; i < pairs.Count; i++)
        {
            double? lower = values.Number(pairs[i].Lower, "The lower bound");
            double? upper = values.Number(pairs[i].Upper, "The upper bound");
            if (lower > upper)
            {
                string written = YamlWriter.Flow(new ListNode([pairs[i].Lower, pairs[i].Upper]));
                string message = $"The {what} {written} are reversed. Give the lower one first. {AdviceOnRows(node)}";
                values.Diagnostics.Add(pairs[i].At, message.TrimEnd());
            }

            box.Lower[i] = lower ?? 0;
            box.Upper[i] = upper ?? 0;
        }

        return values.Diagnostics.Count == errors ? box : null;
    }

    private List<Pair> ReadPairs(Node node)
    {
        if (node is MapNode ends)
        {
            return ReadEnds(ends);
        }

        List<Pair> pairs = [];
        List<Node> items = node is ListNode { Items: [ListNode or MapNode, ..] } list ? list.Items : [node];
        foreach (Node item in items)
        {
            if (item is ListNode { Items: [Node lower, Node upper] })
            {
                pairs.Add(new Pair(lower, upper, item.At));
            }
            else if (item is MapNode single && CountCoordinates(single) is null)
            {
                pairs.AddRange(ReadEnds(single));
            }
            else
            {
                string message = $"{what} must be [lower, upper], or a list of such pairs, but is {item.Shown}. {AdviceOnRows(node)}";
                values.Diagnostics.Add(item.At, message.TrimEnd());
            }
        }

        return pairs;
    }

    private List<Pair> ReadEnds(MapNode ends)
    {
        Ends.Check(ends, values);
        List<Node> lowers = ValueReader.Items(ends[Min.Name]);
        List<Node> uppers = ValueReader.Items(ends[Max.Name]);
        if (lowers.Count == 0 || uppers.Count == 0)
        {
            values.Diagnostics.Add(ends.At, $"The {what} need both ends, as in {{min: -5, max: 5}}.");
            return [];
        }

        if (ends[Min.Name] is ListNode && ends[Max.Name] is ListNode && lowers.Count != uppers.Count)
        {
            values.Diagnostics.Add(
                ends.At,
                $"min has {Names.Count(lowers.Count, "number")}, but max has {uppers.Count}. Give each of them one for each coordinate."
            );
            return [];
        }

        // A single number at one end stands for all coordinates.
        List<Pair> pairs = [];
        for (int i = 0; i < Math.Max(lowers.Count, uppers.Count); i++)
        {
            pairs.Add(new Pair(lowers[i % lowers.Count], uppers[i % uppers.Count], ends.At));
        }

        return pairs;
    }

    private sealed record Pair(Node Lower, Node Upper, Location At);
}
