using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The warnings that need no comparison, and so can be given without a report.</summary>
internal static class CellWarnings
{
    private const int FewestRunsOnWall = 3;
    private const double LeastShareOnWall = 0.25;

    /// <summary>How many times the error must grow on a wall for the wall to be blamed.</summary>
    private const double LeastHarmOfWall = 10;

    public static IEnumerable<string> Of(StudyResults results, IReadOnlyList<CellSummary> cells)
    {
        List<CellSummary> beating = [];
        List<CellSummary> failing = [];
        List<CellSummary> stuck = [];
        List<CellSummary> idle = [];
        List<CellSummary> outside = [];
        List<CellSummary> noisy = [];
        bool hasUnusedParts = false;
        foreach (CellSummary cell in cells)
        {
            hasUnusedParts |= cell.UnusedParts.Length > 0;
            if (cell.Idle > 0)
            {
                idle.Add(cell);
            }

            if (cell.OutsideBox > 0)
            {
                outside.Add(cell);
            }

            if (cell.BelowOptimum > 0)
            {
                beating.Add(cell);
            }

            if (cell.FailedEvaluations > 0)
            {
                failing.Add(cell);
            }

            if (cell.HasUncheckedNoise)
            {
                noisy.Add(cell);
            }

            if (IsTrapped(results, cell, cells))
            {
                stuck.Add(cell);
            }
        }

        if (hasUnusedParts && NeverApplied(results, cells) is { } unused)
        {
            yield return unused;
        }

        if (results.Problems.Any(problem => problem.Objectives > 1) && FrontSentences.OnEmptyVolumes(results, cells) is { } empty)
        {
            yield return empty;
        }

        if (idle.Count > 0)
        {
            yield return Idle(results, idle);
        }

        if (outside.Count > 0)
        {
            yield return OutsideBox(results, outside);
        }

        if (beating.Count > 0)
        {
            yield return BeatenOptimum(results, beating);
        }

        if (failing.Count > 0)
        {
            yield return FailedEvaluations(results, failing);
        }

        if (stuck.Count > 0)
        {
            yield return OnWall(results, stuck);
        }

        if (noisy.Count > 0)
        {
            yield return UncheckedNoise(results, noisy);
        }

        foreach (string warning in results.Algorithms.Count > 1 ? new EffortWarnings(results, cells).Find() : [])
        {
            yield return warning;
        }
    }

    public static string Place(StudyResults results, CellSummary cell) =>
        $"{results.Algorithms[cell.Algorithm].MarkedLabel} on {results.Problems[cell.Problem].Label}";

    /// <summary>Only where another boundary can help: the swarm clamps, and it does far better in its runs that leave the walls.</summary>
    private static bool IsTrapped(StudyResults results, CellSummary cell, IReadOnlyList<CellSummary> cells)
    {
        bool isOftenOnWall = cell.OnWall >= FewestRunsOnWall && cell.OnWall >= LeastShareOnWall * cell.Runs;
        if (!isOftenOnWall || results.Algorithms[cell.Algorithm].Clamps == false || results.Problems[cell.Problem].AuditOf is not null)
        {
            return false;
        }

        (double onWall, double free) = cell.MedianErrors;
        if (double.IsNaN(free))
        {
            // With every run on a wall, only a rival that is never there can show what that costs.
            free = cells.Where(other => other.Problem == cell.Problem && other.OnWall == 0).Min(other => other.MedianError) ?? double.NaN;
        }

        return onWall > LeastHarmOfWall * Math.Max(free, StudyResults.DefaultFloor);
    }

    private static string OutsideBox(StudyResults results, List<CellSummary> cells) =>
        "Runs that end outside the box are infeasible, and rank behind those that kept to it:"
        + $" {List(cells.Select(cell => $"{cell.OutsideBox} of {cell.Runs} by {Place(results, cell)}"))}."
        + " Widen the bounds if such points are allowed; otherwise write 'boundary: reflect' or 'boundary: unevaluated'.";

    /// <summary>An operator that acts on some problem does what it was written for, so only one that acts on none is named.</summary>
    private static string? NeverApplied(StudyResults results, IReadOnlyList<CellSummary> cells)
    {
        string[] parts =
        [
            .. from own in cells.Where(cell => cell.Runs > 0).GroupBy(cell => cell.Algorithm)
            from part in own.First().UnusedParts
            where own.All(cell => cell.UnusedParts.Contains(part))
            select $"{part} of {results.Algorithms[own.Key].Label}",
        ];
        if (parts.Length == 0)
        {
            return null;
        }

        return $"Never applied in any run: {List(parts)}. The results say nothing about it. Check a mutation's 'rate', 'target' and"
            + " 'when', and give the stages before an unreached stage a 'share'.";
    }

    private static string Idle(StudyResults results, List<CellSummary> cells) =>
        "Runs were ended early because the algorithm had stopped evaluating points:"
        + $" {List(cells.Select(cell => $"{cell.Idle} of {cell.Runs} by {Place(results, cell)}"))}."
        + " Particles that sit still need a search, such as 'search: de'; particles that have left the box need 'boundary: reflect'.";

    private static string BeatenOptimum(StudyResults results, List<CellSummary> cells)
    {
        IEnumerable<string> problems = cells
            .GroupBy(cell => cell.Problem)
            .Select(same => $"{Name(results.Problems[same.Key].Label)}, by up to {Number(-same.Min(cell => cell.Error?.Minimum))}");
        bool isRechecked = cells.Exists(cell => results.Problems[cell.Problem].Rechecks is not null);
        string onNoise = isRechecked
            ? "A mean of rechecks is still noisy, so raise 'recheck'."
            : "If the objective is noisy, add 'recheck'.";
        return $"The declared optimum was beaten by {Count(cells.Sum(cell => (long)cell.BelowOptimum), "run")}: {List(problems)}."
            + " Errors there are negative, and success rates and early stops that rest on them mean nothing."
            + $" Check the problem's optimum, bounds and constraints. {onNoise}";
    }

    private static string UncheckedNoise(StudyResults results, List<CellSummary> cells) =>
        $"The objective has given two answers for one point: {List(cells.Select(cell => results.Problems[cell.Problem].Label).Distinct())}."
        + " Each run is judged by its luckiest draw, which favours blind search. Add 'recheck: 10' to the problem.";

    private static string FailedEvaluations(StudyResults results, List<CellSummary> cells) =>
        $"{Count(cells.Sum(cell => cell.FailedEvaluations), "evaluation")} failed and took the worst value:"
        + $" {List(cells.Select(cell => $"{Whole(cell.FailedEvaluations)} by {Place(results, cell)}"))}.";

    private static string OnWall(StudyResults results, List<CellSummary> cells) =>
        "Many runs end on a wall of the box although the optimum is inside:"
        + $" {List(cells.Select(cell => $"{cell.OnWall} of {cell.Runs} by {Place(results, cell)}"))}."
        + " Their errors are over ten times those of runs that are not on a wall, which flatters the swarm's rivals. Try 'boundary: reflect'.";
}
