using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Comparison;

/// <param name="StandardError">From the spread between runs alone, as the problems are fixed. NaN with a single run.</param>
internal sealed record TargetShare(double Share, double StandardError);

/// <summary>The share of BBOB's 51 targets that an algorithm's runs reach, as a mean over the problems of one dimension.</summary>
internal static class TargetShares
{
    /// <summary>The study's BBOB problems, or without any, all that have true errors and no measure of their own field.</summary>
    public static ProblemComparison[] Problems(StudyComparison study)
    {
        ProblemComparison[] withErrors =
        [
            .. study.Problems.Where(problem => problem.UsesError && !problem.IsOptimumBeaten && problem.Info.HasTargets),
        ];
        ProblemComparison[] bbob = [.. withErrors.Where(problem => problem.Info.Function == StandardTargets.BbobFunction)];
        return bbob.Length > 0 ? bbob : withErrors;
    }

    /// <summary>Null unless the algorithm has runs on every problem, as leaving out a hard one would raise its share.</summary>
    public static TargetShare? Of(ProblemComparison[][] blocks, int algorithm)
    {
        ProblemComparison[] problems = [.. blocks.SelectMany(block => block)];
        if (problems.Any(problem => problem.Outcomes[algorithm].Length == 0))
        {
            return null;
        }

        double share = problems.Average(problem => Shares(problem, algorithm).Average());

        // Within a block, luck is taken to be wholly shared, so that its problems' standard errors add up.
        double variance = blocks.Sum(block => Math.Pow(block.Sum(problem => StandardError(Shares(problem, algorithm))), 2));
        return new TargetShare(share, Math.Sqrt(variance) / problems.Length);
    }

    private static double[] Shares(ProblemComparison problem, int algorithm) =>
        [.. problem.Outcomes[algorithm].Select(outcome => StandardTargets.BbobShare(outcome.Score))];

    private static double StandardError(double[] values) => Statistics.Description.Of(values).Deviation / Math.Sqrt(values.Length);
}
