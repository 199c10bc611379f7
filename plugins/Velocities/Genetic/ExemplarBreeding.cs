using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The genetic half of GL-PSO.</summary>
[Component(
    "exemplar-breeding",
    "Breeds the exemplars that the velocity rule gl-pso follows, by crossover of the personal bests, uniform mutation and selection. "
        + "It costs one evaluation a particle, and changes no particle.",
    Citation = GeneticLearning.Source,
    Inferred = "As in the authors' code, each exemplar is bred just before its particle next moves. An exemplar counts for the run's "
        + "best value, but never becomes a personal best.",
    Revision = 2
)]
public sealed class ExemplarBreeding : ISwarmMutation
{
    private List<Exemplar> _exemplars = [];
    private double[] _offspring = [];

    [Parameter("The chance that a coordinate of an offspring is drawn again, uniformly in the box.", Min = 0, Max = 1)]
    public double Redraw { get; set; } = 0.01;

    [Parameter("After more than this many failures in a row, an exemplar becomes a copy of a tournament's winner.", Min = 0)]
    public int StoppingGap { get; set; } = 7;

    [Parameter("The size of that tournament, as a share of the swarm.", Min = 0, Max = 1)]
    public double Tournament { get; set; } = 0.2;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _exemplars = [.. Enumerable.Range(0, swarm.Size).Select(_ => new Exemplar(swarm.Dimension))];
        _offspring = new double[swarm.Dimension];
        swarm.Shared<Exemplars>().OfParticles = _exemplars;
        swarm.Shared<Exemplars>().Breeder = this;
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle)
    {
        _exemplars.RemoveAt(particle);
        return true;
    }

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        for (int i = 0; i < _exemplars.Count && control.CanEvaluate; i++)
        {
            // The rule gl-pso breeds it in time. Under any other rule it is still due from the last iteration.
            if (_exemplars[i].IsDue)
            {
                Breed(control.Swarm, i, control.Random);
                Select(_exemplars[i], control.Evaluate(_offspring), control.Random);
            }

            _exemplars[i].IsDue = true;
        }
    }

    internal void BreedFor(in Particle particle)
    {
        _exemplars[particle.Index].IsDue = false;
        Breed(particle.Swarm, particle.Index, particle.Random);
        Select(_exemplars[particle.Index], particle.Evaluate(_offspring), particle.Random);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Breed(Swarm swarm, int particle, RandomSource random)
    {
        ReadOnlySpan<double> p = swarm.Best(particle);
        ReadOnlySpan<double> g = swarm.Best(swarm.Leader);
        Fitness own = swarm.BestFitness(particle);
        for (int d = 0; d < _offspring.Length; d++)
        {
            int mate = random.Below(swarm.Size);
            if (particle == swarm.Leader || swarm.BestFitness(mate).IsBetterThan(own))
            {
                _offspring[d] = swarm.Best(mate)[d];
            }
            else
            {
                double r = random.Uniform();
                _offspring[d] = (r * p[d]) + ((1 - r) * g[d]);
            }

            if (random.Uniform() < Redraw)
            {
                _offspring[d] = random.Uniform(swarm.Lower[d], swarm.Upper[d]);
            }
        }
    }

    private void Select(Exemplar exemplar, Fitness offspring, RandomSource random)
    {
        if (!exemplar.IsBred || offspring.IsBetterThan(exemplar.Fitness))
        {
            exemplar.Become(_offspring, offspring, failures: 0);
            return;
        }

        exemplar.Failures++;
        if (exemplar.Failures > StoppingGap)
        {
            // As in the authors' code, the copy takes the winner's count of failures too.
            exemplar.Failures = 0;
            Exemplar winner = HoldTournament(random);
            exemplar.Become(winner.Point, winner.Fitness, winner.Failures);
        }
    }

    private Exemplar HoldTournament(RandomSource random)
    {
        Exemplar winner = _exemplars[random.Below(_exemplars.Count)];
        for (int entrants = 1; entrants < Math.Round(Tournament * _exemplars.Count); entrants++)
        {
            Exemplar rival = _exemplars[random.Below(_exemplars.Count)];
            if (rival.Fitness.IsBetterThan(winner.Fitness))
            {
                winner = rival;
            }
        }

        return winner;
    }
}
