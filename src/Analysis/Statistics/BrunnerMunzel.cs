using MathNet.Numerics;

namespace PsoPlug.Analysis.Statistics;

/// <summary>
/// Brunner and Munzel's (2000) two-sided test of the chance that the first sample's value is the smaller, ties counting half. It
/// holds when the spreads differ. Where its t distribution does not, it takes the permutation form of Neubert and Brunner (2007).
/// </summary>
internal sealed class BrunnerMunzel
{
    private const int FewestRuns = 10;

    /// <summary>With fewer values than this outside the largest tie, a few runs decide everything, as in a small sample.</summary>
    private const int FewestUntied = 15;

    private const double MostExactSplits = 1 << 16;
    private const int RandomSplits = 9999;

    /// <summary>Splits with equal statistics must not be told apart by rounding.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>How many values there are in each group of equal ones, from the smallest.</summary>
    private readonly int[] _sizes;

    private readonly int _firstCount;
    private readonly int _secondCount;

    private BrunnerMunzel(int[] sizes, int firstCount)
    {
        _sizes = sizes;
        _firstCount = firstCount;
        _secondCount = sizes.Sum() - firstCount;
    }

    /// <summary>Neither sample may be empty.</summary>
    /// <param name="ranks">Of the first sample followed by the second.</param>
    public static Chance Test(Ranks ranks, int firstCount)
    {
        // Equal values share a rank and others differ by at least 1, so a rank's whole part names its group.
        int[] sizes = new int[ranks.Values.Length + 1];
        int[] taken = new int[sizes.Length];
        for (int i = 0; i < ranks.Values.Length; i++)
        {
            sizes[(int)ranks.Values[i]]++;
            taken[(int)ranks.Values[i]] += i < firstCount ? 1 : 0;
        }

        var test = new BrunnerMunzel(Array.FindAll(sizes, size => size > 0), firstCount);
        return test.Judge([.. taken.Where((_, group) => sizes[group] > 0)], ranks.Ties);
    }

    /// <param name="taken">How many of each group belong to the first sample.</param>
    private Chance Judge(int[] taken, double ties)
    {
        (double chance, double ofFirst, double ofSecond) = Estimate(taken);
        int runs = Math.Min(_firstCount, _secondCount);
        double total = _firstCount + _secondCount;
        double variance = ofFirst + ofSecond;
        if (runs < FewestRuns)
        {
            // So few runs cannot estimate the variance, so it is at least what it would be if the samples were alike.
            double ifAlike = (total + 1 - (ties / (total * (total - 1)))) / (12.0 * _firstCount * _secondCount);
            return new Chance(chance, Math.Max(variance, ifAlike), double.PositiveInfinity, PermutationP(taken), runs);
        }

        if (variance == 0)
        {
            return new Chance(chance, 0, double.PositiveInfinity, PermutationP(taken), runs);
        }

        double freedom = variance * variance / ((ofFirst * ofFirst / (_firstCount - 1)) + (ofSecond * ofSecond / (_secondCount - 1)));
        bool isMostlyTied = total - _sizes.Max() < FewestUntied;
        double p = isMostlyTied ? PermutationP(taken) : TwoSided.Student(chance - 0.5, Math.Sqrt(variance), freedom);
        return new Chance(chance, variance, freedom, p, runs);
    }

    /// <summary>The chance, and each sample's part of its variance, from the share of the other sample that each value beats.</summary>
    private (double Chance, double OfFirst, double OfSecond) Estimate(int[] taken)
    {
        double m = _firstCount;
        double n = _secondCount;
        double firstBelow = 0;
        double secondBelow = 0;
        double sum = 0;
        double firstSquares = 0;
        double secondSquares = 0;
        for (int group = 0; group < _sizes.Length; group++)
        {
            double ofFirst = taken[group];
            double ofSecond = _sizes[group] - ofFirst;
            double beaten = n - secondBelow - (ofSecond / 2);
            double beatenBy = firstBelow + (ofFirst / 2);
            sum += ofFirst * beaten;
            firstSquares += ofFirst * beaten * beaten;
            secondSquares += ofSecond * beatenBy * beatenBy;
            firstBelow += ofFirst;
            secondBelow += ofSecond;
        }

        // These differences are of exact multiples of ¼, so a variance of zero is exactly zero.
        double firstPart = m > 1 ? ((m * firstSquares) - (sum * sum)) / (m * m * (m - 1) * n * n) : 0;
        double secondPart = n > 1 ? ((n * secondSquares) - (sum * sum)) / (n * n * (n - 1) * m * m) : 0;
        return (sum / (m * n), Math.Max(0, firstPart), Math.Max(0, secondPart));
    }

    private double Statistic(int[] taken)
    {
        (double chance, double ofFirst, double ofSecond) = Estimate(taken);
        return chance == 0.5 ? 0 : Math.Abs(chance - 0.5) / Math.Sqrt(ofFirst + ofSecond);
    }

    /// <summary>The share of the ways to split the values between the samples that give a statistic at least as large.</summary>
    private double PermutationP(int[] taken)
    {
        double observed = Statistic(taken) * (1 - Tolerance);
        if (observed == 0)
        {
            return 1;
        }

        double logWays = SpecialFunctions.BinomialLn(_firstCount + _secondCount, _firstCount);
        double splits = _sizes.Aggregate(1.0, (product, size) => product * (size + 1)) / (_sizes.Max() + 1);
        if (Math.Min(splits, Math.Exp(logWays)) <= MostExactSplits)
        {
            return Math.Min(1, SumOverSplits(new int[_sizes.Length], 0, _firstCount, _firstCount + _secondCount, -logWays, observed));
        }

        // Without overlap, only this split and its mirror image are as extreme.
        return double.IsInfinity(observed) ? 2 * Math.Exp(-logWays) : RandomP(observed);
    }

    private double SumOverSplits(int[] taken, int group, int toTake, int left, double logChance, double observed)
    {
        if (group == _sizes.Length)
        {
            return Statistic(taken) >= observed ? Math.Exp(logChance) : 0;
        }

        int size = _sizes[group];
        double sum = 0;
        for (int count = Math.Max(0, toTake - (left - size)); count <= Math.Min(size, toTake); count++)
        {
            taken[group] = count;
            double logWays = size == 1 ? 0 : SpecialFunctions.BinomialLn(size, count);
            sum += SumOverSplits(taken, group + 1, toTake - count, left - size, logChance + logWays, observed);
        }

        return sum;
    }

    /// <summary>The splits are the same every time, so that a report repeats.</summary>
    private double RandomP(double observed)
    {
        var random = new RandomSource(1);
        int[] groupOf = [.. _sizes.SelectMany((size, group) => Enumerable.Repeat(group, size))];
        int[] taken = new int[_sizes.Length];
        int asExtreme = 0;
        for (int split = 0; split < RandomSplits; split++)
        {
            Array.Clear(taken);
            for (int i = 0; i < _firstCount; i++)
            {
                int other = i + random.Below(groupOf.Length - i);
                (groupOf[i], groupOf[other]) = (groupOf[other], groupOf[i]);
                taken[groupOf[i]]++;
            }

            asExtreme += Statistic(taken) >= observed ? 1 : 0;
        }

        return (asExtreme + 1.0) / (RandomSplits + 1);
    }
}
