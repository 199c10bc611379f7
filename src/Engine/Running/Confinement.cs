using System.Runtime.CompilerServices;
using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>
/// Applies the boundary handler, and keeps the promise of finite points in the box whatever the handler does. Each method
/// says whether the point may then be evaluated.
/// </summary>
internal sealed class Confinement(Box box, Swarm swarm, IBoundary boundary, RandomSource random)
{
    private readonly double[] _lower = box.Lower;
    private readonly double[] _upper = box.Upper;
    private readonly double[] _scratchVelocity = new double[swarm.Dimension];

    /// <summary>Whether every point is rounded to bits, which then needs no boundary handler.</summary>
    public bool KeepsBits { get; init; }

    /// <summary>Whether a coordinate has been NaN or infinite, which a sound component never makes it.</summary>
    public bool HasMetNonFinite { get; private set; }

    /// <summary>For a point that is not a particle's position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AdmitTrial(Span<double> point, int particle)
    {
        if (IsInside(point))
        {
            return true;
        }

        Array.Clear(_scratchVelocity);
        return AdmitOutsider(point, _scratchVelocity, particle);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Admit(Span<double> position, Span<double> velocity, int particle) =>
        IsInside(position) || AdmitOutsider(position, velocity, particle);

    /// <summary>For a position that is known to be outside the box or not finite.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public bool AdmitOutsider(Span<double> position, Span<double> velocity, int particle)
    {
        MakeFinite(position, velocity, particle);
        if (KeepsBits)
        {
            foreach (ref double x in position)
            {
                x = x > 0.5 ? 1 : 0;
            }

            return true;
        }

        boundary.Repair(position, velocity, new PointContext(swarm, random, particle, _lower, _upper));
        if (!boundary.Confines)
        {
            return boundary.EvaluatesOutside || IsInside(position);
        }

        if (!IsInside(position))
        {
            MakeFinite(position, velocity, particle);
            Kernels.Clamp(position, _lower, _upper);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInside(ReadOnlySpan<double> point) => !KeepsBits && Kernels.IsInside(point, _lower, _upper);

    /// <summary>An infinite coordinate goes to its wall, and NaN to the personal best; either stops there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeFinite(Span<double> position, Span<double> velocity, int particle)
    {
        for (int d = Kernels.FirstNonFinite(position); d < position.Length; d++)
        {
            if (!double.IsFinite(position[d]))
            {
                position[d] = Math.Clamp(double.IsNaN(position[d]) ? swarm.Best(particle)[d] : position[d], _lower[d], _upper[d]);
                velocity[d] = 0;
                HasMetNonFinite = true;
            }
        }
    }
}
