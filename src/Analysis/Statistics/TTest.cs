namespace PsoPlug.Analysis.Statistics;

/// <summary>What a table tells of a sample.</summary>
internal readonly record struct Moments(double Mean, double Deviation, int Count);

/// <summary>The two-sided t tests of two means. Each sample needs two values at least.</summary>
internal static class TTest
{
    /// <summary>The p-value if each sample has its own variance.</summary>
    public static double Welch(Moments first, Moments second)
    {
        double firstError = first.Deviation / Math.Sqrt(first.Count);
        double secondError = second.Deviation / Math.Sqrt(second.Count);
        double error = double.Hypot(firstError, secondError);
        double freedom = 1 / (Math.Pow(firstError / error, 4) / (first.Count - 1) + Math.Pow(secondError / error, 4) / (second.Count - 1));
        return TwoSided.Student(first.Mean - second.Mean, error, freedom);
    }

    /// <summary>The p-value if the samples have one variance.</summary>
    public static double Student(Moments first, Moments second)
    {
        double freedom = first.Count + second.Count - 2.0;
        double error = PooledDeviation(first, second) * Math.Sqrt(1.0 / first.Count + 1.0 / second.Count);
        return TwoSided.Student(first.Mean - second.Mean, error, freedom);
    }

    public static double PooledDeviation(Moments first, Moments second)
    {
        double freedom = first.Count + second.Count - 2.0;
        return double.Hypot(
            first.Deviation * Math.Sqrt((first.Count - 1) / freedom),
            second.Deviation * Math.Sqrt((second.Count - 1) / freedom)
        );
    }
}
