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
    /// does. For those the results decide: instances matter if the two algorithms rise and fall together from run to run.
    /// </summary>
    public static bool IsNeeded(ProblemInfo problem, Sample first, Sample second, TieRule ties)
    {
        if (first.Cell.IsImported || second.Cell.IsImported || !first.HasResults || !second.HasResults)
        {
            return false;
        }

        if (first.Outcomes.Concat(second.Outcomes).DistinctBy(outcome => outcome.Instance).Count() < 2)
        {
            return false;
        }

        return problem.Function == StandardTargets.BbobFunction || problem.Shift > 0 || MoveTogether(first, second, ties);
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
    private static bool MoveTogether(Sample first, Sample second, TieRule ties)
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
        return StudentT.CDF(0, 1, freedom, -t) < Level;
    }
}
