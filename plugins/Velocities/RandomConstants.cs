using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The velocity rule of SMPSO and OMOPSO.</summary>
[Component(
    "random-constants",
    "v = χ·(w·v + c1·r1·(p − x) + c2·r2·(g − x)), with w, c1, c2, r1 and r2 drawn once for each particle. With φ = c1 + c2, χ is 1 up "
        + "to φ = 4, and 2 / (2 − φ − √(φ² − 4φ)) above.",
    Citation = "Nebro, Durillo, García-Nieto, Coello Coello, Luna and Alba 2009, SMPSO: a new PSO-based metaheuristic for "
        + "multi-objective optimization",
    Inferred = "As in jMetal, χ keeps its sign, so it is negative wherever φ is above 4."
)]
public sealed class RandomConstants : IVelocityRule
{
    [Parameter("The smallest inertia weight.")]
    public double WMin { get; set; } = 0.1;

    [Parameter("The largest inertia weight.")]
    public double WMax { get; set; } = 0.1;

    [Parameter("The smallest c1 and c2.")]
    public double CMin { get; set; } = 1.5;

    [Parameter("The largest c1 and c2.")]
    public double CMax { get; set; } = 2.5;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        ReadOnlySpan<double> r = particle.Random.Uniforms(5);
        double w = WMin + ((WMax - WMin) * r[0]);
        double c1 = CMin + ((CMax - CMin) * r[1]);
        double c2 = CMin + ((CMax - CMin) * r[2]);
        double phi = c1 + c2;
        double chi = phi <= 4 ? 1 : 2 / (2 - phi - Math.Sqrt((phi * phi) - (4 * phi)));
        double own = chi * c1 * r[3];
        double social = chi * c2 * r[4];
        Span<double> v = particle.Velocity;
        v.Set((chi * w * v) + (own * (particle.Best - particle.Position)) + (social * (particle.NeighbourhoodBest - particle.Position)));
    }
}
