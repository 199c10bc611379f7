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
        FinalPoint stored = problem.ObjectiveCount > 1 && run.FinalPoints is [FinalPoint first, ..]
            ? first
            : new FinalPoint([run.Best], run.Violation, run.Position);
        if (problem.HasAddedNoise || stored.Values.Length != problem.ObjectiveCount || double.IsNaN(stored.Values[0]))
        {
            return null;
        }

        try
        {
            FinalPoint now = Evaluate(problem, run.Run, stored.Position, cancellation);
            if (Agree(now, stored))
            {
                return null;
            }

            for (int ask = 1; ask < MostAsks; ask++)
            {
                if (!Agree(Evaluate(problem, run.Run, stored.Position, cancellation), now))
                {
                    return null;
                }
            }

            return Agree(now with { Violation = stored.Violation }, stored)
                ? "its constraints have other values at a run's best point"
                : $"its value at a run's best point was {Shown(stored)}, and is now {Shown(now)}";
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // The runs will meet that fault too, and report it.
            return null;
        }
    }

    /// <summary>With a new copy of the objective, as some noise is drawn once a process.</summary>
    private static FinalPoint Evaluate(ProblemSpec problem, int run, double[] position, CancellationToken cancellation)
    {
        using var landscape = new Landscape(ProblemFactory.Create(problem, run, cancellation));
        Outcome outcome = landscape.Objective.Evaluate(position);
        return new FinalPoint(landscape.ObjectiveCount > 1 ? landscape.Objective.Values : [outcome.Value], outcome.Violation, position);
    }

    private static string Shown(FinalPoint point) => string.Join(' ', point.Values.Select(value => Numbers.Exact(value)));

    private static bool Agree(FinalPoint first, FinalPoint second) =>
        first.Values.Zip(second.Values, AreClose).All(isClose => isClose) && AreClose(first.Violation, second.Violation);

    private static bool AreClose(double first, double second) =>
        first.Equals(second) || Math.Abs(first - second) <= Tolerance * Math.Min(Math.Abs(first), Math.Abs(second));
}
