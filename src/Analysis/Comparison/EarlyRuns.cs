using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Comparison;

/// <summary>Runs as they stood at a tenth of the budget.</summary>
internal static class EarlyRuns
{
    /// <summary>Null where the traces cannot tell: they hold noisy values or points outside the box, or begin too late.</summary>
    public static RunRecord[]? Of(ProblemInfo problem, IReadOnlyList<RunRecord> runs)
    {
        if (problem.AuditOf is not null || BudgetOf(problem, runs) is not long budget)
        {
            return null;
        }

        long tenth = budget / 10;
        bool CanTell(RunRecord run) =>
            run is { Seen: null, OutsideBox: not true, Trace: [TraceSample first, ..] } && first.Evaluations < tenth;

        return runs.All(run => run.Failure is not null || CanTell(run)) ? [.. runs.Select(run => At(problem, run, tenth))] : null;
    }

    /// <summary>A budget of iterations or seconds is worth the evaluations of a run that did not stop at a target.</summary>
    private static long? BudgetOf(ProblemInfo problem, IReadOnlyList<RunRecord> runs)
    {
        if (runs.Count == 0)
        {
            return null;
        }

        return problem.Evaluations ?? runs.Where(run => !problem.HasReachedStop(run)).Max(run => (long?)run.Evaluations);
    }

    private static RunRecord At(ProblemInfo problem, RunRecord run, long evaluations)
    {
        if (run.Failure is not null || run.Evaluations <= evaluations)
        {
            return run.WithoutHistory();
        }

        double best = BestSoFar.At(BestSoFar.Known(run), evaluations);
        return run.WithoutHistory() with { Best = best, Error = Traces.Error(problem, run, best), Violation = 0, ReachedStop = null };
    }
}
