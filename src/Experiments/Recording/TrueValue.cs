using PsoPlug.Analysis.Model;
using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Recording;

/// <summary>Under noise the best value seen is the luckiest draw, so a run's best point is judged by its value without the noise.</summary>
internal static class TrueValue
{
    public static RunRecord AddTo(RunRecord run, RunResult result, ProblemSpec problem, Landscape landscape)
    {
        if (problem.Rechecks is not int rechecks)
        {
            return run;
        }

        double value = rechecks == 0 || !run.HasValue ? result.TrueValue : MeanOfCalls(landscape, run.Position, rechecks);
        bool succeeds = run.IsFeasible && problem.Rules.Success is { } success && landscape.Meets(success, value, run.Position);
        return run with
        {
            Rechecks = rechecks,
            TrueValue = value,
            TrueSuccess = run.Success is null ? null : succeeds,
        };
    }

    private static double MeanOfCalls(Landscape landscape, double[] point, int calls)
    {
        double sum = 0;
        for (int call = 0; call < calls; call++)
        {
            sum += landscape.Objective.Evaluate(point).Value;
        }

        return sum / calls;
    }
}
