using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The answer to a study: its verdicts, the first place, and the success rates.</summary>
internal static class Headline
{
    private const int MostVerdicts = 6;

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

        return OnVerdicts(study).Append(OnFirstPlace(study)).Append(OnSuccess(study)).OfType<string>();
    }

    /// <summary>Those of the best-ranked algorithms are written out, and the rest are counted.</summary>
    private static IEnumerable<string?> OnVerdicts(StudyComparison study)
    {
        RankingEntry[] judged = [.. study.Ranking.Entries.Where(entry => entry.Verdict is not null)];
        if (judged.Length == 0)
        {
            yield return $"No algorithm could be compared with {NameOf(study, study.Reference)}.";
        }

        int shown = judged.Length <= MostVerdicts ? judged.Length : MostVerdicts / 2;
        foreach (RankingEntry entry in judged.Take(shown))
        {
            var sentences = new VerdictSentences(study, entry);
            yield return sentences.Answer();
            yield return sentences.Qualifications();
        }

        if (judged.Length > shown)
        {
            IEnumerable<string> counts = judged
                .Skip(shown)
                .CountBy(entry => entry.Verdict!.Word)
                .OrderBy(count => count.Key)
                .Select(count => $"{count.Value} {VerdictSentences.Word(count.Key)}");
            string pairs = study.Results.Proposed is null ? "against" : "of";
            yield return $"The other verdicts {pairs} {NameOf(study, study.Reference)} are in the ranking: {string.Join(", ", counts)}.";
        }
    }

    /// <summary>Between two algorithms, the verdict says all.</summary>
    private static string? OnFirstPlace(StudyComparison study)
    {
        IReadOnlyList<RankingEntry> entries = study.Ranking.Entries;
        if (entries.Count < 3 || entries[1].Place == 1)
        {
            return null;
        }

        string first = $"{NameOf(study, entries[0].Algorithm)} has the best mean rank of the {Count(entries.Count, "algorithm")}.";
        if (!study.IsBiased(entries[0].Algorithm) || entries.FirstOrDefault(entry => !study.IsBiased(entry.Algorithm)) is not { } unflagged)
        {
            return first;
        }

        return $"{first} The best that the audit does not flag is {NameOf(study, unflagged.Algorithm)}.";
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

        RankingEntry? compared = best.Algorithm == study.Reference ? entries.ElementAtOrDefault(1) : best;
        if (compared?.SuccessContrast is not { } test)
        {
            return $"Highest success rate: {NameOf(study, best.Algorithm)}, {Percent(best.Success.Rate)}.";
        }

        // Rates over different problems cannot be compared.
        (int subject, int rival) = study.Results.PairOf(compared.Algorithm);
        int[] pair = [subject, rival];
        ProblemComparison[] shared = [.. study.Problems.Where(problem => pair.All(a => problem.Successes[a] is not null))];
        double[] rates = [.. pair.Select(a => StudyRanking.Pool(shared.Select(problem => problem.Successes[a]))!.Rate)];
        bool coversAll = shared.Length == study.Problems.Count(problem => pair.Any(a => problem.Successes[a] is not null));
        string where = coversAll ? "" : $" on the {Count(shared.Length, "problem")} where both have one";
        return $"Success rate{where}: {NameOf(study, subject)} {Percent(rates[0])}, {NameOf(study, rival)} {Percent(rates[1])}"
            + $" ({Significance(test, rates[0] >= rates[1] ? Mark.Win : Mark.Loss)}).";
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

    private static string NameOf(StudyComparison study, int algorithm) => Name(study.MarkedLabel(algorithm));
}
