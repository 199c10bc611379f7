using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Studies.Problems;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The ways in which a study's comparisons may mislead. Each kind is one sentence or two, however large the study.</summary>
internal static class Warnings
{
    private const int FewRuns = 10;
    private const int EnoughRunsInAll = 200;

    private static readonly Func<StudyComparison, string?>[] ChecksOfRuns = [Failed, Missing, Infeasible, Infinite];

    private static readonly Func<StudyComparison, string?>[] ChecksOfComparison =
    [
        NoComparison,
        Incomparable,
        Unranked,
        TooFewRuns,
        RanksAgainstSuccess,
        TinyErrors,
        Unaudited,
    ];

    public static IEnumerable<string> Of(StudyComparison study)
    {
        IEnumerable<Func<StudyComparison, string?>> checks = ChecksOfRuns.Concat(study.IsSingleRun ? [Unaudited] : ChecksOfComparison);
        return OfCells(study.Results, [.. study.Cells]).Concat(checks.Select(check => check(study)).OfType<string>());
    }

    /// <summary>Those that the user must see even without a report.</summary>
    public static IEnumerable<string> OfCells(StudyResults results, IReadOnlyList<CellSummary> cells) => CellWarnings.Of(results, cells);

    private static string? Failed(StudyComparison study)
    {
        (long runs, string places) = Where(study, cell => cell.Failed);
        if (runs == 0)
        {
            return null;
        }

        string first = study.AllProblems.Select(problem => problem.FirstFailure).OfType<string>().First();
        string effect = study.IsSingleRun ? "" : " Failed runs rank last and count as unsuccessful; means and quartiles leave them out.";
        return $"{Count(runs, "run")} failed: {places}.{effect} The first failure: {Line(first, 300)}";
    }

    private static string? Missing(StudyComparison study)
    {
        (long runs, string places) = Where(study, cell => cell.Missing);
        return runs == 0 ? null : $"The study lacks {Count(runs, "run")}: {places}. Run it again to complete it.";
    }

    private static string? Infeasible(StudyComparison study)
    {
        (long runs, string places) = Where(study, cell => cell.Infeasible - cell.OutsideBox);
        string effect = study.IsSingleRun ? "" : " They rank behind the others; means and quartiles leave them out.";
        bool isConstrained = study.Cells.Any(cell => cell.HasViolation && cell.Infeasible > cell.OutsideBox);
        string cause = isConstrained ? "found no feasible point with a value" : "never got a number from the objective";
        return runs == 0 ? null : $"{Count(runs, "run")} {cause}: {places}.{effect}";
    }

    private static string? Infinite(StudyComparison study)
    {
        static bool HasInfinity(CellSummary cell) => double.IsInfinity(cell.Best.Minimum) || double.IsInfinity(cell.Best.Maximum);

        (long cells, string places) = Where(study, cell => HasInfinity(cell) ? 1 : 0);
        return cells == 0 ? null : $"Some best values are infinite: {places}. The tests rank them, but their means say nothing.";
    }

    private static string? NoComparison(StudyComparison study)
    {
        string[] lacking = [.. study.Problems.Where(problem => !problem.HasResults(study.Reference)).Select(problem => problem.Info.Label)];
        return lacking.Length == 0 || study.Results.Algorithms.Count == 1
            ? null
            : $"No comparison can be made where {Name(study.Label(study.Reference))} has no runs: {List(lacking)}.";
    }

    /// <summary>Results on both sides, and yet no test.</summary>
    private static string? Incomparable(StudyComparison study)
    {
        string[] places =
        [
            .. from problem in study.Problems
            where problem.HasResults(study.Reference)
            from cell in problem.Cells
            where cell.Algorithm != study.Reference && cell.Runs > 0 && problem.Contrasts[cell.Algorithm] is null
            where cell.IsImported || study.IsImported(study.Reference)
            select CellWarnings.Place(study.Results, cell),
        ];
        if (places.Length == 0)
        {
            return null;
        }

        return $"The imported results allow no test of {List(places)}. Errors cannot be compared with values, nor a table of means with"
            + " a single run or with runs of which some failed or are infeasible.";
    }

    private static string? Unranked(StudyComparison study)
    {
        if (study.Ranking.Problems == study.Problems.Count)
        {
            return null;
        }

        return $"The ranking rests on {study.Ranking.Problems} of {Count(study.Problems.Count, "problem")}:"
            + " on the rest, some algorithm has no results.";
    }

    private static string? TooFewRuns(StudyComparison study)
    {
        int fewest = study.Cells.Select(cell => cell.Runs + cell.Failed).Where(runs => runs > 0).DefaultIfEmpty(int.MaxValue).Min();
        if (fewest >= FewRuns)
        {
            return null;
        }

        // A few runs on each of many problems, as is usual for BBOB, serve the verdict as well as many on one.
        if (fewest >= FewRuns / 2 && fewest * study.Blocks.Length >= EnoughRunsInAll)
        {
            return null;
        }

        return $"Too few runs: as few as {fewest} per algorithm and problem. {EffectOfFewRuns(study, fewest)} About 30 are usual.";
    }

    private static string EffectOfFewRuns(StudyComparison study, int runs)
    {
        int rivals = study.Results.Algorithms.Count - 1;
        if (rivals == 0)
        {
            return "The statistics are rough.";
        }

        // An imported rival may have more runs, or a table, against which a t test can find a difference.
        if (study.Results.Algorithms.Any(algorithm => algorithm.IsImported))
        {
            return "A tie means little with so few.";
        }

        bool anyPaired = study.Problems.Any(problem => problem.IsPaired);
        double smallestP = anyPaired ? SignedRank.P(Enumerable.Repeat(1.0, runs)) : RankSum.SmallestP(runs, runs);
        if (smallestP * rivals >= Contrast.Level)
        {
            return "No difference can be significant on a problem with so few, so a tie means nothing.";
        }

        return "Only large differences can be significant.";
    }

    private static string? RanksAgainstSuccess(StudyComparison study)
    {
        RankingEntry first = study.Ranking.Entries[0];
        RankingEntry surest = study.Ranking.BySuccess.First();
        if (first.Place is null || first == surest)
        {
            return null;
        }

        // The two were picked for their results, so the test must allow for every pair that could have been picked.
        double algorithms = study.Results.Algorithms.Count;
        double pairs = algorithms * (algorithms - 1) / 2;
        Evidence? test = StudyTests.OfSuccess(study.Blocks, surest.Algorithm, first.Algorithm);
        if (test is null || test.Side <= 0 || test.P * pairs >= Contrast.Level)
        {
            return null;
        }

        return $"Ranks and success disagree: {Name(study.MarkedLabel(first.Algorithm))} ranks first, but succeeds in"
            + $" {Percent(first.Success!.Rate)} of runs, against {Percent(surest.Success!.Rate)} for"
            + $" {Name(study.MarkedLabel(surest.Algorithm))}."
            + " Ranks also reward precision in runs that miss; if only success matters, go by the success rates.";
    }

    /// <summary>Only a study that lowers its floor can have these.</summary>
    private static string? TinyErrors(StudyComparison study)
    {
        static bool IsSolved(ProblemComparison problem, int algorithm) =>
            problem.Reported(algorithm).UpperQuartile < StudyResults.DefaultFloor;

        string[] solved =
        [
            .. from problem in study.Problems
            where problem.UsesError && !problem.IsOptimumBeaten && problem.Ties.Floor < StudyResults.DefaultFloor
            where IsSolved(problem, study.Reference)
            where problem.Contrasts.Where((_, a) => IsSolved(problem, a)).Any(test => test?.Mark is Mark.Win or Mark.Loss)
            select problem.Info.Label,
        ];
        if (solved.Length == 0)
        {
            return null;
        }

        return $"Some wins or losses are between errors below 1e-8, where both sides have solved the problem: {List(solved)}.";
    }

    private static string? Unaudited(StudyComparison study)
    {
        int twins = study.AllProblems.Count(problem => problem.Info is { AuditOf: not null, AuditKind: AuditKind.Shifted });
        string[] incomplete =
        [
            .. study
                .Audit.Where(finding => twins > 0 && !study.IsImported(finding.Algorithm))
                .Where(finding => finding.Verdict == BiasVerdict.Untestable || finding.Effects.Count < twins)
                .Select(finding => study.Label(finding.Algorithm)),
        ];
        if (incomplete.Length == 0)
        {
            return null;
        }

        bool hasCentralStart = study.Problems.Any(problem => problem.Info.StartsAtCentre);
        return $"The bias audit is incomplete for {List(incomplete)}. Its ratios need 10 to 15 finished runs on each problem,"
            + " judged by their distance from a known optimum or true front."
            + (hasCentralStart ? " It leaves out a problem whose 'start' lies around the centre, as that favours the centre itself." : "");
    }

    private static (long Total, string Places) Where(StudyComparison study, Func<CellSummary, int> count)
    {
        CellSummary[] cells = [.. study.Cells.Where(cell => count(cell) > 0)];
        return (cells.Sum(cell => (long)count(cell)), List(cells.Select(cell => CellWarnings.Place(study.Results, cell))));
    }
}
