using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>The limits that <see cref="Power"/> moves towards.</summary>
public enum PowerLimits
{
    /// <summary>The span of the particles' positions in the coordinate.</summary>
    Swarm,

    /// <summary>The bounds.</summary>
    Box,

    /// <summary>The vector's least and greatest coordinate.</summary>
    Vector,
}

/// <summary>The power mutation.</summary>
[Component(
    "power",
    "Moves x the share s = U^(1/index) of the way to l if (x − l) / (u − x) is below a uniform number, else to u.",
    Citation = "Wu and Zhong 2009, Particle swarm optimization based on power mutation",
    Inferred = "Built from eq. 11 to 14 of Si, Jana and Sil, who give no index. Their current search space [l, u] is read as the "
        + "span of the swarm in each coordinate, widened to hold x."
)]
public sealed class Power : IVectorMutation
{
    [Parameter("The index p of the distribution function s^p. The mean of s is p / (p + 1).", Min = 0.001)]
    public double Index { get; set; } = 0.25;

    [Parameter("l and u: the swarm's span in the coordinate, the box, or the vector's least and greatest coordinate.")]
    public PowerLimits Limits { get; set; }

    /// <inheritdoc/>
    public void Mutate(Span<double> x, PointContext context)
    {
        Interval ofVector = Limits == PowerLimits.Vector ? Interval.Of(x) : default;
        for (int d = 0; d < x.Length; d++)
        {
            (double lower, double upper) = Limits switch
            {
                PowerLimits.Swarm => Interval.Of(context.Swarm, d).Including(x[d]),
                PowerLimits.Box => new Interval(context.Lower[d], context.Upper[d]),
                _ => ofVector,
            };

            // Multiplied out, as u − x may be zero.
            double limit = x[d] - lower < context.Random.Uniform() * (upper - x[d]) ? lower : upper;
            x[d] += (limit - x[d]) * PortableMath.Pow(context.Random.Uniform(), 1 / Index);
        }
    }
}
