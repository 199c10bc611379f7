using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Searches;

/// <summary>Deb and Agrawal's (1995) crossover, in the bounded form of Deb's code. The crossed coordinates go through each step together.</summary>
internal sealed class SimulatedBinary(int dimension)
{
    private const int Block = 8;
    private const double LeastGap = 1e-14;

    private readonly int[] _crossed = new int[dimension + 1];

    // Two for each crossed coordinate: for the lower child, and for the upper.
    private readonly double[] _spreads = new double[(2 * dimension) + Block];
    private readonly double[] _draws = new double[(2 * dimension) + Block];

    /// <summary>Turns two parents into their children, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cross(Span<double> first, Span<double> second, Swarm swarm, int index, RandomSource random)
    {
        ReadOnlySpan<double> lower = swarm.Lower;
        ReadOnlySpan<double> upper = swarm.Upper;
        int count = Choose(first, second, swarm, random);
        ReadOnlySpan<double> draws = random.Uniforms(2 * count);
        for (int i = 0; i < count; i++)
        {
            int d = _crossed[i];
            double low = Least(first[d], second[d]);
            double high = Most(first[d], second[d]);
            _spreads[2 * i] = (high - low) / (high - low + (2 * (low - lower[d])));
            _spreads[(2 * i) + 1] = (high - low) / (high - low + (2 * (upper[d] - high)));
            _draws[2 * i] = draws[i];
            _draws[(2 * i) + 1] = draws[i];
        }

        DrawSpreads(2 * count, index);
        Span<double> children = [0, 0];
        for (int i = 0; i < count; i++)
        {
            int d = _crossed[i];
            double middle = 0.5 * (first[d] + second[d]);
            double reach = 0.5 * Math.Abs(first[d] - second[d]);
            children[0] = Most(middle - (_spreads[2 * i] * reach), lower[d]);
            children[1] = Least(middle + (_spreads[(2 * i) + 1] * reach), upper[d]);

            // An index in place of a branch, which would be guessed wrong half the time.
            int ofFirst = (int)(2 * draws[count + i]);
            first[d] = children[ofFirst];
            second[d] = children[1 - ofFirst];
        }
    }

    // Math.Min would take time over NaN. Adding zero gives −0 and 0 the same bits on every processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Least(double a, double b) => double.MinNative(a, b) + 0.0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Most(double a, double b) => double.MaxNative(a, b) + 0.0;

    /// <summary>Swaps all coordinates, and lists half of those in which the parents differ. Returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Choose(Span<double> first, Span<double> second, Swarm swarm, RandomSource random)
    {
        ReadOnlySpan<double> draws = random.Uniforms(first.Length);
        ReadOnlySpan<double> lower = swarm.Lower;
        ReadOnlySpan<double> upper = swarm.Upper;
        int count = 0;
        for (int d = 0; d < first.Length; d++)
        {
            (first[d], second[d]) = (second[d], first[d]);
            bool differs = Math.Abs(first[d] - second[d]) > LeastGap * (upper[d] - lower[d]);
            _crossed[count] = d;
            count += Unsafe.BitCast<bool, byte>((draws[d] < 0.5) & differs);
        }

        return count;
    }

    /// <summary>
    /// Each spread starts as the parents' gap as a share of the widest gap that the wall allows their children. It becomes β, from a
    /// distribution that is cut off at that wall.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawSpreads(int count, int index)
    {
        int padded = (count + Block - 1) / Block * Block;
        _spreads.AsSpan(count..padded).Clear();
        _draws.AsSpan(count..padded).Fill(0.25);
        Vector256<double> one = Vector256<double>.One;
        for (int i = 0; i < padded; i += Vector256<double>.Count)
        {
            Vector256<double> power = Vector256.Create(_spreads, i);
            Vector256<double> beyond = one;
            for (int bits = index + 1; bits > 0; bits /= 2)
            {
                // Powers that cannot matter beside 2 become 0, and not slow subnormal numbers.
                power &= Vector256.GreaterThan(power, Vector256.Create(1e-20));
                beyond *= bits % 2 == 1 ? power : one;
                power *= power;
            }

            Vector256<double> share = Vector256.Create(_draws, i) * (one + one - beyond);
            Vector256.ConditionalSelect(Vector256.LessThanOrEqual(share, one), share, one / (one + one - share)).CopyTo(_spreads, i);
        }

        PortableMath.PowEach(_spreads.AsSpan(0, padded), 1.0 / (index + 1), _spreads.AsSpan(0, padded));
    }
}
