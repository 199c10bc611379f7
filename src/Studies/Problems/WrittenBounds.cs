using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>Bounds: one pair for all coordinates, or a pair for each.</summary>
internal sealed record WrittenBounds(double[] Lower, double[] Upper)
{
    /// <summary>A single pair holds for every coordinate.</summary>
    public (double Lower, double Upper) RangeOf(int d) => d < Lower.Length ? (Lower[d], Upper[d]) : (Lower[0], Upper[0]);

    public Node Describe() => Lower.Length == 1 ? Pair(0) : new ListNode([.. Enumerable.Range(0, Lower.Length).Select(Pair)]);

    private Node Pair(int i) => YamlWriter.Value(new[] { Lower[i], Upper[i] })!;
}
