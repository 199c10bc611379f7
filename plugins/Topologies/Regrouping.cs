namespace PsoPlug.Topologies;

/// <summary>The dynamic subswarms of DMS-PSO.</summary>
[Component(
    "regrouping",
    "The swarm is dealt at random into small groups that do not inform each other, and is dealt again every few iterations.",
    Citation = "Liang and Suganthan 2005, Dynamic multi-swarm particle swarm optimizer",
    Inferred = "Particles that are left over join the last group."
)]
public sealed class Regrouping : ITopology
{
    // The groups are consecutive slices of the order.
    private int[] _order = [];
    private int[] _placeOf = [];
    private long _nextDeal;
    private bool _isStar;

    [Parameter("The particles in a group.", Min = 1)]
    public int Size { get; set; } = 3;

    [Parameter("The iterations between deals.", Min = 1)]
    public int Period { get; set; } = 5;

    [Parameter("The share of the budget from which the topology is the star.", Min = 0, Max = 1)]
    public double StarFrom { get; set; } = 0.9;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _order = [.. Enumerable.Range(0, swarm.Size)];
        _placeOf = [.. _order];
        _nextDeal = 0;
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        _isStar = swarm.Progress >= StarFrom;
        if (swarm.Iteration < _nextDeal)
        {
            return;
        }

        _nextDeal = swarm.Iteration + Period;
        random.Shuffle<int>(_order);
        for (int place = 0; place < _order.Length; place++)
        {
            _placeOf[_order[place]] = place;
        }
    }

    /// <inheritdoc/>
    public ReadOnlySpan<int> Neighbours(int particle)
    {
        if (_isStar)
        {
            return _order;
        }

        int lastGroup = Math.Max((_order.Length / Size) - 1, 0);
        int group = Math.Min(_placeOf[particle] / Size, lastGroup);
        return group == lastGroup ? _order.AsSpan(group * Size) : _order.AsSpan(group * Size, Size);
    }
}
