using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>The order of the algorithms on one problem. Smaller is better, and an algorithm without results has infinity.</summary>
internal static class ProblemRanks
{
    public static double[] Of(Sample[] samples, TieRule ties, bool paired)
    {
        Sample[] present = [.. samples.Where(sample => sample.HasResults)];
        double[] ranks = [.. samples.Select(_ => double.PositiveInfinity)];
        foreach ((Sample sample, double rank) in present.Zip(Rank(present, ties, paired)))
        {
            ranks[sample.Cell.Algorithm] = rank;
        }

        return ranks;
    }

    private static double[] Rank(Sample[] samples, TieRule ties, bool paired)
    {
        // Means are all that a paper's table has in common with runs, and all that imported runs have with paired ones.
        if (samples.Any(sample => sample.Cell.IsSummary || (paired && sample.Cell.IsImported)))
        {
            return AmongAll(samples, sample => [sample.MeanOutcome], ties);
        }

        double[]? withinRuns = paired ? WithinRuns(samples, ties) : null;
        return withinRuns ?? AmongAll(samples, sample => sample.Outcomes, ties);
    }

    /// <summary>The mean rank among the runs of the same number. Null if there is no run that all have made.</summary>
    private static double[]? WithinRuns(Sample[] samples, TieRule ties)
    {
        double[][] ranks =
        [
            .. samples
                .SelectMany(sample => sample.Outcomes)
                .GroupBy(outcome => outcome.Run)
                .Where(run => run.Count() == samples.Length)
                .Select(run => RanksOf([[.. run]], ties)),
        ];
        return ranks.Length == 0 ? null : [.. samples.Select((_, i) => ranks.Average(run => run[i]))];
    }

    /// <summary>
    /// The mean rank among all outcomes: that within the sample, plus the mean number of other outcomes that come first. An imported
    /// sample meets each other one alone, as its rounding must not make ties between those.
    /// </summary>
    private static double[] AmongAll(Sample[] samples, Func<Sample, RunOutcome[]> outcomesOf, TieRule ties)
    {
        RunOutcome[][] outcomes = [.. samples.Select(outcomesOf)];
        double[] ranks = [.. outcomes.Select(MiddleRank)];
        int[] own = [.. Enumerable.Range(0, samples.Length).Where(i => !samples[i].Cell.IsImported)];
        foreach ((int i, double rank) in own.Zip(MeanRanks([.. own.Select(i => outcomes[i])], ties)))
        {
            ranks[i] = rank;
        }

        List<int> ranked = [.. own];
        foreach (int imported in Enumerable.Range(0, samples.Length).Except(own))
        {
            foreach (int other in ranked)
            {
                double[] pair = MeanRanks([outcomes[imported], outcomes[other]], ties);
                ranks[imported] += pair[0] - MiddleRank(outcomes[imported]);
                ranks[other] += pair[1] - MiddleRank(outcomes[other]);
            }

            ranked.Add(imported);
        }

        // Sums in different orders must not part two ranks that are equal.
        bool hasImports = own.Length < samples.Length;
        return hasImports ? Array.ConvertAll(ranks, rank => Math.Round(rank, 9)) : ranks;
    }

    private static double MiddleRank(RunOutcome[] outcomes) => (outcomes.Length + 1) / 2.0;

    private static double[] MeanRanks(RunOutcome[][] samples, TieRule ties)
    {
        double[] ranks = RanksOf(samples, ties);
        var means = new double[samples.Length];
        int start = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            int end = start + samples[i].Length;
            means[i] = ranks[start..end].Average();
            start = end;
        }

        return means;
    }

    private static double[] RanksOf(RunOutcome[][] samples, TieRule ties) => Ranks.Of<RunOutcome>(ties.Level(samples)).Values;
}
