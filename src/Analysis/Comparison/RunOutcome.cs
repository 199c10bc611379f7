using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Comparison;

internal enum Standing
{
    Feasible,
    Infeasible,
    NoValue,
    Failed,
}

/// <summary>How a run ended, in an order in which smaller is better.</summary>
/// <param name="Loss">The error, or the best value (negated if maximised), or for an infeasible run its violation.</param>
internal readonly record struct RunOutcome(Standing Standing, double Loss) : IComparable<RunOutcome>
{
    public int Run { get; init; }

    public int Instance { get; init; }

    public bool Succeeded { get; init; }

    public bool ReachedStop { get; init; }

    /// <summary>How far rounding may have moved the loss, to either side.</summary>
    public double Margin { get; init; }

    /// <summary>The loss on one scale for all runs: infinite for those without a feasible result.</summary>
    public double Score => Standing == Standing.Feasible ? Loss : double.PositiveInfinity;

    /// <param name="loss">The run's loss if it is feasible.</param>
    public static RunOutcome Of(RunRecord run, double loss)
    {
        var outcome = new RunOutcome(Standing.Feasible, loss)
        {
            Run = run.Run,
            Instance = run.Instance,
            Succeeded = run.Success == true,
        };
        if (run.IsFeasible)
        {
            return outcome;
        }

        if (run.Failure is not null)
        {
            return outcome with { Standing = Standing.Failed, Loss = 0 };
        }

        if (!run.HasValue || double.IsNaN(run.Violation))
        {
            return outcome with { Standing = Standing.NoValue, Loss = 0 };
        }

        return outcome with { Standing = Standing.Infeasible, Loss = run.Violation };
    }

    /// <summary>Whether a run is better than another on the same problem, to the last digit.</summary>
    public static bool IsBetter(ProblemInfo problem, RunRecord run, RunRecord other)
    {
        bool byError = run.Error is not null && other.Error is not null;
        RunOutcome own = Of(run, byError ? run.Error!.Value : problem.Sign * run.Best);
        RunOutcome others = Of(other, byError ? other.Error!.Value : problem.Sign * other.Best);
        return own.CompareTo(others) < 0;
    }

    public int CompareTo(RunOutcome other) => Standing != other.Standing ? Standing - other.Standing : Loss.CompareTo(other.Loss);
}
