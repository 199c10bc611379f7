namespace PsoPlug.Velocities;

/// <summary>The mutation of adaptive PSO.</summary>
[Component(
    "elitist-learning",
    "While the swarm is converging, by the estimate of apso, one coordinate of a copy of the global best takes a normal step. "
        + "If better, the copy becomes the global best; if not, the worst particle moves to it.",
    Citation = AdaptiveInertia.Source,
    Inferred = "A coordinate that would leave the box is drawn again uniformly, which fits the paper's table XI. The worst particle "
        + "is the one with the worst present value, and it keeps its velocity.",
    Revision = 2
)]
public sealed class ElitistLearning : ISwarmMutation
{
    private EvolutionaryState _state = new();
    private double[] _trial = [];

    [Parameter("The step's standard deviation, as a share of the range. In APSO it falls from 1 to 0.1.", Min = 0)]
    public double Scale { get; set; } = 0.5;

    [Parameter("Acts in every iteration. That contradicts the paper's text and its table XI, but repeats its tables VI and VII.")]
    public bool Always { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _state = swarm.Shared<EvolutionaryState>();
        _state.Start(swarm);
        _trial = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        _state.Estimate(swarm, swarm.Iteration);
        if (_state.Phase != SearchPhase.Converging && !Always)
        {
            return;
        }

        swarm.Best(swarm.Leader).CopyTo(_trial);
        int d = control.Random.Below(swarm.Dimension);
        double step = Scale * (swarm.Upper[d] - swarm.Lower[d]) * control.Random.Gaussian();
        _trial[d] += step;
        if (_trial[d] < swarm.Lower[d] || _trial[d] > swarm.Upper[d])
        {
            _trial[d] = control.Random.Uniform(swarm.Lower[d], swarm.Upper[d]);
        }

        Fitness fitness = control.Evaluate(_trial);
        if (fitness.IsBetterThan(swarm.BestFitness(swarm.Leader)))
        {
            control.SetBest(swarm.Leader, _trial, fitness);
        }
        else
        {
            control.Place(WorstParticle(swarm), _trial, fitness);
        }
    }

    private static int WorstParticle(Swarm swarm)
    {
        int worst = 0;
        for (int i = 1; i < swarm.Size; i++)
        {
            if (swarm.Fitness(worst).IsBetterThan(swarm.Fitness(i)))
            {
                worst = i;
            }
        }

        return worst;
    }
}
