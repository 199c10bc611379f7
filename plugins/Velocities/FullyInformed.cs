using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>Every neighbour pulls.</summary>
[Component(
    "fips",
    "v = χ·(v + Σ U(0, φ/K)·(pₖ − x)) over the personal bests pₖ of all K neighbours, with χ as in constriction.",
    Citation = "Mendes, Kennedy and Neves 2004, The fully informed particle swarm: simpler, maybe better",
    Inferred = "This is the unweighted form. A particle with no other neighbour follows its own best."
)]
public sealed class FullyInformed : IVelocityRule
{
    [Parameter("The sum of the neighbours' largest pulls.")]
    public double Phi { get; set; } = 4.1;

    [Parameter("The constriction factor, if it is not to follow from φ.")]
    public double? Chi { get; set; }

    [Parameter("Whether a particle's own best pulls it too.")]
    public bool Self { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        if (Chi is null && Phi < 4)
        {
            throw new SettingException(FormattableString.Invariant($"fips needs phi of at least 4, but has {Phi}. Raise it, or give chi."));
        }
    }

    /// <inheritdoc/>
    public void Update(in Particle particle)
    {
        int others = particle.Neighbours.Length - (particle.Neighbours.Contains(particle.Index) ? 1 : 0);
        bool self = Self || others == 0;
        double pull = Phi / (self ? others + 1 : others);
        double chi = Chi ?? Constriction.Factor(Phi);
        if (self)
        {
            Pull(particle, particle.Index, pull);
        }

        foreach (int neighbour in particle.Neighbours)
        {
            if (neighbour != particle.Index)
            {
                Pull(particle, neighbour, pull);
            }
        }

        particle.Velocity.Set(chi * particle.Velocity);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pull(in Particle particle, int informant, double pull)
    {
        Span<double> v = particle.Velocity;
        ReadOnlySpan<double> r = particle.Random.Uniforms(v.Length);
        v.Set(v + (pull * r * (particle.Swarm.Best(informant) - particle.Position)));
    }
}
