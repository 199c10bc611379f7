using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The constriction rule.</summary>
[Component(
    "constriction",
    "v = χ·(v + φ1·r1·(p − x) + φ2·r2·(g − x)), with χ = 2 / (φ − 2 + √(φ² − 4φ)) and φ = φ1 + φ2.",
    Citation = "Clerc and Kennedy 2002, The particle swarm: explosion, stability, and convergence in a multidimensional complex space"
)]
public sealed class Constriction : IVelocityRule
{
    private double _chi;

    [Parameter("The pull of the personal best.")]
    public double Phi1 { get; set; } = 2.05;

    [Parameter("The pull of the neighbourhood's best.")]
    public double Phi2 { get; set; } = 2.05;

    [Parameter("The constriction factor, if it is not to follow from φ.")]
    public double? Chi { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _chi = Chi ?? Factor(Phi1 + Phi2);
        if (Chi is null && Phi1 + Phi2 < 4)
        {
            throw new SettingException(
                FormattableString.Invariant(
                    $"constriction needs phi1 + phi2 of at least 4, but has {Phi1 + Phi2}. Raise them, give chi, or use inertia."
                )
            );
        }
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random) => _chi = Chi ?? Factor(Phi1 + Phi2);

    /// <inheritdoc cref="IVelocityRule.Update"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update(in Particle particle) => Attraction.Apply(particle, Attraction.Draw(particle), _chi, _chi * Phi1, _chi * Phi2);

    // The compiler would reach the public method through a stub, which costs the hot loop a call.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IVelocityRule.Update(in Particle particle) => Update(particle);

    /// <summary>Clerc and Kennedy's χ, which is 1 for φ up to 4.</summary>
    internal static double Factor(double phi) => phi > 4 ? 2 / (phi - 2 + Math.Sqrt((phi * phi) - (4 * phi))) : 1;
}
