using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Searches;

/// <summary>
/// The kernel of matrix products. Each lane forms one sum in the order of a plain loop, so the bits do not depend on the width.
/// A pass takes four vectors where it can, to hide the latency of each addition.
/// </summary>
internal static class RowSums
{
    /// <summary>The numbers in the widest vector that it uses. Rows are read fastest if they start at a multiple of that.</summary>
    public static int Width => Vector512.IsHardwareAccelerated ? 8 : 4;

    /// <summary>The most sums that one pass forms.</summary>
    public static int AtOnce => 4 * Width;

    /// <summary>sum += Σₖ weights[k]·rowₖ, where row k starts at k·stride. The length of <paramref name="sum"/> is padded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<double> sum, ReadOnlySpan<double> weights, ReadOnlySpan<double> rows, int stride)
    {
        if (weights.IsEmpty)
        {
            return;
        }

        // This slice is the one check of the rows' bounds.
        rows = rows[..(((weights.Length - 1) * stride) + sum.Length)];
        int top = 0;
        for (; Vector512.IsHardwareAccelerated && sum.Length - top > 16; top += 32)
        {
            AddUpToThirtyTwo(sum[top..], weights, ref MemoryMarshal.GetReference(rows[top..]), stride);
        }

        for (; sum.Length - top >= 16; top += 16)
        {
            AddSixteen(sum[top..], weights, ref MemoryMarshal.GetReference(rows[top..]), stride);
        }

        for (; top < sum.Length; top += 4)
        {
            AddFour(sum[top..], weights, ref MemoryMarshal.GetReference(rows[top..]), stride);
        }
    }

    /// <summary>For fewer sums the last vectors overlap, which costs less than further passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddUpToThirtyTwo(Span<double> sum, ReadOnlySpan<double> weights, ref double rows, int stride)
    {
        int third = Math.Min(16, sum.Length - 8);
        int fourth = Math.Min(24, sum.Length - 8);
        Vector512<double> a = Vector512.Create<double>(sum);
        Vector512<double> b = Vector512.Create<double>(sum[8..]);
        Vector512<double> c = Vector512.Create<double>(sum[third..]);
        Vector512<double> d = Vector512.Create<double>(sum[fourth..]);
        nuint row = 0;
        foreach (double weight in weights)
        {
            a += weight * Vector512.LoadUnsafe(ref rows, row);
            b += weight * Vector512.LoadUnsafe(ref rows, row + 8);
            c += weight * Vector512.LoadUnsafe(ref Unsafe.Add(ref rows, third), row);
            d += weight * Vector512.LoadUnsafe(ref Unsafe.Add(ref rows, fourth), row);
            row += (nuint)stride;
        }

        a.CopyTo(sum);
        b.CopyTo(sum[8..]);
        c.CopyTo(sum[third..]);
        d.CopyTo(sum[fourth..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddSixteen(Span<double> sum, ReadOnlySpan<double> weights, ref double rows, int stride)
    {
        Span<Vector256<double>> sums = Arithmetic.Vectors(sum[..16]);
        Vector256<double> a = sums[0];
        Vector256<double> b = sums[1];
        Vector256<double> c = sums[2];
        Vector256<double> d = sums[3];
        nuint row = 0;
        foreach (double weight in weights)
        {
            a += weight * Vector256.LoadUnsafe(ref rows, row);
            b += weight * Vector256.LoadUnsafe(ref rows, row + 4);
            c += weight * Vector256.LoadUnsafe(ref rows, row + 8);
            d += weight * Vector256.LoadUnsafe(ref rows, row + 12);
            row += (nuint)stride;
        }

        sums[0] = a;
        sums[1] = b;
        sums[2] = c;
        sums[3] = d;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddFour(Span<double> sum, ReadOnlySpan<double> weights, ref double rows, int stride)
    {
        Vector256<double> a = Vector256.Create<double>(sum);
        nuint row = 0;
        foreach (double weight in weights)
        {
            a += weight * Vector256.LoadUnsafe(ref rows, row);
            row += (nuint)stride;
        }

        a.CopyTo(sum);
    }
}
