using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Comparison;

/// <summary>What it costs to reach an error.</summary>
/// <param name="Reached">The runs that reached it.</param>
/// <param name="ExpectedEvaluations">Those spent before it was reached or a run ended, divided by the runs that reached it.</param>
internal sealed record RunningTime(double Target, int Reached, double ExpectedEvaluations);

/// <summary>BBOB's expected running times (Hansen et al. 2021). Milestones make them exact at the standard targets.</summary>
internal static class RunningTimes
{
    /// <summary>Those that a table has room for.</summary>
    public static readonly double[] FewTargets = [1e2, 1e1, 1, 1e-1, 1e-3, 1e-5, 1e-8];

    /// <summary>One for each target; none unless every finished run has an optimum and a history.</summary>
    public static RunningTime[] Of(ProblemInfo problem, IEnumerable<RunRecord> runs, IReadOnlyList<double> targets)
    {
        bool hasRuns = false;
        var reached = new int[targets.Count];
        var spent = new double[targets.Count];
        foreach (RunRecord run in runs.Where(run => run.Failure is null))
        {
            if (run.Optimum is null || run.Trace.Length == 0)
            {
                return [];
            }

            hasRuns = true;
            Milestone[] steps = BestSoFar.Of(run);
            for (int t = 0; t < targets.Count; t++)
            {
                long? passage = BestSoFar.FirstPassage(problem, run, steps, targets[t]);
                reached[t] += passage is null ? 0 : 1;
                spent[t] += passage ?? Math.Max(run.Evaluations, run.Trace[^1].Evaluations);
            }
        }

        return hasRuns ? [.. targets.Select((target, t) => new RunningTime(target, reached[t], spent[t] / reached[t]))] : [];
    }
}
