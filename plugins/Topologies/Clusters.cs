namespace PsoPlug.Topologies;

/// <summary>Cliques with gateways.</summary>
[Component(
    "clusters",
    "The swarm is cut into cliques, and each two cliques are joined by one link.",
    Citation = "Mendes, Kennedy and Neves 2004, The fully informed particle swarm: simpler, maybe better",
    Inferred = "The source has four cliques of five. Here sizes differ by at most one, and member b of clique a is "
        + "linked to member a of clique b, counting round a small clique."
)]
public sealed class Clusters : ITopology
{
    private int[] _neighbours = [];

    [Parameter("The number of cliques. One, or one for each particle, gives the star.", Min = 1)]
    public int Count { get; set; } = 4;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _neighbours = new int[swarm.Size];

    /// <inheritdoc/>
    public ReadOnlySpan<int> Neighbours(int particle)
    {
        int count = Math.Min(Count, _neighbours.Length);
        int own = (int)((long)particle * count / _neighbours.Length);
        (int first, int members) = Clique(own, count);
        for (int member = 0; member < members; member++)
        {
            _neighbours[member] = first + member;
        }

        int found = members;
        for (int other = particle - first; other < count; other += members)
        {
            if (other != own)
            {
                (int itsFirst, int itsMembers) = Clique(other, count);
                _neighbours[found] = itsFirst + (own % itsMembers);
                found++;
            }
        }

        return _neighbours.AsSpan(0, found);
    }

    private (int First, int Members) Clique(int clique, int count)
    {
        int FirstOf(long index) => (int)(((index * _neighbours.Length) + count - 1) / count);
        return (FirstOf(clique), FirstOf(clique + 1) - FirstOf(clique));
    }
}
