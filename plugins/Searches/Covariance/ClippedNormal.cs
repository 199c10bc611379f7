using System.Runtime.CompilerServices;

namespace PsoPlug.Searches;

/// <summary>
/// Evaluates a sample at the nearest point of the box, and ranks it lower by its squared distance from there (after Hansen,
/// Niederberger, Guzzella and Koumoutsakos 2009). The penalty is counted in ranks, not values, so that it serves under constraints.
/// </summary>
internal sealed class ClippedNormal : IBoxedNormal
{
    // The generations' worth of ranks that a sample loses if it lies as far outside as a typical step is long.
    private const double Penalty = 2.5;

    private readonly AdaptiveNormal _normal;
    private readonly Axis[] _axes;
    private readonly double[] _offsets;
    private readonly double[] _squaredExcess;
    private readonly (double Rank, int Sample)[] _penalised;
    private readonly int[] _order;

    public ClippedNormal(AdaptiveNormal normal, Swarm swarm, int[] free, double[] start, double[] units)
    {
        _normal = normal;
        _axes = Array.ConvertAll(free, d => new Axis(d, start[d], units[d], swarm.Lower[d], swarm.Upper[d]));
        _offsets = new double[Arithmetic.Padded(free.Length)];
        _squaredExcess = new double[normal.Samples];
        _penalised = new (double, int)[normal.Samples];
        _order = new int[normal.Samples];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(int sample, Span<double> point, RandomSource random)
    {
        _normal.Draw(sample, _offsets, random);
        double squares = 0;
        for (int k = 0; k < _axes.Length; k++)
        {
            Axis axis = _axes[k];
            double x = axis.Origin + (axis.Unit * _offsets[k]);
            if (x < axis.Lower || x > axis.Upper)
            {
                double wall = x < axis.Lower ? axis.Lower : axis.Upper;
                double excess = (x - wall) / axis.Unit;
                squares += excess * excess;
                x = wall;
            }

            point[axis.Index] = x;
        }

        _squaredExcess[sample] = squares;
    }

    public bool Learn(ReadOnlySpan<int> order)
    {
        if (Array.TrueForAll(_squaredExcess, squares => squares == 0))
        {
            return _normal.Learn(order);
        }

        double ranksPerSquare = Penalty * order.Length / _normal.MeanSquaredStep();
        for (int rank = 0; rank < order.Length; rank++)
        {
            _penalised[rank] = (rank + (ranksPerSquare * _squaredExcess[order[rank]]), order[rank]);
        }

        Array.Sort(_penalised);
        for (int rank = 0; rank < order.Length; rank++)
        {
            _order[rank] = _penalised[rank].Sample;
        }

        return _normal.Learn(_order);
    }

    private readonly record struct Axis(int Index, double Origin, double Unit, double Lower, double Upper);
}
