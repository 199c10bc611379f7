namespace PsoPlug.Topologies;

/// <summary>A ring with shortcuts.</summary>
[Component(
    "small-world",
    "A ring in which each link has, by chance, one end moved to a random particle.",
    Citation = "Watts and Strogatz 1998, Collective dynamics of 'small-world' networks",
    Inferred = "The graph is drawn once for each swarm. A link whose new end would give a loop, a link of the ring or a "
        + "second link stays where it was."
)]
public sealed class SmallWorld : ITopology
{
    private Links _links = null!;
    private bool _drawn;

    [Parameter("The neighbours on each side, before links are moved.", Min = 1, Max = 1000, Constant = true)]
    public int Radius { get; set; } = 2;

    [Parameter("The chance that a link is moved.", Min = 0, Max = 1, Constant = true)]
    public double Rewiring { get; set; } = 0.1;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _links = new Links(swarm.Size, 2L * swarm.Size * Math.Min(Radius, swarm.Size / 2));
        _drawn = false;
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        if (_drawn)
        {
            return;
        }

        _drawn = true;
        for (int step = 1; step <= Math.Min(Radius, swarm.Size / 2); step++)
        {
            for (int i = 0; i < swarm.Size; i++)
            {
                // A shortcut may not join neighbours of the ring, whose own link may be still to come.
                int gap = random.Uniform() < Rewiring ? random.Below(swarm.Size) : 0;
                bool isShortcut = Math.Min(gap, swarm.Size - gap) > Radius && !_links.Has(i, (i + gap) % swarm.Size);
                int other = (i + (isShortcut ? gap : step)) % swarm.Size;
                _links.Add(i, other);
                _links.Add(other, i);
            }
        }
    }

    /// <inheritdoc/>
    public ReadOnlySpan<int> Neighbours(int particle) => _links.InformantsOf(particle);
}
