using MathNet.Numerics.Distributions;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Studies;

namespace PsoPlug.Analysis.Comparison;

/// <summary>The tests of two algorithms on one problem. Each gives null where the data do not allow it.</summary>
internal static class ProblemTests
{
    private const int FewestPairs = 10;

    /// <summary>The strongest test that both samples allow.</summary>
    public static Evidence? OfResults(Sample own, Sample other, TieRule ties, bool paired, TestChoice test)
    {
        if (!own.HasResults || !other.HasResults)
        {
            return null;
        }

        if (own.Cell.IsSummary || other.Cell.IsSummary)
        {
            return OfMeans(own, other, ties);
        }

        if (paired)
        {
            return OfPairs(own, other, ties);
        }

        return OfRuns(own.Outcomes, other.Outcomes, ties, test);
    }

    public static Evidence OfRuns(RunOutcome[] own, RunOutcome[] other, TieRule ties, TestChoice test)
    {
        RunOutcome[] levelled = ties.Level(own, other);
        Chance chance = BrunnerMunzel.Test(Ranks.Of<RunOutcome>(levelled), own.Length);
        var evidence = new Evidence(TestKind.BrunnerMunzel, chance.P, chance.Value, Math.Sign(chance.Value - 0.5)) { Chance = chance };
        return test == TestChoice.Wilcoxon
            ? evidence with { Test = TestKind.RankSum, P = RankSum.Test(levelled[..own.Length], levelled[own.Length..]).P }
            : evidence;
    }

    public static Evidence? OfSuccess(Proportion? own, Proportion? other)
    {
        if (own is null || other is null)
        {
            return null;
        }

        double gain = own.Rate - other.Rate;
        return new Evidence(TestKind.Fisher, FisherExact.P(own, other), gain, Math.Sign(gain));
    }

    private static Evidence? OfPairs(Sample own, Sample other, TieRule ties)
    {
        double[] leads = [.. Pairing.Pairs(own, other).Select(pair => ties.Lead(pair.First, pair.Second))];
        if (leads.Length == 0)
        {
            return null;
        }

        Description won = Description.Of(leads.Select(lead => (1 + Math.Sign(lead)) / 2.0).ToArray());
        bool areFew = leads.Length < FewestPairs;
        double variance = (areFew ? 0.25 : won.Deviation * won.Deviation) / leads.Length;
        double p = SignedRank.P(leads);
        int side = SignedRank.Side(leads);

        // The test also weighs the sizes of the leads, and so may lean against the share of pairs won.
        double pOfShare = side == Math.Sign(won.Mean - 0.5) ? p : 1;
        var chance = new Chance(won.Mean, variance, areFew ? double.PositiveInfinity : leads.Length - 1, pOfShare, leads.Length);
        return new Evidence(TestKind.SignedRank, p, won.Mean, side) { Chance = chance };
    }

    /// <summary>Only the part of the difference that the table's rounding cannot explain is tested.</summary>
    private static Evidence? OfMeans(Sample own, Sample other, TieRule ties)
    {
        if (!HasMoments(own) || !HasMoments(other))
        {
            return null;
        }

        double lead = ties.Lead(own.MeanOutcome, other.MeanOutcome);
        double difference = Math.Max(0, Math.Abs(lead) - own.MeanMargin - other.MeanMargin);
        var first = new Moments(0, own.Deviation, own.Cell.Runs);
        var second = new Moments(difference, other.Deviation, other.Cell.Runs);

        // Errors have a long upper tail. The smaller sample often misses it, and then has both a low mean and a low deviation,
        // which Welch's test takes for a win. Student's pooled deviation is not misled, so it must agree.
        bool isBalanced = first.Count == second.Count;
        double p = isBalanced ? TTest.Welch(first, second) : Math.Max(TTest.Welch(first, second), TTest.Student(first, second));
        Chance chance = ChanceIfNormal(Math.Sign(lead) * difference, first, second, p);
        return new Evidence(isBalanced ? TestKind.Welch : TestKind.WelchAndStudent, p, chance.Value, Math.Sign(lead))
        {
            Chance = chance,
            HasEvenEffect = isBalanced,
        };
    }

    /// <summary>McGraw and Wong's (1992) chance for normal values, which puts a table of means on the scale of the other problems.</summary>
    private static Chance ChanceIfNormal(double lead, Moments first, Moments second, double p)
    {
        double freedom = first.Count + second.Count - 2.0;
        double z = lead == 0 ? 0 : lead / (Math.Sqrt(2) * TTest.PooledDeviation(first, second));
        int runs = Math.Min(first.Count, second.Count);
        if (double.IsInfinity(z))
        {
            return new Chance(z > 0 ? 1 : 0, 0, freedom, p, runs);
        }

        // The delta method.
        double varianceOfZ = (((1.0 / first.Count) + (1.0 / second.Count)) / 2) + (z * z / (2 * freedom));
        return new Chance(Normal.CDF(0, 1, z), Math.Pow(Normal.PDF(0, 1, z), 2) * varianceOfZ, freedom, p, runs);
    }

    /// <summary>A mean that leaves out failed or infeasible runs would flatter its algorithm.</summary>
    private static bool HasMoments(Sample sample) =>
        sample.Cell.IsComplete && sample.Cell.Runs > 1 && double.IsFinite(sample.Mean) && double.IsFinite(sample.Deviation);
}
