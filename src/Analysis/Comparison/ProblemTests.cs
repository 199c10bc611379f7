using MathNet.Numerics.Distributions;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>The tests of two algorithms on one problem. Each gives null where the data do not allow it.</summary>
internal static class ProblemTests
{
    /// <summary>The strongest test that both samples allow.</summary>
    public static Evidence? OfResults(Sample own, Sample other, TieRule ties, bool paired)
    {
        if (!own.HasResults || !other.HasResults)
        {
            return null;
        }

        if (own.Cell.IsSummary || other.Cell.IsSummary)
        {
            return OfMeans(own, other, ties);
        }

        if (paired && !own.Cell.IsImported && !other.Cell.IsImported)
        {
            return OfPairs(own, other, ties);
        }

        return OfRuns(own.Outcomes, other.Outcomes, ties);
    }

    public static Evidence OfRuns(RunOutcome[] own, RunOutcome[] other, TieRule ties)
    {
        RunOutcome[] levelled = ties.Level([.. own, .. other]);
        RankSum test = RankSum.Test(levelled[..own.Length], levelled[own.Length..]);
        return new Evidence(TestKind.RankSum, test.P, test.A12, Math.Sign(test.A12 - 0.5))
        {
            IsAllTied = levelled.All(outcome => outcome.CompareTo(levelled[0]) == 0),
        };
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

        double shareWon = leads.Average(lead => (1 + Math.Sign(lead)) / 2.0);
        return new Evidence(TestKind.SignedRank, SignedRank.P(leads), shareWon, SignedRank.Side(leads))
        {
            IsAllTied = leads.All(lead => lead == 0),
        };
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

        // What A12 would be for normal values. It puts the problem on the scale of the others.
        double effect = lead == 0 ? 0.5 : Normal.CDF(0, 1, lead / double.Hypot(own.Deviation, other.Deviation));
        var welch = new Evidence(TestKind.Welch, TTest.Welch(first, second), effect, Math.Sign(lead)) { IsAllTied = lead == 0 };
        if (first.Count == second.Count)
        {
            return welch;
        }

        // Errors have a long upper tail. The smaller sample often misses it, and then has both a low mean and a low deviation,
        // which Welch's test takes for a win. Student's pooled deviation is not misled, so it must agree.
        double student = TTest.Student(first, second);
        return welch with
        {
            Test = TestKind.WelchAndStudent,
            P = Math.Max(welch.P, student),
            AddableP = student,
            HasEvenEffect = false,
        };
    }

    /// <summary>A mean that leaves out failed or infeasible runs would flatter its algorithm.</summary>
    private static bool HasMoments(Sample sample) =>
        sample.Cell.IsComplete && sample.Cell.Runs > 1 && double.IsFinite(sample.Mean) && double.IsFinite(sample.Deviation);
}
