namespace PsoPlug.Space;

/// <summary>Mirrors at the wall.</summary>
[Component("reflect", "A coordinate outside the box is mirrored at the walls until it is inside.")]
public sealed class Reflect : IBoundary
{
    [Parameter("What that coordinate of the velocity is multiplied by, once however many walls it meets: −1 bounces, 0 absorbs.")]
    public double VelocityFactor { get; set; } = -1;

    /// <inheritdoc/>
    public void Repair(Span<double> position, Span<double> velocity, PointContext context)
    {
        for (int d = 0; d < position.Length; d++)
        {
            double x = position[d];
            double lower = context.Lower[d];
            double upper = context.Upper[d];
            if (x < lower || x > upper)
            {
                // Measured from the wall that was crossed, so that a small overshoot keeps its digits.
                double range = upper - lower;
                double overshoot = x < lower ? lower - x : x - upper;
                double beyond = range > 0 ? overshoot % (2 * range) : 0;
                double inwards = Math.Min(beyond, (2 * range) - beyond);
                position[d] = x < lower ? lower + inwards : upper - inwards;
                velocity[d] *= VelocityFactor;
            }
        }
    }
}
