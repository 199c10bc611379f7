using System.Runtime.CompilerServices;

namespace PsoPlug;

/// <summary>
/// The order of a run with several objectives. It keeps the values of every feasible point, as a component may hold any fitness
/// for as long as it likes, and a fitness has room only for the number of its row.
/// </summary>
internal sealed class Dominance(int objectives) : FitnessOrder
{
    private const int BlockBits = 10;
    private const int BlockRows = 1 << BlockBits;

    private readonly List<double[]> _blocks = [];
    private long _rows;

    public int Objectives => objectives;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fitness Add(ReadOnlySpan<double> values)
    {
        if (_rows % BlockRows == 0)
        {
            _blocks.Add(new double[BlockRows * objectives]);
        }

        values.CopyTo(RowAt(_rows));
        _rows++;
        return Fitness.OfRow(_rows - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> ValuesOf(Fitness fitness) => fitness.HasSeveral ? RowAt(fitness.Row) : [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool IsBetter(Fitness a, Fitness b)
    {
        if (!a.HasSeveral || !b.HasSeveral)
        {
            return a.HasSeveral || (!b.HasSeveral && a.IsBetterByDeb(b));
        }

        ReadOnlySpan<double> own = RowAt(a.Row);
        ReadOnlySpan<double> other = RowAt(b.Row);
        bool isBetter = false;
        bool isWorse = false;
        for (int m = 0; m < own.Length; m++)
        {
            isBetter |= own[m] < other[m];
            isWorse |= own[m] > other[m];
        }

        return isBetter && !isWorse;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> RowAt(long row) => _blocks[(int)(row >> BlockBits)].AsSpan((int)(row & (BlockRows - 1)) * objectives, objectives);
}
