using System.Collections.Concurrent;

namespace PsoPlug.Functions;

/// <summary>Spreads about a thousand points over a true front.</summary>
internal static class Fronts
{
    public const int Points = 1000;

    private const int SweepSteps = 100_000;

    private static readonly ConcurrentDictionary<(Type, int), double[][]?> Made = new();

    /// <summary>Makes a function's front once for each number of objectives.</summary>
    public static double[][]? Of(IMultiObjectiveFunction function, Func<double[][]?> make) =>
        Made.GetOrAdd((function.GetType(), function.ObjectiveCount), _ => make());

    public static IEnumerable<double> Evenly(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => from + ((to - from) * i / (count - 1)));

    /// <summary>Places from 0 to 1 at which a curve is lower than anywhere before, as many on each of its pieces.</summary>
    public static double[] Descents(Func<double, double> curve, int count)
    {
        List<(double From, double To)> pieces = [];
        double lowest = double.PositiveInfinity;
        bool isOnPiece = false;
        foreach (double x in Evenly(0, 1, SweepSteps + 1))
        {
            double height = curve(x);
            bool wasOnPiece = isOnPiece;
            isOnPiece = height < lowest;
            if (isOnPiece && wasOnPiece)
            {
                pieces[^1] = (pieces[^1].From, x);
            }
            else if (isOnPiece)
            {
                pieces.Add((x, x));
            }

            lowest = Math.Min(lowest, height);
        }

        return [.. pieces.SelectMany(piece => Evenly(piece.From, piece.To, Math.Max(2, count / pieces.Count)))];
    }

    /// <summary>The coarsest lattice of Das and Dennis (1998) that has enough points. Each sums to 1.</summary>
    public static IEnumerable<double[]> Simplex(int objectives)
    {
        int divisions = 1;
        for (double count = objectives; count < Points; divisions++)
        {
            count = count * (objectives + divisions) / (divisions + 1);
        }

        return Shares(divisions, objectives).Select(shares => Array.ConvertAll(shares, share => (double)share / divisions));
    }

    /// <summary>On the unit sphere.</summary>
    public static IEnumerable<double[]> Sphere(int objectives)
    {
        if (objectives == 2)
        {
            return Evenly(0, Math.PI / 2, Points).Select(angle => new[] { PortableMath.Sin(angle), PortableMath.Cos(angle) });
        }

        return Simplex(objectives).Select(point => Array.ConvertAll(point, f => f / Math.Sqrt(point.Sum(each => each * each))));
    }

    /// <summary>How many values each of so many axes needs for a grid with enough points.</summary>
    public static int Side(int axes) => Enumerable.Range(2, Points).First(side => PortableMath.Pow(side, axes) > Points - 0.5);

    /// <summary>Every way to take one value from each axis.</summary>
    public static IEnumerable<double[]> Grid(IEnumerable<double[]> axes) =>
        axes.Aggregate<double[], IEnumerable<double[]>>(
            [
                [],
            ],
            (points, axis) => points.SelectMany(_ => axis, (point, x) => (double[])[.. point, x])
        );

    private static IEnumerable<int[]> Shares(int total, int parts)
    {
        if (parts == 1)
        {
            return
            [
                [total],
            ];
        }

        return Enumerable
            .Range(0, total + 1)
            .SelectMany(first => Shares(total - first, parts - 1), (first, rest) => (int[])[first, .. rest]);
    }
}
