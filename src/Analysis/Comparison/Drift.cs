using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Comparison;

internal enum DriftDirection
{
    NoneShown,
    Centre,
    Walls,
    Lower,
    Upper,
}

/// <summary>
/// Where an algorithm's best points lie when the objective is pure noise. Without a structural bias they are uniform in the box
/// (Kononova et al. 2015).
/// </summary>
/// <param name="Distance">The mean distance of a coordinate from the centre, in half-widths. Uniform points have ½.</param>
/// <param name="Histogram">The share of the coordinates in each of equal parts of the range.</param>
internal sealed record Drift(int Algorithm, DriftDirection Direction, double Distance, double[] Histogram)
{
    public const int Bins = 10;

    /// <summary>Of the function flat.</summary>
    private const double HalfWidth = 100;

    /// <summary>In half-widths. With many runs, a drift too small to matter would be significant.</summary>
    private const double LeastDrift = 0.05;

    public static IReadOnlyList<Drift> Of(StudyResults results)
    {
        List<Drift> drifts = [];
        double level = BiasAudit.Level / (2 * results.Algorithms.Count);
        foreach (int problem in Enumerable.Range(0, results.Problems.Count).Where(p => results.Problems[p].AuditKind == AuditKind.Blind))
        {
            for (int algorithm = 0; algorithm < results.Algorithms.Count; algorithm++)
            {
                double[][] points =
                [
                    .. results
                        .LoadWithoutHistories(problem, algorithm)
                        .Where(run => run.Position.Length > 0)
                        .Select(run => run.Position),
                ];
                bool areBits = points.All(point => point.All(x => x is 0 or 1));
                double Scaled(double x) => areBits ? (2 * x) - 1 : Math.Clamp(x / HalfWidth, -1, 1);
                if (points.Length > 1)
                {
                    drifts.Add(Of(algorithm, [.. points.Select(point => Array.ConvertAll(point, Scaled))], areBits, level));
                }
            }
        }

        return drifts;
    }

    /// <summary>The coordinates of one point may depend on each other, so each run counts once in the tests.</summary>
    private static Drift Of(int algorithm, double[][] points, bool areBits, double level)
    {
        Description side = Description.Of(points.Select(point => point.Average()).ToArray());
        Description distance = Description.Of(points.Select(point => point.Average(Math.Abs)).ToArray());
        bool Departs(Description sample, double expected) =>
            Math.Abs(sample.Mean - expected) > LeastDrift
            && TwoSided.Student(sample.Mean - expected, sample.Deviation / Math.Sqrt(points.Length), points.Length - 1) < level;

        DriftDirection direction = DriftDirection.NoneShown;
        if (Departs(side, 0))
        {
            direction = side.Mean < 0 ? DriftDirection.Lower : DriftDirection.Upper;
        }
        else if (!areBits && Departs(distance, 0.5))
        {
            direction = distance.Mean < 0.5 ? DriftDirection.Centre : DriftDirection.Walls;
        }

        double[] histogram = new double[Bins];
        foreach (double x in points.SelectMany(point => point))
        {
            histogram[Math.Min(Bins - 1, (int)((x + 1) / 2 * Bins))] += 1.0 / (points.Length * points[0].Length);
        }

        return new Drift(algorithm, direction, distance.Mean, histogram);
    }
}
