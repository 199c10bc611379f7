using System.Runtime.CompilerServices;

namespace PsoPlug.Mutations;

/// <summary>A generation of classic differential evolution, on the personal bests.</summary>
[Component(
    "de",
    "DE/rand/1/bin: each personal best meets a trial that takes a + weight·(b − c), from three other personal bests, in a share of "
        + "its coordinates. A particle moves to a trial that is no worse.",
    Citation = "Storn and Price 1997, Differential evolution: a simple and efficient heuristic for global optimization over continuous "
        + "spaces",
    Inferred = "The source has no walls, so the boundary handler repairs the trials. In a swarm of fewer than four, a, b and c may repeat."
)]
public sealed class DifferentialEvolution : ISearch
{
    private readonly TrialBatch _trials = new();

    [Parameter("What the difference is multiplied by, F.", Min = 0)]
    public double Weight { get; set; } = 0.5;

    [Parameter("The chance CR that a coordinate of the trial is new. One always is.", Min = 0, Max = 1)]
    public double CrossoverRate { get; set; } = 0.9;

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public int FewestMembers => 4;

    /// <inheritdoc/>
    public int Members(int dimension) => 100;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _trials.Reserve(swarm.Size, swarm.Dimension);

    /// <inheritdoc/>
    public void Mutate(SwarmControl control) => Iterate(control);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        RandomSource random = control.Random;
        for (int i = 0; i < swarm.Size; i++)
        {
            int a = Selection.Other(random, swarm.Size, i);
            int b = Selection.Other(random, swarm.Size, i, a);
            int c = Selection.Other(random, swarm.Size, i, a, b);
            _trials[i].Set(swarm.Best(a) + (Weight * (swarm.Best(b) - swarm.Best(c))));
            Crossover.Binomial(_trials[i], swarm.Best(i), CrossoverRate, random);
        }

        int evaluated = _trials.Evaluate(control, swarm.Size);
        for (int i = 0; i < evaluated; i++)
        {
            Selection.KeepIfNoWorse(control, i, _trials[i], _trials.Fitnesses[i]);
        }
    }
}
