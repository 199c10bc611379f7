using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PsoPlug.Searches.Arithmetic;

namespace PsoPlug.Searches;

/// <summary>What the searches need to know of a swarm's box.</summary>
internal static class BoxGeometry
{
    /// <summary>The coordinates that are not fixed by their bounds.</summary>
    public static int[] FreeCoordinates(Swarm swarm) =>
        [.. Enumerable.Range(0, swarm.Dimension).Where(d => swarm.Upper[d] > swarm.Lower[d])];

    /// <summary>The length in which a coordinate's steps are measured: its start range, or its whole range if that is empty.</summary>
    public static double Unit(Swarm swarm, int coordinate)
    {
        double start = swarm.StartUpper[coordinate] - swarm.StartLower[coordinate];
        return start > 0 ? start : swarm.Upper[coordinate] - swarm.Lower[coordinate];
    }

    /// <summary>Whether no coordinate lies beyond a wall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Holds(Swarm swarm, ReadOnlySpan<double> point)
    {
        ReadOnlySpan<Vector256<double>> points = Vectors(point);
        ReadOnlySpan<Vector256<double>> lowers = Vectors(swarm.Lower);
        ReadOnlySpan<Vector256<double>> uppers = Vectors(swarm.Upper);
        for (int i = 0; i < points.Length; i++)
        {
            if (Vector256.LessThanAny(points[i], lowers[i]) || Vector256.GreaterThanAny(points[i], uppers[i]))
            {
                return false;
            }
        }

        for (int d = points.Length * Lanes; d < point.Length; d++)
        {
            if (point[d] < swarm.Lower[d] || point[d] > swarm.Upper[d])
            {
                return false;
            }
        }

        return true;
    }

    public static void Clamp(Swarm swarm, Span<double> point)
    {
        for (int d = 0; d < point.Length; d++)
        {
            point[d] = Math.Clamp(point[d], swarm.Lower[d], swarm.Upper[d]);
        }
    }

    /// <summary>Draws the <paramref name="free"/> coordinates uniformly from the start range.</summary>
    public static void DrawStart(Swarm swarm, int[] free, Span<double> point, RandomSource random)
    {
        foreach (int d in free)
        {
            point[d] = random.Uniform(swarm.StartLower[d], swarm.StartUpper[d]);
        }
    }
}
