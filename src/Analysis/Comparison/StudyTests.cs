using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>The tests across problems. Each takes them in <see cref="Blocks"/>, and gives null where the data do not allow it.</summary>
internal static class StudyTests
{
    /// <summary>
    /// Whether the A12 in the algorithm's row leans to one side across blocks. A12 stands in for a difference of means, which the
    /// problem with the largest values would decide.
    /// </summary>
    public static Evidence? OfEffects(ProblemComparison[][] blocks, int algorithm)
    {
        Evidence[][] evidence = EvidenceByBlock(blocks, algorithm);
        return evidence.All(block => block.All(test => test.HasEvenEffect)) ? OfEffects(evidence) : null;
    }

    /// <summary>
    /// Whether one algorithm succeeds more often than another on the problems that both ran. A run counts once, with its successes
    /// on all the problems of its block, and is compared only within that block.
    /// </summary>
    public static Evidence? OfSuccess(ProblemComparison[][] blocks, int algorithm, int other)
    {
        ProblemComparison[][] shared =
        [
            .. blocks
                .Select(block => block.Where(problem => HasTrials(problem, algorithm) && HasTrials(problem, other)).ToArray())
                .Where(block => block.Length > 0),
        ];
        if (shared.Length == 0)
        {
            return null;
        }

        if (shared is [[ProblemComparison only]])
        {
            return ProblemTests.OfSuccess(only.Successes[algorithm], only.Successes[other]);
        }

        var test = new StratifiedTest();
        foreach (ProblemComparison[] block in shared)
        {
            test.AddStratum(SuccessScores(block, algorithm, other), SuccessScores(block, other, algorithm));
        }

        double gain = PoolSuccess(shared, algorithm)!.Rate - PoolSuccess(shared, other)!.Rate;
        return new Evidence(TestKind.StratifiedSuccess, test.P, gain, Math.Sign(test.Excess));
    }

    /// <summary>The interval takes the trials with one seed for copies of each other, which gives Kish's effective sample size.</summary>
    public static Proportion? PoolSuccess(ProblemComparison[][] blocks, int algorithm)
    {
        Proportion? pooled = StudyRanking.Pool(blocks.SelectMany(block => block).Select(problem => problem.Successes[algorithm]));
        if (pooled is null)
        {
            return null;
        }

        double squares = blocks.Sum(block =>
            block
                .Where(problem => problem.Successes[algorithm] is not null)
                .SelectMany(problem => problem.Samples[algorithm].Outcomes)
                .CountBy(outcome => outcome.Run)
                .Sum(run => (double)run.Value * run.Value)
        );
        return pooled with { IndependentTrials = Math.Min(pooled.Trials, (double)pooled.Trials * pooled.Trials / squares) };
    }

    private static Evidence? OfEffects(Evidence[][] blocks)
    {
        // Rounding keeps equal leads on either side of one half tied.
        double[] leads = [.. blocks.Select(block => Math.Round(block.Average(test => test.Effect) - 0.5, 12))];
        return leads.Length < 2 ? null : new Evidence(TestKind.SignedRank, SignedRank.P(leads), leads.Average(), SignedRank.Side(leads));
    }

    private static bool HasTrials(ProblemComparison problem, int algorithm) =>
        problem.Successes[algorithm] is not null && problem.Samples[algorithm].Outcomes.Length > 0;

    private static Evidence[][] EvidenceByBlock(ProblemComparison[][] blocks, int algorithm) =>
        [
            .. blocks
                .Select(block => block.Select(problem => problem.Contrasts[algorithm]?.Evidence).OfType<Evidence>().ToArray())
                .Where(block => block.Length > 0),
        ];

    /// <summary>Each run's successes beyond the two algorithms' common rates, so that lacking a hard problem earns nothing.</summary>
    private static double[] SuccessScores(ProblemComparison[] block, int algorithm, int other)
    {
        Dictionary<int, double> scores = [];
        foreach (ProblemComparison problem in block)
        {
            double commonRate = StudyRanking.Pool([problem.Successes[algorithm], problem.Successes[other]])!.Rate;
            foreach (RunOutcome outcome in problem.Samples[algorithm].Outcomes)
            {
                double success = outcome.Succeeded ? 1 : 0;
                scores[outcome.Run] = scores.GetValueOrDefault(outcome.Run) + success - commonRate;
            }
        }

        return [.. scores.Values];
    }
}
