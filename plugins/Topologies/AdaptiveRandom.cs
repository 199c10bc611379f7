namespace PsoPlug.Topologies;

/// <summary>The random links of Standard PSO.</summary>
[Component(
    "adaptive-random",
    "Each particle informs itself and k drawn at random; the links are drawn again after an iteration without a better global best.",
    Citation = "Clerc, Standard PSO 2007 and 2011 (reference code)",
    Inferred = "The k are drawn with replacement. The reference code tosses a coin for every pair, which gives each "
        + "neighbourhood the same distribution."
)]
public sealed class AdaptiveRandom : ITopology
{
    private Links _links = null!;
    private bool _drawn;

    [Parameter("How many particles each one informs, at most.", Min = 0, Max = 1000, Constant = true)]
    public int K { get; set; } = 3;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _links = new Links(swarm.Size, (long)swarm.Size * K);
        _drawn = false;
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        if (_drawn && swarm.Stagnation == 0)
        {
            return;
        }

        _drawn = true;
        _links.Clear();
        for (int informant = 0; informant < swarm.Size; informant++)
        {
            for (int k = 0; k < K; k++)
            {
                _links.Add(informant, random.Below(swarm.Size));
            }
        }
    }

    /// <inheritdoc/>
    public ReadOnlySpan<int> Neighbours(int particle) => _links.InformantsOf(particle);
}
