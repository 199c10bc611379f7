using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PsoPlug;

/// <summary>Points of which none dominates or equals another. Smaller values are better. A member's number changes when another leaves.</summary>
public sealed class ParetoFront
{
    private const int Lanes = 4;

    private readonly FrontColumn[] _columns;
    private readonly double[][] _positions;
    private readonly Fitness[] _fitnesses;
    private readonly double[] _crowding;
    private readonly int[] _dominated;
    private bool _knowsCrowding;

    internal ParetoFront(int objectives, int capacity)
    {
        int room = (capacity + Lanes - 1) / Lanes * Lanes;
        _columns = new FrontColumn[objectives];
        for (int m = 0; m < objectives; m++)
        {
            _columns[m] = new FrontColumn(room);
        }

        _positions = new double[room][];
        _fitnesses = new Fitness[room];
        _crowding = new double[room];
        _dominated = new int[room];
    }

    /// <summary>The number of members.</summary>
    public int Count { get; private set; }

    /// <summary>The number of objectives.</summary>
    public int ObjectiveCount => _columns.Length;

    /// <summary>How often a member has come or gone. What was worked out from the members holds while this stays the same.</summary>
    public long Changes { get; private set; }

    /// <summary>
    /// Each member's crowding distance: the sum, over the objectives, of the gap between its neighbours as a share of that objective's
    /// range. It is infinite at the ends.
    /// </summary>
    public ReadOnlySpan<double> Crowding
    {
        get
        {
            if (!_knowsCrowding)
            {
                SumGaps();
            }

            return _crowding.AsSpan(0, Count);
        }
    }

    /// <summary>Each member's value in one objective, negated if that is maximised.</summary>
    public ReadOnlySpan<double> Objective(int objective) => _columns[objective].Values.AsSpan(0, Count);

    /// <summary>Where a member is.</summary>
    public ReadOnlySpan<double> Position(int member) => _positions.AsSpan(0, Count)[member];

    /// <summary>The first member with the smallest crowding distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int MostCrowded()
    {
        ReadOnlySpan<double> crowding = Crowding;
        Vector256<double> least = Vector256.Create(double.PositiveInfinity);
        _crowding.AsSpan(Count).Fill(double.PositiveInfinity);
        for (int first = 0; first < Count; first += Lanes)
        {
            least = Vector256.MinNative(least, Vector256.Create(_crowding, first));
        }

        long bits = BitConverter.DoubleToInt64Bits(Math.Min(Math.Min(least[0], least[1]), Math.Min(least[2], least[3])));
        return MemoryMarshal.Cast<double, long>(crowding).IndexOf(bits);
    }

    internal Fitness FitnessOf(int member) => _fitnesses[member];

    /// <summary>Takes the point as the last member, unless one is as good in every objective. There must be room for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal bool Offer(ReadOnlySpan<double> values, ReadOnlySpan<double> position, Fitness fitness)
    {
        int dominated = 0;
        for (int first = 0; first < Count; first += Lanes)
        {
            Vector256<double> noWorse = Vector256<double>.AllBitsSet;
            Vector256<double> noBetter = noWorse;
            for (int m = 0; m < _columns.Length; m++)
            {
                Vector256<double> members = Vector256.Create(_columns[m].Values, first);
                noWorse &= Vector256.LessThanOrEqual(members, Vector256.Create(values[m]));
                noBetter &= Vector256.GreaterThanOrEqual(members, Vector256.Create(values[m]));
            }

            if (noWorse.ExtractMostSignificantBits() != 0)
            {
                return false;
            }

            for (uint lanes = noBetter.ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
            {
                _dominated[dominated] = first + (int)uint.TrailingZeroCount(lanes);
                dominated++;
            }
        }

        // From the back, as the last member takes the place of one that goes.
        for (int i = dominated - 1; i >= 0; i--)
        {
            Remove(_dominated[i]);
        }

        Add(values, position, fitness);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Remove(int member)
    {
        foreach (FrontColumn column in _columns)
        {
            column.Remove(member, Count);
        }

        Count--;
        (_positions[member], _positions[Count]) = (_positions[Count], _positions[member]);
        _fitnesses[member] = _fitnesses[Count];
        NoteChange();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ReadOnlySpan<double> values, ReadOnlySpan<double> position, Fitness fitness)
    {
        for (int m = 0; m < _columns.Length; m++)
        {
            _columns[m].Add(values[m], Count);
        }

        _positions[Count] ??= new double[position.Length];
        position.CopyTo(_positions[Count]);
        _fitnesses[Count] = fitness;
        Count++;
        NoteChange();
    }

    private void NoteChange()
    {
        Changes++;
        _knowsCrowding = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumGaps()
    {
        Array.Clear(_crowding);
        foreach (FrontColumn column in _columns)
        {
            double range = column.Range(Count);
            double scale = 1 / range;
            for (int first = 0; first < Count && double.IsNormal(range); first += Lanes)
            {
                (Vector256.Create(_crowding, first) + (Vector256.Create(column.Gaps, first) * scale)).CopyTo(_crowding, first);
            }
        }

        _knowsCrowding = true;
    }
}
