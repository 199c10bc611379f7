using System.Globalization;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Fronts;

/// <summary>Scores the runs on a problem whose true front is unknown by their hypervolume, against one reference point for all.</summary>
internal static class FrontScores
{
    /// <summary>How far beyond the worst values the reference lies, as a share of their range, so that the ends of a front count too.</summary>
    private const double Margin = 0.1;

    /// <summary>The problem with the way in which its runs are scored. The runs are read only as far as needed.</summary>
    public static ProblemInfo Settle(ProblemInfo problem, IEnumerable<RunRecord> runs)
    {
        if (problem.Objectives == 1)
        {
            return problem;
        }

        double[] best = [.. Enumerable.Repeat(double.PositiveInfinity, problem.Objectives)];
        double[] worst = [.. Enumerable.Repeat(double.NegativeInfinity, problem.Objectives)];
        foreach (RunRecord run in runs.Where(run => run.Failure is null))
        {
            if (run.FrontHistory.Length == 0)
            {
                return problem with { Maximize = false, ReferencePoint = null };
            }

            foreach (FinalPoint point in run.FinalPoints)
            {
                double[] losses = Signed(problem, point.Values);
                best = [.. best.Zip(losses, Math.Min)];
                worst = [.. worst.Zip(losses, Math.Max)];
            }
        }

        return problem with
        {
            Maximize = true,
            ReferencePoint = problem.ReferencePoint ?? Signed(problem, [.. best.Zip(worst, Beyond)]),
        };
    }

    /// <summary>Any run as it is compared. The problem must be settled.</summary>
    public static RunRecord Judge(ProblemInfo problem, RunRecord run)
    {
        if (run.FrontHistory.Length == 0)
        {
            return problem.Judge(run);
        }

        double[] reference = Signed(problem, problem.ReferencePoint!);
        double VolumeOf(FrontSample sample) =>
            sample.Points.Length == 0 ? double.NaN : Hypervolume.Of(sample.Points.Select(point => Signed(problem, point)), reference);

        Dictionary<long, double> volumes = run.FrontHistory.ToDictionary(sample => sample.Evaluations, VolumeOf);
        double volume = run.Violation > 0 ? 0 : volumes[run.Evaluations];
        IEnumerable<TraceSample> scored = run.Trace.Where(sample => volumes.ContainsKey(sample.Evaluations));
        return run with
        {
            Best = volume,
            Hypervolume = double.IsNaN(volume) ? 0 : volume,
            Trace = [.. scored.Select(sample => sample with { Best = volumes[sample.Evaluations] })],
            FrontHistory = [],
        };
    }

    /// <summary>It is rounded outwards, so that the few digits in a report are the very number that was used.</summary>
    private static double Beyond(double best, double worst)
    {
        if (!double.IsFinite(worst))
        {
            return 0;
        }

        double margin = Margin * (worst > best ? worst - best : Math.Max(Math.Abs(worst), 1));
        string exponent = margin.ToString("E0", CultureInfo.InvariantCulture).Split('E')[1];
        double Times(double digits) => double.Parse(FormattableString.Invariant($"{digits:F0}E{exponent}"), CultureInfo.InvariantCulture);
        return Times(Math.Ceiling((worst + margin) / Times(1)));
    }

    private static double[] Signed(ProblemInfo problem, double[] values) =>
        [.. values.Select((value, m) => problem.MaximizedObjectives.Contains(m) ? -value : value)];
}
