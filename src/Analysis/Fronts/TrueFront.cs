using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Analysis.Fronts;

/// <summary>Scores fronts against the true one, on a scale on which that runs from 0 to 1 in each objective. Less is better in each.</summary>
internal sealed class TrueFront
{
    public const double Reference = 1.1;

    private const int Lanes = 4;

    private static readonly ConditionalWeakTable<object, TrueFront> Known = [];

    private readonly double[] _ideal;
    private readonly double[] _range;

    // By objective, then by point, padded to whole vectors.
    private readonly double[][] _scaled;

    private TrueFront(IReadOnlyList<IReadOnlyList<double>> points)
    {
        Points = [.. points.Select(point => point.ToArray())];
        int[] objectives = [.. Enumerable.Range(0, Points[0].Length)];
        _ideal = Array.ConvertAll(objectives, m => Points.Min(point => point[m]));
        _range = Array.ConvertAll(objectives, m => Points.Max(point => point[m]) - _ideal[m]);
        _range = Array.ConvertAll(_range, range => range > 0 ? range : 1);
        double[][] scaled = Array.ConvertAll(Points, Scaled);
        _scaled = Array.ConvertAll(objectives, m => (double[])[.. scaled.Select(point => point[m]), .. new double[Lanes - 1]]);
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

        double[] nearest = new double[_scaled[0].Length];
        Array.Fill(nearest, double.PositiveInfinity);
        double[] squares = new double[nearest.Length];
        foreach (double[] point in front)
        {
            for (int m = 0; m < point.Length; m++)
            {
                AddShortfalls((point[m] - _ideal[m]) / _range[m], _scaled[m], squares, m == point.Length - 1 ? nearest : null);
            }
        }

        double sum = 0;
        for (int i = 0; i < Points.Length; i++)
        {
            sum += Math.Sqrt(nearest[i]);
        }

        return sum / Points.Length;
    }

    public double VolumeOf(double[][] front) => Hypervolume.Of(Array.ConvertAll(front, Scaled), Array.ConvertAll(_ideal, _ => Reference));

    /// <summary>With the last objective it lowers <paramref name="nearest"/>, and clears the sums for the next point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddShortfalls(double value, double[] truths, double[] squares, double[]? nearest)
    {
        Vector256<double> own = Vector256.Create(value);
        ref double truth = ref truths[0];
        ref double square = ref squares[0];
        ref double least = ref (nearest ?? squares)[0];
        for (nuint i = 0; i + Lanes <= (nuint)truths.Length; i += Lanes)
        {
            Vector256<double> shortfall = Vector256.MaxNative(own - Vector256.LoadUnsafe(ref truth, i), Vector256<double>.Zero);
            Vector256<double> sum = Vector256.LoadUnsafe(ref square, i) + (shortfall * shortfall);
            if (nearest is not null)
            {
                Vector256.MinNative(sum, Vector256.LoadUnsafe(ref least, i)).StoreUnsafe(ref least, i);
                sum = Vector256<double>.Zero;
            }

            sum.StoreUnsafe(ref square, i);
        }
    }

    private double[] Scaled(double[] point) => [.. point.Select((value, m) => (value - _ideal[m]) / _range[m])];
}
