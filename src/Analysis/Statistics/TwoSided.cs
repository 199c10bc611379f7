using MathNet.Numerics;

namespace PsoPlug.Analysis.Statistics;

/// <summary>Two-sided p-values.</summary>
internal static class TwoSided
{
    /// <param name="distance">How far the statistic lies from its mean.</param>
    public static double Normal(double distance, double variance) =>
        variance > 0 && distance > 0 ? SpecialFunctions.Erfc(distance / Math.Sqrt(2 * variance)) : 1;

    /// <param name="freedom">Infinite for the normal distribution.</param>
    public static double Student(double difference, double standardError, double freedom)
    {
        if (difference == 0)
        {
            return 1;
        }

        if (standardError == 0)
        {
            return 0;
        }

        double t = difference / standardError;
        return freedom > 1e6 ? Normal(Math.Abs(t), 1) : SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + t * t));
    }

    /// <summary>Twice the smaller tail.</summary>
    /// <param name="ways">In how many ways each whole value of the statistic can arise.</param>
    public static double Exact(double[] ways, int observed) =>
        Math.Min(1, 2 * Math.Min(ways[..(observed + 1)].Sum(), ways[observed..].Sum()) / ways.Sum());
}
