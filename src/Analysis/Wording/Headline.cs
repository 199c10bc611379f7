using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The answer to a study. Its counts are those of the ranking's table, and each claim of significance is one test.</summary>
internal static class Headline
{
    /// <summary>A single problem is singled out only if its p-value stays below this when multiplied by the number of all tests.</summary>
    private const double BeyondChance = 0.001;

    public static IEnumerable<string> Of(StudyComparison study)
    {
        IReadOnlyList<RankingEntry> entries = study.Ranking.Entries;
        if (entries[0].Place is null || study.Cells.All(cell => cell.Runs == 0))
        {
            return [study.IsSingleRun ? "No run has finished." : "There are too few finished runs to rank the algorithms."];
        }

        if (entries.Count == 1)
        {
            return new[] { OnOneAlgorithm(study), study.IsSingleRun ? null : OnSuccess(study) }.OfType<string>();
        }

        RankingEntry challenger = entries.First(entry => entry.Algorithm != study.Baseline);
        string ranks = entries[0] == challenger ? OnLeadingChallenger(study, challenger) : OnLeadingBaseline(study, challenger);
        return new[] { ranks, OnAllProblems(study, challenger), OnSuccess(study) }.OfType<string>();
    }

    private static string OnOneAlgorithm(StudyComparison study)
    {
        string name = NameOf(study, 0);
        if (study.Problems is not [ProblemComparison only])
        {
            return $"{name} ran on {Count(study.Problems.Count, "problem")}.";
        }

        if (study.IsSingleRun && only.Cells[0].BestRun is RunRecord run)
        {
            return OnOneRun(name, run);
        }

        return $"{name} has a median {only.ReportedMeasure} of {Number(only.Reported(0).Median)} in {Count(only.Cells[0].Runs, "run")}.";
    }

    private static string OnOneRun(string name, RunRecord run)
    {
        string effort = Count(run.Evaluations, "evaluation");
        if (!run.IsFeasible)
        {
            return $"{name} found no feasible point with a value in {effort}.";
        }

        string error = run.Error is null ? "" : $", with an error of {Number(run.Error)}";
        return $"The best value that {name} found in {effort} is {Exact(run.Best)}{error}.";
    }

    private static string OnLeadingChallenger(StudyComparison study, RankingEntry challenger)
    {
        string leads = $"{NameOf(study, challenger.Algorithm)} {Standing(study)}";
        string baseline = NameOf(study, study.Baseline);
        return challenger.Tally switch
        {
            null => $"{leads}, but could not be compared with the baseline, {baseline}.",
            { Wins: 0, Losses: 0 } =>
                $"{leads}, but is not significantly better than the baseline, {baseline}, on any problem.{Flag(study)}",
            Tally tally => $"{leads}. Against the baseline, {baseline}, it {Record(tally)}.{Flag(study)}",
        };
    }

    private static string OnLeadingBaseline(StudyComparison study, RankingEntry challenger)
    {
        string leads = $"The baseline, {NameOf(study, study.Baseline)}, {Standing(study)}";
        IReadOnlyList<RankingEntry> entries = study.Ranking.Entries;
        if (challenger.Tally is not Tally tally)
        {
            return $"{leads}, but could not be compared with {NameOf(study, challenger.Algorithm)}.";
        }

        if (entries.All(entry => entry.Tally is null or { Wins: 0, Losses: 0 }))
        {
            return $"{leads}, but no algorithm differs significantly from it on any problem.{Flag(study)}";
        }

        string opponent = NameOf(study, challenger.Algorithm) + (entries.Count > 2 ? ", the best of the others" : "");
        var ownTally = new Tally(tally.Losses, tally.Ties, tally.Wins);
        int winners = entries.Count(entry => entry != challenger && entry.Tally?.Wins > 0);
        string others = winners == 0 ? "" : $" It loses on some problem to {Count(winners, "other algorithm")}.";
        return $"{leads}. Against {opponent}, it {Record(ownTally)}.{others}{Flag(study)}";
    }

    private static string Standing(StudyComparison study) => study.Ranking.Entries[1].Place == 1 ? "shares first place" : "ranks first";

    private static string Record(Tally tally) =>
        $"wins {tally.Wins}, ties {tally.Ties} and loses {tally.Losses} of {Count(tally.Total, "problem")}";

    /// <summary>What the bias audit has against the algorithm in first place.</summary>
    private static string Flag(StudyComparison study)
    {
        if (!study.IsBiased(study.Ranking.Entries[0].Algorithm))
        {
            return "";
        }

        RankingEntry? unflagged = study.Ranking.Entries.FirstOrDefault(entry => !study.IsBiased(entry.Algorithm));
        if (unflagged is null)
        {
            return " The bias audit flags it.";
        }

        return $" The bias audit flags it; the best that it does not flag is {NameOf(study, unflagged.Algorithm)}.";
    }

    /// <summary>Each problem is tested at 5%, so among many some are won by chance. This is the verdict that allows for that.</summary>
    private static string? OnAllProblems(StudyComparison study, RankingEntry challenger)
    {
        if (challenger is not { Tally: { Total: > 1 } tally, Overall: Contrast overall })
        {
            return null;
        }

        string subject = $"Over all problems together, {NameOf(study, challenger.Algorithm)}";
        if (overall.Mark != Mark.Tie)
        {
            return $"{subject} is significantly {Side(overall)} than the baseline ({PInText(overall.AdjustedP)}).";
        }

        string verdict = $"{subject} is not shown to be better or worse than the baseline ({PInText(overall.AdjustedP)}).";
        return tally.Ties == tally.Total ? verdict : $"{verdict} {OnSingleProblems(study, challenger.Algorithm)}";
    }

    private static string OnSingleProblems(StudyComparison study, int algorithm)
    {
        long tests = study.Ranking.Entries.Sum(entry => (long)(entry.Tally?.Total ?? 0));
        string[] clear =
        [
            .. from problem in study.Problems
            let test = problem.Contrasts[algorithm]
            where test?.P * tests < BeyondChance
            select $"{Side(test)} on {problem.Info.Label}",
        ];
        if (clear.Length == 0)
        {
            return $"Among {Count(tests, "test")}, a single win or loss may be chance.";
        }

        return $"On single problems the difference is beyond chance: it is {List(clear)}.";
    }

    private static string? OnSuccess(StudyComparison study)
    {
        RankingEntry[] entries = [.. study.Ranking.BySuccess];
        RankingEntry best = entries[0];
        if (best.Success is null)
        {
            return null;
        }

        if (best.Success.Successes == 0)
        {
            bool isInDoubt = study.Problems.Any(problem =>
                problem.DefinesSuccess && problem.Cells.Any(cell => cell.Runs > 0 && cell.Success is null)
            );
            return isInDoubt ? "No run is known to have succeeded." : "No run succeeded.";
        }

        RankingEntry? compared = best.Algorithm == study.Baseline ? entries.ElementAtOrDefault(1) : best;
        if (compared?.SuccessContrast is { } test && OnSharedSuccess(study, compared.Algorithm, test) is { } shared)
        {
            return shared;
        }

        string leader = $"Highest success rate: {NameOf(study, best.Algorithm)}, {Percent(best.Success.Rate)}";
        if (best.SuccessContrast is Contrast gain)
        {
            RankingEntry baseline = entries.First(entry => entry.Algorithm == study.Baseline);
            return $"{leader} against the baseline's {Percent(baseline.Success?.Rate)} ({Significance(gain, Mark.Win)}).";
        }

        if (best.Algorithm == study.Baseline && entries.ElementAtOrDefault(1) is { SuccessContrast: Contrast loss } next)
        {
            string rival = NameOf(study, next.Algorithm);
            return $"{leader} against {Percent(next.Success?.Rate)} for {rival} ({Significance(loss, Mark.Loss)}).";
        }

        return leader + ".";
    }

    /// <summary>Rates over different problems cannot be compared. Null if both cover the same.</summary>
    private static string? OnSharedSuccess(StudyComparison study, int algorithm, Contrast test)
    {
        int[] pair = [algorithm, study.Baseline];
        ProblemComparison[] shared = [.. study.Problems.Where(problem => pair.All(a => problem.Successes[a] is not null))];
        if (shared.Length == study.Problems.Count(problem => pair.Any(a => problem.Successes[a] is not null)))
        {
            return null;
        }

        double[] rates = [.. pair.Select(a => StudyRanking.Pool(shared.Select(problem => problem.Successes[a]))!.Rate)];
        Mark expected = rates[0] >= rates[1] ? Mark.Win : Mark.Loss;
        return $"On the {Count(shared.Length, "problem")} where both have a success rate, {NameOf(study, algorithm)} has"
            + $" {Percent(rates[0])} against the baseline's {Percent(rates[1])} ({Significance(test, expected)}).";
    }

    /// <summary>The test goes problem by problem, and so may go the other way than rates over unequal numbers of runs.</summary>
    private static string Significance(Contrast test, Mark expected)
    {
        string p = PInText(test.AdjustedP);
        if (test.Mark == Mark.Tie)
        {
            return $"not significant, {p}";
        }

        return test.Mark == expected ? $"significant, {p}" : $"but significantly the other way when taken problem by problem, {p}";
    }

    private static string Side(Contrast test) => test.Mark == Mark.Win ? "better" : "worse";

    private static string NameOf(StudyComparison study, int algorithm) => Name(study.MarkedLabel(algorithm));
}
