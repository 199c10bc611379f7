using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Space;

/// <summary>Stops at the wall.</summary>
[Component("clamp", "A coordinate outside the box is put on the wall.")]
public sealed class Clamp : IBoundary
{
    [Parameter("What that coordinate of the velocity is multiplied by: 0 absorbs, 1 keeps it, −0.5 bounces.")]
    public double VelocityFactor { get; set; }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Repair(Span<double> position, Span<double> velocity, PointContext context)
    {
        ReadOnlySpan<double> lower = context.Lower;
        ReadOnlySpan<double> upper = context.Upper;
        int d = 0;
        for (; d <= position.Length - 4; d += 4)
        {
            Vector256<double> x = Vector256.Create<double>(position.Slice(d, 4));
            Vector256<double> low = Vector256.Create(lower.Slice(d, 4));
            Vector256<double> high = Vector256.Create(upper.Slice(d, 4));
            Vector256<double> below = Vector256.LessThan(x, low);
            Vector256<double> outside = below | Vector256.GreaterThan(x, high);
            if (outside.ExtractMostSignificantBits() != 0)
            {
                Vector256<double> v = Vector256.Create<double>(velocity.Slice(d, 4));
                Vector256.ConditionalSelect(outside, Vector256.ConditionalSelect(below, low, high), x).CopyTo(position[d..]);
                Vector256.ConditionalSelect(outside, v * VelocityFactor, v).CopyTo(velocity[d..]);
            }
        }

        for (; d < position.Length; d++)
        {
            if (position[d] < lower[d] || position[d] > upper[d])
            {
                position[d] = position[d] < lower[d] ? lower[d] : upper[d];
                velocity[d] *= VelocityFactor;
            }
        }
    }
}
