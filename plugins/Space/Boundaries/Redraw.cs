namespace PsoPlug.Space;

/// <summary>Draws the coordinate again.</summary>
[Component("random", "A coordinate outside the box is drawn again, uniformly between its bounds.")]
public sealed class Redraw : IBoundary
{
    [Parameter("What that coordinate of the velocity is multiplied by: 0 absorbs, 1 keeps it.")]
    public double VelocityFactor { get; set; }

    /// <inheritdoc/>
    public void Repair(Span<double> position, Span<double> velocity, PointContext context)
    {
        for (int d = 0; d < position.Length; d++)
        {
            if (position[d] < context.Lower[d] || position[d] > context.Upper[d])
            {
                position[d] = context.Random.Uniform(context.Lower[d], context.Upper[d]);
                velocity[d] *= VelocityFactor;
            }
        }
    }
}
