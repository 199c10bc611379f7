using MathNet.Numerics.Distributions;

namespace PsoPlug.Analysis.Statistics;

/// <summary>An estimate of the chance that a run of one algorithm beats a run of another, ties counting half.</summary>
/// <param name="Variance">Of the estimate.</param>
/// <param name="Freedom">The degrees of freedom of that variance; infinite if it is not estimated.</param>
/// <param name="P">Of the test that the chance is one half.</param>
/// <param name="Runs">The size of the smaller sample.</param>
internal sealed record Chance(double Value, double Variance, double Freedom, double P, int Runs)
{
    /// <summary>
    /// n runs can all miss what happens in 3 of n, which moves a chance by up to 1.5 / n. So no interval is narrower than that,
    /// even where samples do not overlap or all runs tie.
    /// </summary>
    private const double LeastErrorOfOneRun = 0.75;

    public double StandardError { get; private init; } = Math.Max(Math.Sqrt(Variance), LeastErrorOfOneRun / Runs);

    public double Low => Math.Max(0, Value - Margin);

    public double High => Math.Min(1, Value + Margin);

    /// <summary>Half the width of the 95% interval.</summary>
    private double Margin => StandardError * (Freedom > 1e6 ? Normal.InvCDF(0, 1, 0.975) : StudentT.InvCDF(0, 1, Freedom, 0.975));

    /// <summary>
    /// The mean over blocks of each block's mean: the probability of improvement of Agarwal et al. (2021). Blocks are independent.
    /// The problems of one block are taken to share all their luck, so that their standard errors add up.
    /// </summary>
    public static Chance MeanOver(Chance[][] blocks)
    {
        if (blocks is [[Chance only]])
        {
            return only;
        }

        double value = blocks.Average(block => block.Average(chance => chance.Value));
        double[] variances = [.. blocks.Select(block => Math.Pow(block.Average(chance => chance.StandardError) / blocks.Length, 2))];
        double variance = variances.Sum();

        // Satterthwaite's approximation.
        double freedom =
            variance * variance / blocks.Zip(variances, (block, part) => part * part / block.Min(chance => chance.Freedom)).Sum();
        double error = Math.Sqrt(variance);
        int runs = blocks.Min(block => block.Min(chance => chance.Runs));
        return new Chance(value, variance, freedom, TwoSided.Student(value - 0.5, error, freedom), runs) { StandardError = error };
    }
}
