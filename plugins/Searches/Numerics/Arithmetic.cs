using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Searches;

/// <summary>Vector arithmetic. Each sum is formed in the order of a plain loop, so the bits are the same on every processor.</summary>
internal static class Arithmetic
{
    public const int Lanes = 4;

    /// <summary>The length rounded up to whole vectors.</summary>
    public static int Padded(int length) => (length + Lanes - 1) / Lanes * Lanes;

    /// <summary>Over the length of <paramref name="a"/>.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int d = 0; d < a.Length; d++)
        {
            sum += a[d] * b[d];
        }

        return sum;
    }

    /// <summary>sum += weight·y, over the length of <paramref name="sum"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(Span<double> sum, double weight, ReadOnlySpan<double> y)
    {
        Span<Vector256<double>> sums = Vectors(sum);
        ReadOnlySpan<Vector256<double>> terms = Vectors(y[..sum.Length]);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += weight * terms[i];
        }

        for (int d = sums.Length * Lanes; d < sum.Length; d++)
        {
            sum[d] += weight * y[d];
        }
    }

    /// <summary>product = factor·y, over the length of <paramref name="product"/>. The two may be the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Span<double> product, double factor, ReadOnlySpan<double> y)
    {
        Span<Vector256<double>> products = Vectors(product);
        ReadOnlySpan<Vector256<double>> terms = Vectors(y[..product.Length]);
        for (int i = 0; i < products.Length; i++)
        {
            products[i] = factor * terms[i];
        }

        for (int d = products.Length * Lanes; d < product.Length; d++)
        {
            product[d] = factor * y[d];
        }
    }

    /// <summary>The whole vectors in <paramref name="numbers"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector256<double>> Vectors(Span<double> numbers) => MemoryMarshal.Cast<double, Vector256<double>>(numbers);

    /// <inheritdoc cref="Vectors(Span{double})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector256<double>> Vectors(ReadOnlySpan<double> numbers) =>
        MemoryMarshal.Cast<double, Vector256<double>>(numbers);
}
