using PsoPlug.Analysis.Comparison;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The warnings on runs that should differ, and are the same step by step.</summary>
internal static class SameRuns
{
    private const int FewestRepeats = 3;

    /// <summary>This finds any setting that does nothing, whatever the cause.</summary>
    public static string? OfTwoAlgorithms(StudyComparison study)
    {
        Dictionary<string, int> firstWith = [];
        List<string> pairs = [];
        for (int a = 0; a < study.Results.Algorithms.Count; a++)
        {
            CellSummary[] cells = [.. study.Problems.Select(problem => problem.Cells[a])];
            bool hasOwnWarning = cells.All(cell => cell.UnusedParts.Length > 0);
            if (hasOwnWarning || cells.Any(cell => cell.Fingerprint is null) || cells.All(cell => cell.HasOneCourse))
            {
                continue;
            }

            string runs = string.Join(' ', cells.Select(cell => cell.Fingerprint));
            if (!firstWith.TryAdd(runs, a))
            {
                pairs.Add($"{study.Label(a)} as {study.Label(firstWith[runs])}");
            }
        }

        return pairs.Count == 0
            ? null
            : $"Some algorithms made the very same runs: {List(pairs)}. Whatever differs between them has no effect in this study.";
    }

    public static string? OfOneAlgorithm(StudyComparison study)
    {
        string[] places =
        [
            .. from problem in study.Problems
            from cell in problem.Cells
            where cell is { HasOneCourse: true, Runs: >= FewestRepeats }
            select CellWarnings.Place(study.Results, cell),
        ];
        return places.Length == 0
            ? null
            : $"Every run is the same run: {List(places)}. The tests count it many times. A search that draws random numbers must use its seed.";
    }
}
