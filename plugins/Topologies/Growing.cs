namespace PsoPlug.Topologies;

/// <summary>From the ring to the star.</summary>
[Component(
    "growing",
    "A ring whose radius grows evenly with the budget spent, from 1 until it takes in the whole swarm.",
    Citation = "Suganthan 1999, Particle swarm optimiser with neighbourhood operator",
    Inferred = "Neighbours are near in index; the source also takes those near in space."
)]
public sealed class Growing : ITopology
{
    private readonly Ring _ring = new();

    [Parameter("The share of the budget at which the topology has become the star.", Min = 0, Max = 1)]
    public double FullAt { get; set; } = 0.8;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _ring.Start(swarm);

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        double grown = swarm.Progress < FullAt ? swarm.Progress / FullAt : 1;
        _ring.Radius = 1 + (int)(Math.Max((swarm.Size / 2) - 1, 0) * grown);
    }

    /// <inheritdoc/>
    public ReadOnlySpan<int> Neighbours(int particle) => _ring.Neighbours(particle);
}
