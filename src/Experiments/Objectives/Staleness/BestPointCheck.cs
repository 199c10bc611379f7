using PsoPlug.Analysis.Model;
using PsoPlug.Engine.Problems;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Staleness;

/// <summary>Evaluates a stored run's best point again. That can prove that an objective has changed, but never that it has not.</summary>
internal static class BestPointCheck
{
    // Another machine or number of threads may round differently.
    private const double Tolerance = 1e-9;

    // Noise with few levels, such as a count of errors, repeats itself now and then.
    private const int MostAsks = 6;

    /// <summary>The difference as a clause, if the objective keeps giving one answer and that is not the stored one; else null.</summary>
    public static string? FindChange(ProblemSpec problem, RunRecord run, CancellationToken cancellation)
    {
        if (problem.HasAddedNoise || double.IsNaN(run.Best))
        {
            return null;
        }

        try
        {
            Outcome now = Evaluate(problem, run, cancellation);
            if (Agree(now, run.Best, run.Violation))
            {
                return null;
            }

            for (int ask = 1; ask < MostAsks; ask++)
            {
                if (!Agree(Evaluate(problem, run, cancellation), now.Value, now.Violation))
                {
                    return null;
                }
            }

            return AreClose(run.Best, now.Value)
                ? "its constraints have other values at a run's best point"
                : $"its value at a run's best point was {Numbers.Exact(run.Best)}, and is now {Numbers.Exact(now.Value)}";
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // The runs will meet that fault too, and report it.
            return null;
        }
    }

    /// <summary>With a new copy of the objective, as some noise is drawn once a process.</summary>
    private static Outcome Evaluate(ProblemSpec problem, RunRecord run, CancellationToken cancellation)
    {
        using var landscape = new Landscape(ProblemFactory.Create(problem, run.Run, cancellation));
        return landscape.Objective.Evaluate(run.Position);
    }

    private static bool Agree(Outcome outcome, double value, double violation) =>
        AreClose(outcome.Value, value) && AreClose(outcome.Violation, violation);

    private static bool AreClose(double first, double second) =>
        first.Equals(second) || Math.Abs(first - second) <= Tolerance * Math.Min(Math.Abs(first), Math.Abs(second));
}
