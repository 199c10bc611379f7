using MathNet.Numerics.Distributions;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Experiments.Tuning;

/// <summary>Candidates ranked within each block, and the test by which a race drops them (F-Race, Birattari et al. 2002).</summary>
internal sealed class RankSums
{
    private const double Level = 0.05;

    private readonly int _blocks;
    private readonly double _sumOfSquaredRanks;

    /// <param name="blocks">For each block, a result for each candidate.</param>
    public RankSums(IReadOnlyList<RaceResult[]> blocks)
    {
        _blocks = blocks.Count;
        Sums = new double[blocks[0].Length];
        foreach (RaceResult[] block in blocks)
        {
            foreach ((int candidate, double rank) in Ranks.Of<RaceResult>(block).Values.Index())
            {
                Sums[candidate] += rank;
                _sumOfSquaredRanks += rank * rank;
            }
        }
    }

    public double[] Sums { get; }

    /// <summary>
    /// How far behind the best a sum may lie: Conover's least significant difference, or infinity if Friedman's test
    /// shows no difference among the candidates.
    /// </summary>
    public double Allowance()
    {
        double n = _blocks;
        double k = Sums.Length;
        double variation = _sumOfSquaredRanks - (n * k * (k + 1) * (k + 1) / 4);
        if (n < 2 || variation <= 0)
        {
            return double.PositiveInfinity;
        }

        double friedman = (k - 1) * Sums.Sum(sum => Square(sum - (n * (k + 1) / 2))) / variation;
        if (ChiSquared.CDF(k - 1, friedman) <= 1 - Level)
        {
            return double.PositiveInfinity;
        }

        double freedom = (n - 1) * (k - 1);
        double residual = Math.Max(0, (n * _sumOfSquaredRanks) - Sums.Sum(Square));
        return StudentT.InvCDF(0, 1, freedom, 1 - (Level / 2)) * Math.Sqrt(2 * residual / freedom);
    }

    private static double Square(double x) => x * x;
}
