using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PsoPlug;

/// <summary>One objective of a front. It keeps the members in order, so that crowding distances never need a sort.</summary>
internal sealed class FrontColumn
{
    private readonly int[] _order;

    public FrontColumn(int room)
    {
        _order = new int[room];
        Gaps = new double[room];
        Values = new double[room];
        Array.Fill(Values, double.NaN);
    }

    /// <summary>By member. The rest is NaN, which fails every comparison.</summary>
    public double[] Values { get; }

    /// <summary>By member: the distance between its two neighbours.</summary>
    public double[] Gaps { get; }

    public double Range(int count) => count == 0 ? 0 : Values[_order[count - 1]] - Values[_order[0]];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double value, int count)
    {
        // Counting with vectors is quicker than a binary search, whose steps wait for each other.
        Vector256<long> below = Vector256<long>.Zero;
        ref double values = ref Values[0];
        for (nuint first = 0; first < (nuint)count; first += (nuint)Vector256<double>.Count)
        {
            below -= Vector256.LessThanOrEqual(Vector256.LoadUnsafe(ref values, first), Vector256.Create(value)).AsInt64();
        }

        int place = (int)Vector256.Sum(below);
        _order.AsSpan(place, count - place).CopyTo(_order.AsSpan(place + 1));
        _order[place] = count;
        Values[count] = value;
        MeasureGaps(place - 1, place + 1, count + 1);
    }

    /// <summary>The last member takes its number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int member, int count)
    {
        int last = count - 1;
        int place = _order.AsSpan(0, count).IndexOf(member);
        _order.AsSpan(place + 1, last - place).CopyTo(_order.AsSpan(place));
        MeasureGaps(place - 1, place, last);
        if (member != last)
        {
            _order[_order.AsSpan(0, last).IndexOf(last)] = member;
            Values[member] = Values[last];
            Gaps[member] = Gaps[last];
        }

        Values[last] = double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MeasureGaps(int firstPlace, int lastPlace, int count)
    {
        for (int place = Math.Max(firstPlace, 0); place <= Math.Min(lastPlace, count - 1); place++)
        {
            bool isEnd = place == 0 || place == count - 1;
            Gaps[_order[place]] = isEnd ? double.PositiveInfinity : Values[_order[place + 1]] - Values[_order[place - 1]];
        }
    }
}
