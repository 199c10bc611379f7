using PsoPlug.Analysis.Model;

namespace PsoPlug.Experiments.Tuning;

/// <summary>One setting of an algorithm's open values, and its runs so far.</summary>
/// <param name="number">Counts from 1.</param>
internal sealed class Candidate(int number, double[] point)
{
    public int Number => number;

    public double[] Point => point;

    /// <summary>By block: a problem with one seed and instance, which every candidate that makes the run shares.</summary>
    public Dictionary<int, RaceResult> Results { get; } = [];
}

internal enum RaceStanding
{
    Feasible,
    Infeasible,
    Failed,
}

/// <summary>How a run ended, in an order in which smaller is better.</summary>
/// <param name="Loss">The error or the value, negated if it is maximised; for an infeasible run, its violation.</param>
/// <param name="EvaluationsToFloor">Decides between runs that got below the floor or reached the stop, or easy problems would tell nothing.</param>
internal readonly record struct RaceResult(RaceStanding Standing, double Loss, long EvaluationsToFloor = 0) : IComparable<RaceResult>
{
    public static RaceResult Failed { get; } = new(RaceStanding.Failed, 0);

    public static RaceResult Of(RunRecord run, ProblemInfo problem, double floor)
    {
        if (run.Failure is not null || double.IsNaN(run.Violation))
        {
            return Failed;
        }

        if (run.Violation > 0)
        {
            return new RaceResult(RaceStanding.Infeasible, run.Violation);
        }

        if (double.IsNaN(run.Best))
        {
            return Failed;
        }

        if (problem.HasReachedStop(run) && !(problem.StopError < floor))
        {
            return new RaceResult(RaceStanding.Feasible, double.NegativeInfinity, run.Evaluations);
        }

        int sign = problem.Sign;
        if (run.Error is double error && Math.Abs(error) < floor)
        {
            var end = new Milestone(run.Evaluations, run.Best);
            Milestone reached = BestSoFar.Of(run).FirstOrDefault(step => sign * (step.Best - run.Optimum) < floor, end);
            return new RaceResult(RaceStanding.Feasible, 0, reached.Evaluations);
        }

        return new RaceResult(RaceStanding.Feasible, run.Error ?? sign * run.Best);
    }

    public int CompareTo(RaceResult other) =>
        (Standing, Loss, EvaluationsToFloor).CompareTo((other.Standing, other.Loss, other.EvaluationsToFloor));
}
