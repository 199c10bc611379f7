using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PsoPlug.Searches.Arithmetic;

namespace PsoPlug.Searches;

/// <summary>Brings samples into the box through <see cref="SoftWalls"/>.</summary>
internal sealed class FoldedNormal : IBoxedNormal
{
    private const double WallMargin = 0.05;

    private readonly AdaptiveNormal _normal;
    private readonly int[] _free;
    private readonly FourAxes[] _axes;
    private readonly double[] _sample;

    public FoldedNormal(AdaptiveNormal normal, Swarm swarm, int[] free, double[] start)
    {
        _normal = normal;
        _free = free;
        _sample = new double[Padded(free.Length)];
        _axes = new FourAxes[_sample.Length / Lanes];
        for (int i = 0; i < _axes.Length; i++)
        {
            Vector256<double> unit = OfFourAxes(i, d => BoxGeometry.Unit(swarm, d));
            var walls = new SoftWalls(OfFourAxes(i, d => swarm.Lower[d]), OfFourAxes(i, d => swarm.Upper[d]), WallMargin * unit);
            _axes[i] = new FourAxes(walls.Unfold(OfFourAxes(i, d => start[d])), unit, walls);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(int sample, Span<double> point, RandomSource random)
    {
        _normal.Draw(sample, _sample, random);
        Span<Vector256<double>> coordinates = Vectors(_sample.AsSpan());
        for (int i = 0; i < coordinates.Length; i++)
        {
            ref readonly FourAxes axes = ref _axes[i];
            coordinates[i] = axes.Walls.Fold(axes.Origin + (axes.Unit * coordinates[i]));
        }

        if (_free.Length == point.Length)
        {
            _sample.AsSpan(0, point.Length).CopyTo(point);
            return;
        }

        for (int k = 0; k < _free.Length; k++)
        {
            point[_free[k]] = _sample[k];
        }
    }

    public bool Learn(ReadOnlySpan<int> order) => _normal.Learn(order);

    /// <summary>The lanes past the last free coordinate repeat it.</summary>
    private Vector256<double> OfFourAxes(int vector, Func<int, double> valueOf)
    {
        double Lane(int lane) => valueOf(_free[Math.Min((vector * Lanes) + lane, _free.Length - 1)]);
        return Vector256.Create(Lane(0), Lane(1), Lane(2), Lane(3));
    }

    private readonly struct FourAxes(Vector256<double> origin, Vector256<double> unit, SoftWalls walls)
    {
        public readonly Vector256<double> Origin = origin;
        public readonly Vector256<double> Unit = unit;
        public readonly SoftWalls Walls = walls;
    }
}
