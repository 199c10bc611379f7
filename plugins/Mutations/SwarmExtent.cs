using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>Steps that shrink with the swarm.</summary>
[Component(
    "swarm-extent",
    "x + (b − a)·U(0, 1), with [a, b] the span of the swarm in that coordinate.",
    Citation = "Tang and Zhao 2009, Particle swarm optimization with adaptive mutation",
    Inferred = "Built from eq. 15 and 16 of Si, Jana and Sil, in which every step is upwards."
)]
public sealed class SwarmExtent : ICoordinateMutation
{
    [Parameter("Whether to draw from U(−1, 1), so that steps go both ways.")]
    public bool Centred { get; set; }

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        (double a, double b) = Interval.Of(coordinate.Swarm, coordinate.Index);
        return x + ((b - a) * coordinate.Random.Uniform(Centred ? -1 : 0, 1));
    }
}
