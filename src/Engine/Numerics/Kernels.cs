using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Engine.Numerics;

/// <summary>
/// The engine's inner loops. Spans have equal lengths. There are four lanes and no fused multiply-add whatever the
/// hardware, so the results are the same everywhere.
/// </summary>
internal static class Kernels
{
    /// <summary>
    /// Adds the velocity to the position, and says whether that is then finite and inside the box. It stays at 256 bits:
    /// a wider load would wait for the two stores with which a velocity rule has just written it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Move(Span<double> position, ReadOnlySpan<double> velocity, double[] lower, double[] upper)
    {
        ref double x = ref First(position);
        ref double v = ref First(velocity);
        ref double low = ref MemoryMarshal.GetArrayDataReference(lower);
        ref double high = ref MemoryMarshal.GetArrayDataReference(upper);
        nuint length = (uint)position.Length;
        nuint d = 0;
        Vector256<double> foursInside = Vector256<double>.AllBitsSet;
        for (nuint whole = length & ~(nuint)3; d < whole; d += 4)
        {
            Vector256<double> moved = Load(ref x, d) + Load(ref v, d);
            moved.StoreUnsafe(ref x, d);
            foursInside &= Vector256.GreaterThanOrEqual(moved, Load(ref low, d)) & Vector256.LessThanOrEqual(moved, Load(ref high, d));
        }

        // The rest goes as a pair and a single, as the velocity rule stored it: a load that spans two stores must wait for both.
        Vector128<double> inside = foursInside.GetLower() & foursInside.GetUpper();
        if ((length & 2) != 0)
        {
            Vector128<double> moved = Vector128.LoadUnsafe(ref x, d) + Vector128.LoadUnsafe(ref v, d);
            moved.StoreUnsafe(ref x, d);
            inside &=
                Vector128.GreaterThanOrEqual(moved, Vector128.LoadUnsafe(ref low, d))
                & Vector128.LessThanOrEqual(moved, Vector128.LoadUnsafe(ref high, d));
            d += 2;
        }

        if ((length & 1) != 0)
        {
            double moved = Unsafe.Add(ref x, d) + Unsafe.Add(ref v, d);
            Unsafe.Add(ref x, d) = moved;
            inside = moved >= Unsafe.Add(ref low, d) && moved <= Unsafe.Add(ref high, d) ? inside : Vector128<double>.Zero;
        }

        return inside.ExtractMostSignificantBits() == 0b11;
    }

    /// <summary>Whether every coordinate is in the box, which NaN is not. An early exit would be hard to predict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInside(ReadOnlySpan<double> point, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        Vector256<double> foursInside = Vector256<double>.AllBitsSet;
        int d = 0;
        for (; d <= point.Length - 4; d += 4)
        {
            Vector256<double> x = Load(ref First(point), (nuint)d);
            foursInside &= Vector256.GreaterThanOrEqual(x, Load(ref First(lower), (nuint)d));
            foursInside &= Vector256.LessThanOrEqual(x, Load(ref First(upper), (nuint)d));
        }

        bool isInside = foursInside.ExtractMostSignificantBits() == 0b1111;
        for (; d < point.Length; d++)
        {
            isInside &= point[d] >= lower[d] & point[d] <= upper[d];
        }

        return isInside;
    }

    /// <summary>The first coordinate from <paramref name="start"/> on that is outside or NaN; the length if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int FirstOutside(ReadOnlySpan<double> point, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, int start)
    {
        int d = start;
        for (; d <= point.Length - 4; d += 4)
        {
            Vector256<double> x = Load(ref First(point), (nuint)d);
            uint inside = (
                Vector256.GreaterThanOrEqual(x, Load(ref First(lower), (nuint)d))
                & Vector256.LessThanOrEqual(x, Load(ref First(upper), (nuint)d))
            ).ExtractMostSignificantBits();
            if (inside != 0b1111)
            {
                return d + (int)uint.TrailingZeroCount(~inside);
            }
        }

        while (d < point.Length && point[d] >= lower[d] && point[d] <= upper[d])
        {
            d++;
        }

        return d;
    }

    /// <summary>An index at or before the first coordinate that is infinite or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstNonFinite(ReadOnlySpan<double> point)
    {
        int d = 0;
        while (d <= point.Length - 4 && Vector256.IsFinite(Load(ref First(point), (nuint)d)).ExtractMostSignificantBits() == 0b1111)
        {
            d += 4;
        }

        return d;
    }

    /// <summary>Brings each coordinate into the box. NaN stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Clamp(Span<double> point, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        int d = 0;
        for (; d <= point.Length - 4; d += 4)
        {
            Vector256<double> x = Load(ref First(point), (nuint)d);
            Vector256<double> low = Load(ref First(lower), (nuint)d);
            Vector256<double> high = Load(ref First(upper), (nuint)d);
            x = Vector256.ConditionalSelect(Vector256.LessThan(x, low), low, x);
            Vector256.ConditionalSelect(Vector256.GreaterThan(x, high), high, x).StoreUnsafe(ref First(point), (nuint)d);
        }

        for (; d < point.Length; d++)
        {
            if (point[d] < lower[d])
            {
                point[d] = lower[d];
            }
            else if (point[d] > upper[d])
            {
                point[d] = upper[d];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector256<double> lanes = Vector256<double>.Zero;
        int d = 0;
        for (; d <= a.Length - 4; d += 4)
        {
            lanes += Load(ref First(a), (nuint)d) * Load(ref First(b), (nuint)d);
        }

        double sum = (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
        for (; d < a.Length; d++)
        {
            sum += a[d] * b[d];
        }

        return sum;
    }

    /// <summary>Zeroes what is about to become denormal: a resting particle's velocity would stay so, and slow every step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FlushTiny(Span<double> values)
    {
        const double Tiny = 1e-280;
        int d = 0;
        for (; d <= values.Length - 4; d += 4)
        {
            Vector256<double> v = Load(ref First(values), (nuint)d);
            Vector256.AndNot(v, Vector256.LessThan(Vector256.Abs(v), Vector256.Create(Tiny))).StoreUnsafe(ref First(values), (nuint)d);
        }

        for (; d < values.Length; d++)
        {
            values[d] = Math.Abs(values[d]) < Tiny ? 0 : values[d];
        }
    }

    /// <summary>The first of the neighbours with the best fitness, by Deb's rules.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static int Fittest(ReadOnlySpan<int> neighbours, Fitness[] fitnesses)
    {
        // No processor can predict these comparisons, and the JIT makes them conditional moves only outside loops.
        switch (neighbours)
        {
            case [int a, int b, int c]:
                return Fitter(Fitter(a, b, fitnesses), c, fitnesses);
            case [int a, int b, int c, int d, int e]:
                return Fitter(Fitter(Fitter(a, b, fitnesses), c, fitnesses), Fitter(d, e, fitnesses), fitnesses);
        }

        int fittest = neighbours[0];
        foreach (int neighbour in neighbours)
        {
            fittest = Fitter(fittest, neighbour, fitnesses);
        }

        return fittest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Fitter(int first, int second, Fitness[] fitnesses) =>
        fitnesses[second].IsBetterByDeb(fitnesses[first]) ? second : first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double First(ReadOnlySpan<double> values) => ref MemoryMarshal.GetReference(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(ref double first, nuint index) => Vector256.LoadUnsafe(ref first, index);
}
