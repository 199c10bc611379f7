namespace PsoPlug.Velocities;

/// <summary>No momentum, and a kick for a coordinate at rest.</summary>
[Component(
    "hpso",
    "v = c1·r1·(p − x) + c2·r2·(g − x), and a coordinate that comes out as zero is drawn again, uniformly within ± kick.",
    Citation = "Ratnaweera, Halgamuge and Watson 2004, Self-organizing hierarchical particle swarm optimizer with "
        + "time-varying acceleration coefficients",
    Inferred = "Zero means exactly zero, unless a threshold is given."
)]
public sealed class Hierarchical : IVelocityRule
{
    [Parameter("The pull of the personal best.")]
    public double C1 { get; set; } = 2;

    [Parameter("The pull of the neighbourhood's best.")]
    public double C2 { get; set; } = 2;

    [Parameter("The reinitialisation velocity, as a share of the box's half-width.", Min = 0)]
    public double Kick { get; set; } = 1;

    [Parameter("The largest speed that counts as zero, as a share of the box's half-width.", Min = 0)]
    public double Threshold { get; set; }

    /// <inheritdoc/>
    public void Update(in Particle particle)
    {
        Attraction.Apply(particle, Attraction.Draw(particle), 0, C1, C2);
        Span<double> v = particle.Velocity;
        ReadOnlySpan<double> lower = particle.Swarm.Lower;
        ReadOnlySpan<double> upper = particle.Swarm.Upper;
        for (int d = 0; d < v.Length; d++)
        {
            double halfWidth = (upper[d] - lower[d]) / 2;
            if (Math.Abs(v[d]) <= Threshold * halfWidth)
            {
                v[d] = Kick * halfWidth * particle.Random.Uniform(-1, 1);
            }
        }
    }
}
