using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Comparison;

/// <summary>Every statistic of a study, from one pass over its store.</summary>
internal sealed class StudyComparison
{
    public StudyComparison(StudyResults results)
    {
        Results = results;
        AllProblems = [.. Enumerable.Range(0, results.Problems.Count).Select(p => new ProblemComparison(results, p))];
        Problems = [.. AllProblems.Where(problem => problem.Info.AuditOf is null)];
        Blocks = Comparison.Blocks.Of(Problems);
        Ranking = StudyRanking.Of(Blocks, results);
        Audit = BiasAudit.Of(AllProblems, Blocks, results);
        Drifts = Drift.Of(results);
    }

    public StudyResults Results { get; }

    public IReadOnlyList<ProblemComparison> AllProblems { get; }

    /// <summary>The problems that the study asked for, without those of the audit.</summary>
    public IReadOnlyList<ProblemComparison> Problems { get; }

    /// <summary>The same problems, grouped by the random numbers that they share.</summary>
    public ProblemComparison[][] Blocks { get; }

    public StudyRanking Ranking { get; }

    /// <summary>Indexed by algorithm; empty if the study has no audit.</summary>
    public IReadOnlyList<BiasFinding> Audit { get; }

    /// <summary>Where each algorithm goes without information; empty unless the study has the full audit.</summary>
    public IReadOnlyList<Drift> Drifts { get; }

    public int Baseline => Results.Baseline;

    public int Reference => Results.Reference;

    public bool IsSingleRun => Results.IsSingleRun;

    public IEnumerable<CellSummary> Cells => AllProblems.SelectMany(problem => problem.Cells);

    public string Label(int algorithm) => Results.Algorithms[algorithm].Label;

    public string MarkedLabel(int algorithm) => Results.Algorithms[algorithm].MarkedLabel;

    public bool IsImported(int algorithm) => Results.Algorithms[algorithm].IsImported;

    public bool IsBiased(int algorithm) => Audit.Count > 0 && Audit[algorithm].Verdict == BiasVerdict.Biased;

    /// <summary>The baseline and the best of the others, taken by rank and by success in turn: at most so many, in order of rank.</summary>
    public int[] Leaders(int most)
    {
        IEnumerable<int> candidates = Ranking
            .Entries.Zip(Ranking.BySuccess)
            .SelectMany(pair => new[] { pair.First.Algorithm, pair.Second.Algorithm });
        HashSet<int> chosen = [.. candidates.Prepend(Baseline).Prepend(Reference).Distinct().Take(most)];
        return [.. Ranking.Entries.Select(entry => entry.Algorithm).Where(chosen.Contains)];
    }
}
