using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>One algorithm's results on a problem, as losses on one scale: errors, or values of which less is better.</summary>
/// <param name="Outcomes">In run order. None for a paper's table, or where the results cannot be put on this scale.</param>
/// <param name="Mean">Of the feasible runs' losses. NaN if there is none.</param>
internal sealed record Sample(CellSummary Cell, RunOutcome[] Outcomes, double Mean, double MeanMargin, double Deviation)
{
    public bool HasResults => Outcomes.Length > 0 || !double.IsNaN(Mean);

    /// <summary>The mean as an outcome. A mean that leaves runs out ranks behind the others, by the share that it leaves out.</summary>
    public RunOutcome MeanOutcome
    {
        get
        {
            if (Cell.IsComplete && !double.IsNaN(Mean))
            {
                return new RunOutcome(Standing.Feasible, Mean) { Margin = MeanMargin };
            }

            return new RunOutcome(Standing.Infeasible, 1 - (double)Cell.Feasible / (Cell.Runs + Cell.Failed));
        }
    }

    public static Sample OfErrors(StudyResults results, CellSummary cell, IReadOnlyList<RunRecord> runs)
    {
        Description errors = cell.Error ?? Description.Empty;
        var sample = new Sample(cell, [], errors.Mean, 0, errors.Deviation);
        return sample.WithRuns(results, runs, run => run.Error ?? double.NaN);
    }

    public static Sample OfValues(StudyResults results, CellSummary cell, IReadOnlyList<RunRecord> runs)
    {
        int sign = results.Problems[cell.Problem].Sign;
        var sample = new Sample(cell, [], sign * cell.Mean, 0, cell.Deviation);
        return sample.WithRuns(results, runs, run => sign * run.Best);
    }

    /// <summary>How coarsely an imported loss of about this size was printed. 0 for the study's own runs.</summary>
    public double PrintedRoundingNear(double loss)
    {
        if (!Cell.IsImported)
        {
            return 0;
        }

        return Outcomes.Length == 0 ? MeanMargin : Outcomes.MinBy(outcome => Math.Abs(outcome.Score - loss)).Margin;
    }

    /// <summary>A floor of 0 compares every digit that is known. Those that a file left out stay unknown.</summary>
    private Sample WithRuns(StudyResults results, IReadOnlyList<RunRecord> runs, Func<RunRecord, double> loss)
    {
        if (Cell.IsSummary)
        {
            return this with { MeanMargin = results.Summaries[(Cell.Problem, Cell.Algorithm)].Rounding };
        }

        if (runs.Count == 0 || runs.Any(run => run.IsFeasible && double.IsNaN(loss(run))))
        {
            return this;
        }

        var outcomes = new RunOutcome[runs.Count];
        for (int i = 0; i < runs.Count; i++)
        {
            RunRecord run = runs[i];
            RunOutcome outcome = RunOutcome.Of(run, loss(run));
            double value = run.IsFeasible ? run.Best : 0;
            double arithmeticMargin = results.Floor > 0 ? Rounding.OfArithmetic(outcome.Loss, value) : 0;
            double printedMargin = run.IsFeasible ? run.Rounding ?? 0 : 0;
            outcomes[i] = outcome with
            {
                Margin = Math.Max(printedMargin, arithmeticMargin),
                ReachedStop = results.Problems[Cell.Problem].HasReachedStop(run),
            };
        }

        return this with { Outcomes = outcomes, MeanMargin = outcomes.Average(outcome => outcome.Margin) };
    }
}
