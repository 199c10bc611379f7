using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>The losses that a problem's ECDF counts.</summary>
/// <param name="Losses">From easiest to hardest; none if the runs leave nothing to reach.</param>
/// <param name="InWords">For the caption.</param>
internal sealed record FigureTargets(IReadOnlyList<double> Losses, string InWords)
{
    private const int TargetCount = 51;

    /// <summary>Without a known optimum, the hardest target is this share of the way from the best value found back to the start.</summary>
    private const double HardestShare = 1e-4;

    public bool IsBbob => ReferenceEquals(Losses, StandardTargets.Bbob);

    /// <param name="start">The loss from which runs start, or NaN.</param>
    public static FigureTargets Of(StudyResults results, ProblemComparison problem, double start)
    {
        if (!problem.Info.HasTargets)
        {
            return new FigureTargets([], "");
        }

        if (problem.UsesError && problem.Info.Function == "bbob")
        {
            return new FigureTargets(StandardTargets.Bbob, "BBOB's 51 targets for the error, from 100 to 1e-8,");
        }

        double[] losses = problem.UsesError
            ? [.. StandardTargets.Ladder.Where(target => target <= start && target >= results.Floor)]
            : TowardBestFound(problem, start);
        if (losses.Length == 0)
        {
            return new FigureTargets([], "");
        }

        string range = $"from {Display.Number(problem.MeasureSign * losses[0])} to {Display.Number(problem.MeasureSign * losses[^1])}";
        return new FigureTargets(losses, $"{Display.Count(losses.Length, "target")} for the {problem.Measure}, {range},");
    }

    /// <summary>The median of the runs' first losses; NaN if none has one.</summary>
    public static double MedianStart(ProblemComparison problem, IEnumerable<RunRecord> runs)
    {
        double[] starts =
        [
            .. runs.Where(run => run.Failure is null)
                .SelectMany(run => run.Trace.Select(sample => problem.Loss(run, sample.Best)).Where(double.IsFinite).Take(1)),
        ];
        return Description.QuantileOfUnsorted(starts, 0.5);
    }

    private static double[] TowardBestFound(ProblemComparison problem, double start)
    {
        IEnumerable<double> finals = problem.Outcomes.SelectMany(cell => cell).Select(outcome => outcome.Score);
        double best = finals.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Min();
        double distance = start - best;
        if (!double.IsFinite(distance) || distance <= 0)
        {
            return [];
        }

        IEnumerable<double> shares = Enumerable.Range(0, TargetCount).Select(i => Math.Pow(HardestShare, i / (TargetCount - 1.0)));
        return [.. shares.Select(share => best + (share * distance))];
    }
}
