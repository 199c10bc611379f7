namespace PsoPlug.Space;

/// <summary>Treats the box as a torus.</summary>
[Component("wrap", "A coordinate that leaves the box by one wall comes back in by the opposite one.")]
public sealed class Wrap : IBoundary
{
    [Parameter("What that coordinate of the velocity is multiplied by: 1 keeps it, 0 absorbs.")]
    public double VelocityFactor { get; set; } = 1;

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
                double range = upper - lower;
                double overshoot = x < lower ? lower - x : x - upper;
                double wrapped = x < lower ? upper - (overshoot % range) : lower + (overshoot % range);
                position[d] = range > 0 ? wrapped : lower;
                velocity[d] *= VelocityFactor;
            }
        }
    }
}
