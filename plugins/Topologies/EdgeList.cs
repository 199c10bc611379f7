namespace PsoPlug.Topologies;

/// <summary>The user's own graph.</summary>
[Component("edge-list", "Your own graph. Every particle also informs itself.")]
public sealed class EdgeList : ITopology
{
    private Links? _links;

    [Parameter(
        "Pairs of particles, from 0, such as [[0, 1], [1, 2]]. A swarm that shrinks loses the edges of its last places.",
        Required = true
    )]
    public int[][] Edges { get; set; } = [];

    [Parameter("Whether the first of a pair informs the second only, not the other way too.")]
    public bool Directed { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        bool isFirstSwarm = _links is null;
        _links = new Links(swarm.Size, 2L * Edges.Length);
        foreach (int[] edge in Edges)
        {
            if (edge.Length == 2 && edge.Min() >= 0 && edge.Max() < swarm.Size)
            {
                _links.Add(edge[0], edge[1]);
                if (!Directed)
                {
                    _links.Add(edge[1], edge[0]);
                }
            }
            else if (isFirstSwarm)
            {
                string given = string.Join(", ", edge.Select(particle => FormattableString.Invariant($"{particle}")));
                throw new SettingException(
                    FormattableString.Invariant($"An edge must be two particles from 0 to {swarm.Size - 1}, but one is [{given}]. ")
                        + "Change it, or the number of particles."
                );
            }
        }
    }

    /// <inheritdoc/>
    public ReadOnlySpan<int> Neighbours(int particle) => _links!.InformantsOf(particle);
}
