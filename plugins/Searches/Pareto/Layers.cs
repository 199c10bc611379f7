using System.Runtime.CompilerServices;

namespace PsoPlug.Searches;

/// <summary>NSGA-II's selection: points are sorted into layers of which each dominates the next, and within one by crowding distance.</summary>
internal sealed class Layers(int capacity, int objectives)
{
    private const int None = -1;

    private readonly double[] _values = new double[capacity * objectives];
    private readonly Entry[] _entries = new Entry[capacity];
    private readonly int[] _layerOf = new int[capacity];
    private readonly double[] _crowding = new double[capacity];
    private readonly bool[] _isSelected = new bool[capacity];

    // Each layer is a chain, from the point that was added last.
    private readonly int[] _lastOf = new int[capacity];
    private readonly int[] _before = new int[capacity];
    private int _layers;

    public bool IsSelected(int point) => _isSelected[point];

    public (int Layer, double Crowding) StandingOf(int point) => (_layerOf[point], _crowding[point]);

    public void Select(ReadOnlySpan<Fitness> pool, int wanted, Swarm swarm)
    {
        Array.Clear(_isSelected);
        Array.Clear(_crowding);
        _layers = 0;
        SortFeasible(pool, swarm);
        SortInfeasible(pool);
        for (int layer = 0; wanted > 0; layer++)
        {
            wanted -= SelectFrom(layer, wanted, pool[_lastOf[layer]].IsFeasible);
        }
    }

    /// <summary>The efficient sort of Zhang et al. (2015): in lexical order, a point can be dominated only by those before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortFeasible(ReadOnlySpan<Fitness> pool, Swarm swarm)
    {
        int count = 0;
        for (int i = 0; i < pool.Length; i++)
        {
            if (pool[i].IsFeasible)
            {
                swarm.Objectives(pool[i]).CopyTo(_values.AsSpan(i * objectives));
                _entries[count] = new Entry(_values[i * objectives], i);
                count++;
            }
        }

        Span<Entry> order = _entries.AsSpan(0, count);
        order.Sort();
        OrderTies(order);
        foreach (Entry entry in order)
        {
            int layer = 0;
            while (layer < _layers && Dominates(layer, entry.Point))
            {
                layer++;
            }

            Add(entry.Point, layer);
        }
    }

    /// <summary>Among points with the same first value, by insertion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OrderTies(Span<Entry> order)
    {
        for (int i = 1; i < order.Length; i++)
        {
            for (
                int j = i;
                j > 0 && order[j].Key == order[j - 1].Key && ValuesOf(order[j].Point).SequenceCompareTo(ValuesOf(order[j - 1].Point)) < 0;
                j--
            )
            {
                (order[j], order[j - 1]) = (order[j - 1], order[j]);
            }
        }
    }

    private void SortInfeasible(ReadOnlySpan<Fitness> pool)
    {
        int count = 0;
        for (int i = 0; i < pool.Length; i++)
        {
            if (!pool[i].IsFeasible)
            {
                _entries[count] = new Entry(pool[i].Violation, i);
                count++;
            }
        }

        _entries.AsSpan(0, count).Sort();
        for (int i = 0; i < count; i++)
        {
            bool ties = i > 0 && _entries[i].Key == _entries[i - 1].Key;
            Add(_entries[i].Point, ties ? _layers - 1 : _layers);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int point, int layer)
    {
        _before[point] = layer == _layers ? None : _lastOf[layer];
        _lastOf[layer] = point;
        _layerOf[point] = layer;
        _layers = Math.Max(_layers, layer + 1);
    }

    /// <summary>With two objectives, the last point of a layer is its best in the second, so it alone decides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Dominates(int layer, int point)
    {
        ReadOnlySpan<double> own = ValuesOf(point);
        for (int other = _lastOf[layer]; other != None; other = objectives == 2 ? None : _before[other])
        {
            ReadOnlySpan<double> others = ValuesOf(other);
            bool isBetter = false;
            bool isWorse = false;
            for (int m = 0; m < own.Length; m++)
            {
                isBetter |= others[m] < own[m];
                isWorse |= others[m] > own[m];
            }

            if (isBetter && !isWorse)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns how many it selects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SelectFrom(int layer, int wanted, bool isFeasible)
    {
        int count = 0;
        for (int point = _lastOf[layer]; point != None; point = _before[point])
        {
            _entries[count] = new Entry(0, point);
            count++;
        }

        Span<Entry> members = _entries.AsSpan(0, count);
        for (int m = objectives - 1; m >= 0 && isFeasible; m--)
        {
            AddGaps(members, m);
        }

        if (count > wanted)
        {
            foreach (ref Entry member in members)
            {
                member = new Entry(-_crowding[member.Point], member.Point);
            }

            members.Sort();
            members = members[..wanted];
        }

        foreach (Entry member in members)
        {
            _isSelected[member.Point] = true;
        }

        return members.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddGaps(Span<Entry> members, int objective)
    {
        foreach (ref Entry member in members)
        {
            member = new Entry(ValuesOf(member.Point)[objective], member.Point);
        }

        // With two objectives a layer is in order already, one way or the other.
        if (objectives > 2)
        {
            members.Sort();
        }

        double range = members[^1].Key - members[0].Key;
        _crowding[members[0].Point] = double.PositiveInfinity;
        _crowding[members[^1].Point] = double.PositiveInfinity;
        for (int i = 1; i < members.Length - 1 && range != 0; i++)
        {
            _crowding[members[i].Point] += (members[i + 1].Key - members[i - 1].Key) / range;
        }
    }

    private ReadOnlySpan<double> ValuesOf(int point) => _values.AsSpan(point * objectives, objectives);

    /// <summary>No two are equal, so the order does not depend on the sorting method.</summary>
    private readonly record struct Entry(double Key, int Point) : IComparable<Entry>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(Entry other)
        {
            if (Key == other.Key)
            {
                return Point - other.Point;
            }

            return Key < other.Key ? -1 : 1;
        }
    }
}
