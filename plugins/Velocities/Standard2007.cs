namespace PsoPlug.Velocities;

/// <summary>The rule of Standard PSO 2007.</summary>
[Component(
    "spso-2007",
    "v = w·v + c·r1·(p − x) + c·r2·(g − x), without the last term for a particle that is its neighbourhood's best.",
    Citation = "Clerc, Standard PSO 2007 (reference code)",
    Inferred = "The reference code's experimental rotation option is not provided."
)]
public sealed class Standard2007 : IVelocityRule
{
    internal const double StandardW = 1 / (2 * Ln2);
    internal const double StandardC = 0.5 + Ln2;
    private const double Ln2 = 0.6931471805599453;

    [Parameter("The inertia weight, 1 / (2 ln 2) in the standard.")]
    public double W { get; set; } = StandardW;

    [Parameter("The pull of each best, 1/2 + ln 2 in the standard.")]
    public double C { get; set; } = StandardC;

    /// <inheritdoc/>
    public void Update(in Particle particle) =>
        Attraction.Apply(particle, Attraction.Draw(particle), W, C, particle.Guide == particle.Index ? 0 : C);
}
