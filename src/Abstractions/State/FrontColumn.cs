using System.Runtime.CompilerServices;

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
        int place = 0;
        for (int left = count; left > 0; )
        {
            // A binary search, with arithmetic in place of a branch that would be guessed wrong half the time.
            int half = (left + 1) / 2;
            place += half * (Values[_order[place + half - 1]] <= value ? 1 : 0);
            left /= 2;
        }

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
