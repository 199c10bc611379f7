using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>An algorithm's record over the problems of a study.</summary>
/// <param name="Place">From 1; equal mean ranks share a place. Null, like the mean rank, if it could not be ranked.</param>
/// <param name="Verdict">Like every test here, it is about the algorithm's <see cref="StudyResults.PairOf"/>.</param>
/// <param name="SignedRank">Whether A12 leans to one side across problems.</param>
/// <param name="Success">Over all problems that define success.</param>
internal sealed record RankingEntry(
    int Algorithm,
    int? Place,
    double? MeanRank,
    Tally? Tally,
    Verdict? Verdict,
    Contrast? SignedRank,
    Proportion? Success,
    Tally? SuccessTally,
    Contrast? SuccessContrast
);

/// <summary>The algorithms across problems.</summary>
/// <param name="Entries">Best first.</param>
/// <param name="Problems">How many problems have results of every ranked algorithm.</param>
/// <param name="Blocks">How many independent blocks those problems make. The mean ranks count each block once.</param>
/// <param name="Friedman">Null with fewer than three algorithms or two blocks.</param>
internal sealed record StudyRanking(IReadOnlyList<RankingEntry> Entries, int Problems, int Blocks, Friedman? Friedman)
{
    /// <summary>The most successful first, and otherwise by rank.</summary>
    public IEnumerable<RankingEntry> BySuccess => Entries.OrderByDescending(entry => entry.Success?.Rate);

    public static StudyRanking Of(ProblemComparison[][] blocks, StudyResults results)
    {
        int algorithms = results.Algorithms.Count;
        int baseline = results.Baseline;
        ProblemComparison[] problems = [.. blocks.SelectMany(block => block)];
        int[] ranked = [.. Enumerable.Range(0, algorithms).Where(a => problems.Any(problem => problem.HasResults(a)))];
        ProblemComparison[][] complete =
        [
            .. blocks
                .Select(block => block.Where(problem => ranked.Length > 0 && ranked.All(problem.HasResults)).ToArray())
                .Where(block => block.Length > 0),
        ];
        Ranks[] ranks = [.. complete.Select(block => RankWithin(block, ranked))];
        var meanRanks = new double?[algorithms];
        for (int j = 0; j < ranked.Length; j++)
        {
            meanRanks[ranked[j]] = ranks.Average(block => (double?)block.Values[j]);
        }

        Verdict?[] verdicts = Verdict.Of(results, blocks);
        Contrast?[] signedRanks = Contrast.Family(algorithms, results.Reference, a => StudyTests.OfEffects(blocks, a));
        Contrast?[] successContrasts = Contrast.Family(
            algorithms,
            results.Reference,
            a => StudyTests.OfSuccess(blocks, results.PairOf(a).Subject, results.PairOf(a).Rival)
        );
        var entries = new List<RankingEntry>();
        foreach (int a in Enumerable.Range(0, algorithms).OrderBy(a => meanRanks[a] ?? double.PositiveInfinity).ThenBy(a => a != baseline))
        {
            entries.Add(
                new RankingEntry(
                    a,
                    NextPlace(entries, meanRanks[a]),
                    meanRanks[a],
                    Tally.Of(problems.Select(problem => problem.Contrasts[a])),
                    verdicts[a],
                    signedRanks[a],
                    StudyTests.PoolSuccess(blocks, a),
                    Tally.Of(problems.Select(problem => problem.SuccessContrasts[a])),
                    successContrasts[a]
                )
            );
        }

        Friedman? friedman = ranked.Length >= 3 && ranks.Length >= 2 ? Friedman.Test(ranks) : null;
        return new StudyRanking(entries, complete.Sum(block => block.Length), ranks.Length, friedman);
    }

    public static Proportion? Pool(IEnumerable<Proportion?> parts)
    {
        Proportion[] known = [.. parts.OfType<Proportion>()];
        return known.Length == 0 ? null : new Proportion(known.Sum(part => part.Successes), known.Sum(part => part.Trials));
    }

    /// <summary>Ranks the algorithms on each problem of a block, and then by the sums of those ranks.</summary>
    private static Ranks RankWithin(ProblemComparison[] block, int[] ranked)
    {
        Ranks[] byProblem = [.. block.Select(problem => Ranks.Of<double>([.. ranked.Select(a => problem.MeanRunRanks[a])]))];
        return Ranks.Of<double>([.. ranked.Select((_, j) => byProblem.Sum(ranks => ranks.Values[j]))]);
    }

    private static int? NextPlace(List<RankingEntry> better, double? meanRank)
    {
        if (meanRank is null)
        {
            return null;
        }

        bool tied = better.Count > 0 && better[^1].MeanRank == meanRank;
        return tied ? better[^1].Place : better.Count + 1;
    }
}
