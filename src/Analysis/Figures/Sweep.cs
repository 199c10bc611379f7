using System.Globalization;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Analysis.Figures;

/// <summary>A problem or algorithm, with its swept values.</summary>
/// <param name="Family">The name in the study, which all combinations of its sweeps share.</param>
internal sealed record SweepMember(int Index, string Family, IReadOnlyList<SweptValue> Sweeps)
{
    public string? ValueOf(string name) => Sweeps.FirstOrDefault(swept => swept.Name == name)?.Value;
}

/// <summary>Problems or algorithms that differ only in one swept value.</summary>
/// <param name="Points">That value, and the index of the problem or algorithm that has it.</param>
internal sealed record SweepLine(string Label, IReadOnlyList<(string Value, int Index)> Points);

/// <summary>A swept name, and the lines along which it varies.</summary>
/// <param name="Values">In order of appearance.</param>
internal sealed record Sweep(string Name, IReadOnlyList<string> Values, IReadOnlyList<SweepLine> Lines)
{
    /// <summary>The values as numbers; null if some value is not one.</summary>
    public double[]? Numbers { get; } = ParseAll(Values);

    public IEnumerable<int> Members => Lines.SelectMany(line => line.Points).Select(point => point.Index);

    /// <summary>The sweeps among problems or algorithms. Those of different families that share a name are one sweep.</summary>
    public static IEnumerable<Sweep> Among(IEnumerable<SweepMember> members) =>
        from member in members
        from swept in member.Sweeps
        group (Member: member, swept.Value) by swept.Name into sweep
        let families = sweep.GroupBy(point => point.Member.Family).ToArray()
        let values = sweep.Select(point => point.Value).Distinct().ToArray()
        where values.Length > 1
        select new Sweep(sweep.Key, values, [.. families.SelectMany(family => LinesOf(family, nameFamily: families.Length > 1))]);

    private static IEnumerable<SweepLine> LinesOf(IGrouping<string, (SweepMember Member, string Value)> family, bool nameFamily)
    {
        // Values that vary together with this one belong on the same line.
        HashSet<string> independent =
        [
            .. from point in family
            from other in point.Member.Sweeps
            group other.Value by (other.Name, point.Value) into seen
            where seen.Distinct().Skip(1).Any()
            select seen.Key.Name,
        ];
        string LabelOf(SweepMember member)
        {
            IEnumerable<string> others = member.Sweeps.Where(other => independent.Contains(other.Name)).Select(AlgorithmStyles.Brief);
            return string.Join(' ', nameFamily || independent.Count == 0 ? others.Prepend(family.Key) : others);
        }

        return family
            .GroupBy(point => LabelOf(point.Member), point => (point.Value, point.Member.Index))
            .Select(line => new SweepLine(line.Key, [.. line]));
    }

    private static double[]? ParseAll(IReadOnlyList<string> values)
    {
        double[] numbers = [.. values.Select(Parse)];
        return numbers.All(double.IsFinite) ? numbers : null;
    }

    private static double Parse(string value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
}
