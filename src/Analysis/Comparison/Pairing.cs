using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Comparison;

/// <summary>Runs with one number have one instance and one seed. Where instances differ in value, only such runs are alike.</summary>
internal static class Pairing
{
    private const int FewestPairs = 6;
    private const double LeastCorrelation = 0.5;
    private const double Level = 0.002;

    /// <summary>
    /// Every run has an instance's number, but most objectives ignore it, and a store cannot tell whether a script or a program
    /// does. For those the results decide: instances matter if two algorithms rise and fall together from run to run.
    /// </summary>
    /// <param name="samples">The values of the algorithms that the study ran itself.</param>
    public static bool IsNeeded(ProblemInfo problem, Sample[] samples, TieRule ties)
    {
        int instances = samples.SelectMany(sample => sample.Outcomes).Select(outcome => outcome.Instance).Distinct().Count();
        if (samples.Length < 2 || instances < 2)
        {
            return false;
        }

        if (problem.Function == StandardTargets.BbobFunction || problem.Shift > 0)
        {
            return true;
        }

        // Neighbours in quality are compared, as a far worse algorithm's own scatter would hide the instances.
        Sample[] ordered = [.. samples.OrderBy(sample => sample.Mean)];
        double level = Level / (ordered.Length - 1);
        return ordered.Zip(ordered.Skip(1)).Any(neighbours => MoveTogether(neighbours.First, neighbours.Second, ties, level));
    }

    public static IEnumerable<(RunOutcome First, RunOutcome Second)> Pairs(Sample first, Sample second) =>
        first.Outcomes.Join(second.Outcomes, outcome => outcome.Run, outcome => outcome.Run, (own, other) => (own, other));

    /// <summary>The least loss that any run found on each instance.</summary>
    public static Dictionary<int, double> BestByInstance(Sample[] samples) =>
        samples
            .SelectMany(sample => sample.Outcomes)
            .Where(outcome => double.IsFinite(outcome.Score))
            .GroupBy(outcome => outcome.Instance)
            .ToDictionary(instance => instance.Key, instance => instance.Min(outcome => outcome.Loss));

    /// <summary>Spearman's test. Equal pairs are left out: an operator that never acts repeats the baseline on any objective.</summary>
    private static bool MoveTogether(Sample first, Sample second, TieRule ties, double level)
    {
        (RunOutcome First, RunOutcome Second)[] pairs =
        [
            .. Pairs(first, second)
                .Where(pair => double.IsFinite(pair.First.Score) && double.IsFinite(pair.Second.Score))
                .Where(pair => ties.Lead(pair.First, pair.Second) != 0),
        ];
        if (pairs.Length < FewestPairs)
        {
            return false;
        }

        double correlation = Correlation.Spearman(pairs.Select(pair => pair.First.Loss), pairs.Select(pair => pair.Second.Loss));
        if (double.IsNaN(correlation) || correlation < LeastCorrelation)
        {
            return false;
        }

        int freedom = pairs.Length - 2;
        double t = correlation * Math.Sqrt(freedom / Math.Max(1e-12, 1 - correlation * correlation));
        return StudentT.CDF(0, 1, freedom, -t) < level;
    }
}
