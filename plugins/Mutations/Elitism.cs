using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>Copies the best particles over the worst.</summary>
[Component(
    "elitism",
    "The worst particles take the positions and velocities of as many of the best. It costs no evaluation.",
    Citation = "Jiao, Liu and Liu 2008, Elite particle swarm optimization with mutation",
    Inferred = "Built from outlines, which give no share. Particles rank by present value, and the kth worst copies the kth best."
)]
public sealed class Elitism : ISwarmMutation
{
    private Ranking _ranking = new(0);

    [Parameter("The share of the swarm that is replaced, rounded down to whole particles.", Min = 0, Max = 0.5)]
    public double Share { get; set; } = 0.5;

    [Parameter("Whether personal bests are copied too. If not, a particle keeps its own unless the new position is better.")]
    public bool CopyBests { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _ranking = new Ranking(swarm.Size);

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        for (int i = 0; i < swarm.Size; i++)
        {
            _ranking.Fitnesses[i] = swarm.Fitness(i);
        }

        ReadOnlySpan<int> bestFirst = _ranking.Sort(swarm.Size);

        // The allowance keeps a product such as 0.29 × 100 from rounding down to 28.
        int count = (int)((Share * swarm.Size) + 1e-9);
        for (int k = 0; k < count; k++)
        {
            int elite = bestFirst[k];
            int poor = bestFirst[swarm.Size - 1 - k];
            swarm.Velocity(elite).CopyTo(control.Velocity(poor));
            control.Place(poor, swarm.Position(elite), swarm.Fitness(elite));
            if (CopyBests)
            {
                control.SetBest(poor, swarm.Best(elite), swarm.BestFitness(elite));
            }
        }
    }
}
