using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Engine.Problems;

/// <summary>The shift and rotation of an instance: the function is evaluated at origin + R·(x − pivot).</summary>
internal sealed class Placement
{
    private readonly double[] _origin;
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly double[] _zeros;
    private readonly Rotation? _rotation;
    private readonly bool _confine;
    private readonly int[] _integers;
    private readonly double[]? _periods;
    private readonly bool _adjusts;
    private readonly bool _reflects;

    /// <param name="problem">Gives the instance and the size of the shift.</param>
    /// <param name="lower">The box's lower corner.</param>
    /// <param name="upper">The box's upper corner.</param>
    /// <param name="optimum">The point to move and turn about; the box's centre if unknown.</param>
    /// <param name="confine">Whether the function may be evaluated only in the box.</param>
    /// <param name="frontCoordinates">For several objectives, how many of the first coordinates stay; null for one.</param>
    public Placement(Problem problem, double[] lower, double[] upper, double[]? optimum, bool confine, int? frontCoordinates = null)
    {
        // A penalty has no place among several objectives, so there the walls are mirrors.
        _reflects = confine && frontCoordinates is not null;
        _lower = [.. lower];
        _upper = [.. upper];
        _confine = confine;
        _integers = [.. problem.Integers];
        RandomSource instance = new RandomSource(problem.Instance).Fork(-problem.Dimension);
        RandomSource shifts = instance.Fork(1);
        _origin = new double[lower.Length];
        Pivot = new double[lower.Length];
        for (int d = 0; d < lower.Length; d++)
        {
            _origin[d] = optimum?[d] ?? ((lower[d] + upper[d]) / 2);
            double reach = problem.Shift * (upper[d] - lower[d]) / 2;
            Pivot[d] = shifts.Uniform(Math.Max(lower[d], _origin[d] - reach), Math.Min(upper[d], _origin[d] + reach));
        }

        // Where the optimum is unknown it may be near a wall, so what leaves the box on one side comes in on the other.
        _periods = optimum is null && !problem.Rotate ? [.. upper.Zip(lower, (high, low) => high - low)] : null;
        foreach (int d in _integers)
        {
            _lower[d] = Math.Ceiling(lower[d]);
            _upper[d] = Math.Floor(upper[d]);
            Pivot[d] = _origin[d] + Math.Truncate(Pivot[d] - _origin[d]);
            _periods?[d] = _upper[d] - _lower[d] + 1;
        }

        if (problem.Binary)
        {
            // With the period of 2, a step of 1 inverts a bit.
            _periods = [.. lower.Select(_ => 2.0)];
            RandomSource flips = instance.Fork(3);
            for (int d = 0; d < lower.Length; d++)
            {
                _origin[d] = optimum?[d] ?? 0;
                Pivot[d] = flips.Uniform() < problem.Shift / 2 ? 1 - _origin[d] : _origin[d];
            }
        }

        for (int d = 0; d < Math.Min(frontCoordinates ?? 0, lower.Length); d++)
        {
            _origin[d] = 0;
            Pivot[d] = 0;
        }

        _zeros = new double[lower.Length];
        _rotation = problem.Rotate ? new Rotation(lower.Length, instance.Fork(2)) : null;
        _adjusts = _confine || _integers.Length > 0 || _periods is not null;
    }

    /// <summary>Where the optimum is moved to.</summary>
    public double[] Pivot { get; }

    /// <summary>Writes the point at which to evaluate the function, and returns the penalty for lying outside its box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Map(ReadOnlySpan<double> x, Span<double> scratch, Span<double> mapped)
    {
        if (_rotation is null)
        {
            Translate(x, Pivot, _origin, mapped);
        }
        else
        {
            Rotate(_rotation, x, scratch, mapped);
        }

        return _adjusts ? Adjust(mapped) : 0;
    }

    /// <summary>result = (point − from) + to, for spans of equal length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Translate(ReadOnlySpan<double> point, double[] from, double[] to, Span<double> result)
    {
        ref double x = ref MemoryMarshal.GetReference(point);
        ref double minus = ref MemoryMarshal.GetArrayDataReference(from);
        ref double plus = ref MemoryMarshal.GetArrayDataReference(to);
        ref double y = ref MemoryMarshal.GetReference(result);
        nuint length = (uint)point.Length;
        nuint d = 0;
        for (nuint whole = length & ~(nuint)3; d < whole; d += 4)
        {
            Vector256<double> offset = Vector256.LoadUnsafe(ref x, d) - Vector256.LoadUnsafe(ref minus, d);
            (offset + Vector256.LoadUnsafe(ref plus, d)).StoreUnsafe(ref y, d);
        }

        if ((length & 2) != 0)
        {
            Vector128<double> offset = Vector128.LoadUnsafe(ref x, d) - Vector128.LoadUnsafe(ref minus, d);
            (offset + Vector128.LoadUnsafe(ref plus, d)).StoreUnsafe(ref y, d);
            d += 2;
        }

        if ((length & 1) != 0)
        {
            Unsafe.Add(ref y, d) = Unsafe.Add(ref x, d) - Unsafe.Add(ref minus, d) + Unsafe.Add(ref plus, d);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rotate(Rotation rotation, ReadOnlySpan<double> x, Span<double> scratch, Span<double> mapped)
    {
        Translate(x, Pivot, _zeros, scratch);
        rotation.Apply(scratch, _origin, mapped);
    }

    /// <summary>Rounds, wraps and confines the point as the problem needs, and returns the penalty.</summary>
    private double Adjust(Span<double> mapped)
    {
        foreach (int d in _integers)
        {
            mapped[d] = Math.Round(mapped[d]);
        }

        if (_periods is not null)
        {
            Wrap(mapped, _periods);
        }

        if (_reflects)
        {
            Reflect(mapped);
        }

        return _confine && !Kernels.IsInside(mapped, _lower, _upper) ? Confine(mapped) : 0;
    }

    private void Wrap(Span<double> mapped, double[] periods)
    {
        for (int d = 0; d < mapped.Length; d++)
        {
            double step = 0;
            if (mapped[d] < _lower[d])
            {
                step = periods[d];
            }
            else if (mapped[d] > _upper[d])
            {
                step = -periods[d];
            }

            mapped[d] += step;
        }
    }

    private void Reflect(Span<double> mapped)
    {
        for (int d = 0; d < mapped.Length; d++)
        {
            double wall = Math.Clamp(mapped[d], _lower[d], _upper[d]);
            mapped[d] = wall + (wall - mapped[d]);
        }
    }

    private double Confine(Span<double> mapped)
    {
        double penalty = 0;
        for (int d = 0; d < mapped.Length; d++)
        {
            double inside = Math.Clamp(mapped[d], _lower[d], _upper[d]);
            penalty += (mapped[d] - inside) * (mapped[d] - inside);
            mapped[d] = inside;
        }

        return penalty;
    }
}
