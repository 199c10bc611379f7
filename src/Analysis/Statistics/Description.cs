using MathNet.Numerics.Statistics;

namespace PsoPlug.Analysis.Statistics;

/// <summary>The usual summary of a sample. What a sample is too small to give is NaN.</summary>
/// <param name="Deviation">The sample standard deviation, with n − 1.</param>
internal sealed record Description(
    double Mean,
    double Deviation,
    double Minimum,
    double LowerQuartile,
    double Median,
    double UpperQuartile,
    double Maximum
)
{
    public static readonly Description Empty = OfMoments(double.NaN, double.NaN);

    /// <summary>What a paper's table tells of a sample.</summary>
    public static Description OfMoments(double mean, double deviation) =>
        new(mean, deviation, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);

    /// <summary>Sorts the values, which may be infinite but not NaN.</summary>
    public static Description Of(Span<double> values)
    {
        if (values.IsEmpty)
        {
            return Empty;
        }

        values.Sort();

        // Scaling by a power of two is exact, and keeps the squares of errors such as 1e-200 from vanishing.
        double largest = Math.Max(Math.Abs(values[0]), Math.Abs(values[^1]));
        int exponent = largest > 0 && double.IsFinite(largest) ? Math.ILogB(largest) : 0;
        double sum = 0;
        foreach (double value in values)
        {
            sum += Math.ScaleB(value, -exponent);
        }

        double mean = Math.Clamp(sum / values.Length, Math.ScaleB(values[0], -exponent), Math.ScaleB(values[^1], -exponent));
        double squares = 0;
        foreach (double value in values)
        {
            double gap = Math.ScaleB(value, -exponent) - mean;
            squares += gap * gap;
        }

        double deviation = Math.ScaleB(Math.Sqrt(squares / (values.Length - 1)), exponent);
        return new Description(
            Math.ScaleB(mean, exponent),
            deviation,
            values[0],
            Quantile(values, 0.25),
            Quantile(values, 0.5),
            Quantile(values, 0.75),
            values[^1]
        );
    }

    /// <summary>The same as <see cref="Quantile"/> without the cost of sorting. It reorders the values, and is NaN for none.</summary>
    public static double QuantileOfUnsorted(double[] values, double share)
    {
        if (values.Length < 2)
        {
            return values.FirstOrDefault(double.NaN);
        }

        double position = share * (values.Length - 1);
        int below = Math.Min((int)position, values.Length - 2);
        double lower = ArrayStatistics.OrderStatisticInplace(values, below + 1);
        double upper = ArrayStatistics.OrderStatisticInplace(values, below + 2);
        return Quantile([lower, upper], position - below);
    }

    /// <summary>Linear interpolation between order statistics, the default of NumPy and R.</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double share)
    {
        double position = share * (sorted.Length - 1);
        int below = (int)position;
        double weight = position - below;
        if (weight == 0 || sorted[below] == sorted[below + 1])
        {
            return sorted[below];
        }

        return (1 - weight) * sorted[below] + weight * sorted[below + 1];
    }
}
