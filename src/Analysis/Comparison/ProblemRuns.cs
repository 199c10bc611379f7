using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Comparison;

/// <summary>What a comparison keeps of a problem's runs. Its lists are indexed by algorithm.</summary>
internal sealed class ProblemRuns(StudyResults results, int index)
{
    public List<CellSummary> Cells { get; } = [];

    public List<Sample> ByValue { get; } = [];

    public List<Sample> ByError { get; } = [];

    /// <summary>To each of <see cref="RunningTimes.FewTargets"/>; none where the runs do not tell.</summary>
    public List<RunningTime[]> Times { get; } = [];

    public HashSet<double> Optima { get; } = [];

    /// <summary>The seeds of the study's own runs.</summary>
    public HashSet<long> Seeds { get; } = [];

    public string? FirstFailure { get; private set; }

    /// <summary>Whether every run with a history knows exactly when it reached each standard target.</summary>
    public bool HasExactTimes { get; private set; } = true;

    /// <summary>The same at a tenth of the budget; null if the runs of the algorithm that is in every test cannot tell.</summary>
    public ProblemRuns? Early { get; private set; }

    public static ProblemRuns Read(StudyResults results, int index)
    {
        var whole = new ProblemRuns(results, index);

        // A paper's table tells only how its runs ended.
        var early = new ProblemRuns(results with { Summaries = new Dictionary<(int, int), PublishedSummary>() }, index);
        for (int a = 0; a < results.Algorithms.Count; a++)
        {
            IReadOnlyList<RunRecord> runs = results.LoadCell(index, a);
            bool hasHistory = results.Algorithms.Count > 1 && !results.Algorithms[a].IsImported;
            RunRecord[]? earlyRuns = hasHistory ? EarlyRuns.Of(results.Problems[index], runs) : null;
            whole.Add(runs);
            early.Add(earlyRuns ?? []);
            if (a == results.Reference && earlyRuns is not null)
            {
                whole.Early = early;
            }
        }

        return whole;
    }

    private void Add(IReadOnlyList<RunRecord> runs)
    {
        ProblemInfo problem = results.Problems[index];
        CellSummary cell = CellSummary.Of(results, index, algorithm: Cells.Count, runs);
        Cells.Add(cell);
        ByValue.Add(Sample.OfValues(results, cell, runs));
        ByError.Add(Sample.OfErrors(results, cell, runs));
        Times.Add(problem.AuditOf is null ? RunningTimes.Of(problem, runs, RunningTimes.FewTargets) : []);
        Optima.UnionWith(runs.Select(run => run.Optimum).OfType<double>());
        Seeds.UnionWith(cell.IsImported ? [] : runs.Select(run => run.Seed));
        FirstFailure ??= runs.FirstOrDefault(run => run.Failure is not null)?.Failure;
        HasExactTimes &= runs.All(run => run.Trace.Length == 0 || BestSoFar.IsExact(run));
    }
}
