using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>One algorithm's typical error as a multiple of another's: of their medians, as a geometric mean over blocks.</summary>
/// <param name="Problems">How many problems have such a ratio.</param>
/// <param name="IsNegligible">Whether the errors are sure to be within 1% of each other.</param>
internal sealed record ErrorRatio(double Value, int Problems, bool IsNegligible)
{
    public const double NegligibleShare = 0.01;

    private const int FewestRuns = 10;

    /// <summary>Null if no problem has errors above zero for both.</summary>
    /// <param name="blocks">The problems on which the two were tested.</param>
    public static ErrorRatio? Of(ProblemComparison[][] blocks, int subject, int rival)
    {
        double[][] logarithms =
        [
            .. blocks
                .Select(block => block.Select(problem => Math.Log(RatioOn(problem, subject, rival))).Where(double.IsFinite).ToArray())
                .Where(block => block.Length > 0),
        ];
        if (logarithms.Length == 0)
        {
            return null;
        }

        // Medians can agree by luck, or because just over half of the runs solve a problem, so the means must surely agree too.
        bool isNegligible = blocks.All(block =>
            block.All(problem => IsNearOne(RatioOn(problem, subject, rival)) && MeansAgree(problem, subject, rival))
        );
        return new ErrorRatio(Math.Exp(logarithms.Average(block => block.Average())), logarithms.Sum(block => block.Length), isNegligible);
    }

    private static bool IsNearOne(double ratio) => Math.Abs(ratio - 1) < NegligibleShare;

    /// <summary>Against a table it is the ratio of means. NaN without true errors, or where a file's rounding hides one.</summary>
    private static double RatioOn(ProblemComparison problem, int subject, int rival)
    {
        if (!problem.UsesError || problem.IsOptimumBeaten)
        {
            return double.NaN;
        }

        bool hasTable = problem.Cells[subject].IsSummary || problem.Cells[rival].IsSummary;
        double Typical(int algorithm) => hasTable ? Errors(problem, algorithm).Mean : Errors(problem, algorithm).Median;
        bool IsHidden(int algorithm) => problem.Samples[algorithm].PrintedRoundingNear(Typical(algorithm)) > Typical(algorithm);
        return IsHidden(subject) || IsHidden(rival) ? double.NaN : Typical(subject) / Typical(rival);
    }

    /// <summary>Whether the 95% interval of the difference in mean error is within 1% of the rival's.</summary>
    private static bool MeansAgree(ProblemComparison problem, int subject, int rival)
    {
        Description own = Errors(problem, subject);
        Description other = Errors(problem, rival);
        int runs = Math.Min(problem.Cells[subject].Runs, problem.Cells[rival].Runs);
        double margin = 2 * double.Hypot(own.Deviation, other.Deviation) / Math.Sqrt(runs);
        return runs >= FewestRuns && Math.Abs(own.Mean - other.Mean) + margin < NegligibleShare * other.Mean;
    }

    /// <summary>Raised to the floor. A run without a feasible result has an infinite error.</summary>
    private static Description Errors(ProblemComparison problem, int algorithm)
    {
        Sample sample = problem.Samples[algorithm];
        double floor = problem.Ties.Floor;
        return sample.Cell.IsSummary
            ? Description.OfMoments(Math.Max(sample.Mean, floor), sample.Deviation)
            : Description.Of(sample.Outcomes.Select(outcome => Math.Max(outcome.Score, floor)).ToArray());
    }
}
