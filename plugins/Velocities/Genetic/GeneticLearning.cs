using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The move of genetic learning PSO.</summary>
[Component(
    "gl-pso",
    "v = w·v + c·r·(e − x), where e is the exemplar that the mutation exemplar-breeding keeps for the particle.",
    Citation = GeneticLearning.Source,
    Inferred = "The swarm sits out its first iteration, after which that mutation first acts. Without it this is not "
        + "GL-PSO: e is then a random point between p and g."
)]
public sealed class GeneticLearning : IVelocityRule
{
    internal const string Source = "Gong et al. 2016, Genetic learning particle swarm optimization";

    private Exemplars _exemplars = new();
    private bool _isNewSwarm;

    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.7298;

    [Parameter("The pull of the exemplar.")]
    public double C { get; set; } = 1.49618;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _exemplars = swarm.Shared<Exemplars>();
        _isNewSwarm = true;
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        if (_isNewSwarm && _exemplars.OfParticles.Count > 0)
        {
            for (int i = 0; i < swarm.Size; i++)
            {
                swarm.SitOut(i);
            }
        }

        _isNewSwarm = false;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        ReadOnlySpan<double> e = ExemplarOf(particle);
        Span<double> v = particle.Velocity;
        v.Set((W * v) + (C * particle.Random.Uniforms(v.Length) * (e - particle.Position)));
    }

    private ReadOnlySpan<double> ExemplarOf(in Particle particle)
    {
        List<Exemplar> exemplars = _exemplars.OfParticles;
        if (exemplars.Count > 0 && exemplars[particle.Index].IsDue)
        {
            _exemplars.Breeder!.BreedFor(particle);
        }

        if (exemplars.Count > 0 && exemplars[particle.Index].IsBred)
        {
            return exemplars[particle.Index].Point;
        }

        Span<double> point = particle.Random.UniformVector(particle.Swarm.Dimension);
        point.Set(particle.NeighbourhoodBest + (point * (particle.Best - particle.NeighbourhoodBest)));
        return point;
    }
}
