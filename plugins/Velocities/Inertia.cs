using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The inertia-weight rule.</summary>
[Component("inertia", "v = w·v + c1·r1·(p − x) + c2·r2·(g − x).", Citation = "Shi and Eberhart 1998, A modified particle swarm optimizer")]
public sealed class Inertia : IVelocityRule
{
    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.7298;

    [Parameter("The pull of the personal best.")]
    public double C1 { get; set; } = 1.49618;

    [Parameter("The pull of the neighbourhood's best.")]
    public double C2 { get; set; } = 1.49618;

    /// <inheritdoc cref="IVelocityRule.Update"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update(in Particle particle) => Attraction.Apply(particle, Attraction.Draw(particle), W, C1, C2);

    // The compiler would reach the public method through a stub, which costs the hot loop a call.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IVelocityRule.Update(in Particle particle) => Update(particle);
}
