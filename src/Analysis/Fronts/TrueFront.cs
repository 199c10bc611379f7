using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Analysis.Fronts;

/// <summary>Scores fronts against the true one, on a scale on which that runs from 0 to 1 in each objective. Less is better in each.</summary>
internal sealed class TrueFront
{
    public const double Reference = 1.1;

    private const int Lanes = 8;

    private static readonly ConditionalWeakTable<object, TrueFront> Known = [];

    private readonly double[] _ideal;
    private readonly double[] _range;

    // In blocks of a vector's worth of points, each with a vector for every objective. The last block is padded.
    private readonly double[] _scaled;

    private TrueFront(IReadOnlyList<IReadOnlyList<double>> points)
    {
        Points = [.. points.Select(point => point.ToArray())];
        int[] objectives = [.. Enumerable.Range(0, Points[0].Length)];
        _ideal = Array.ConvertAll(objectives, m => Points.Min(point => point[m]));
        _range = Array.ConvertAll(objectives, m => Points.Max(point => point[m]) - _ideal[m]);
        _range = Array.ConvertAll(_range, range => range > 0 ? range : 1);
        _scaled =
        [
            .. from block in Points.Select(Scaled).Chunk(Lanes)
            from m in objectives
            from lane in Enumerable.Range(0, Lanes)
            select lane < block.Length ? block[lane][m] : 0,
        ];
    }

    public double[][] Points { get; }

    /// <summary>The bundled functions give all their runs the same list.</summary>
    public static TrueFront Of(IReadOnlyList<IReadOnlyList<double>> points) => Known.GetValue(points, _ => new TrueFront(points));

    /// <summary>IGD+ (Ishibuchi et al. 2015): how far the nearest point falls short of each true one, on average. NaN without points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double DistanceOf(double[][] front)
    {
        if (front.Length == 0)
        {
            return double.NaN;
        }

        int objectives = _ideal.Length;
        double[] values = new double[front.Length * objectives];
        for (int i = 0; i < values.Length; i++)
        {
            int m = i % objectives;
            values[i] = (front[i / objectives][m] - _ideal[m]) / _range[m];
        }

        Span<double> nearest = stackalloc double[Lanes];
        double sum = 0;
        for (int first = 0; first < Points.Length; first += Lanes)
        {
            Vector512.Sqrt(LeastSquares(values, _scaled.AsSpan(first * objectives, Lanes * objectives), objectives)).CopyTo(nearest);
            foreach (double distance in nearest[..Math.Min(Lanes, Points.Length - first)])
            {
                sum += distance;
            }
        }

        return sum / Points.Length;
    }

    public double VolumeOf(double[][] front) => Hypervolume.Of(Array.ConvertAll(front, Scaled), Array.ConvertAll(_ideal, _ => Reference));

    /// <summary>For each of a block of true points, the smallest sum of squared shortfalls of any point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector512<double> LeastSquares(double[] values, ReadOnlySpan<double> block, int objectives)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector512<double> Square(double value, Vector512<double> truths)
        {
            Vector512<double> shortfall = Vector512.MaxNative(Vector512.Create(value) - truths, Vector512<double>.Zero);
            return shortfall * shortfall;
        }

        Vector512<double> first = Vector512.Create(block);
        Vector512<double> second = Vector512.Create(block[Lanes..]);
        Vector512<double> least = Vector512.Create(double.PositiveInfinity);
        for (int point = 0; point < values.Length; point += objectives)
        {
            Vector512<double> sum = Square(values[point], first) + Square(values[point + 1], second);
            for (int m = 2; m < objectives; m++)
            {
                sum += Square(values[point + m], Vector512.Create(block[(m * Lanes)..]));
            }

            least = Vector512.MinNative(least, sum);
        }

        return least;
    }

    private double[] Scaled(double[] point) => [.. point.Select((value, m) => (value - _ideal[m]) / _range[m])];
}
