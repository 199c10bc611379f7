using System.Runtime.CompilerServices;

namespace PsoPlug.Searches;

/// <summary>Deb and Agrawal's (1995) crossover, in the bounded form of Deb's code.</summary>
internal static class SimulatedBinary
{
    private const double LeastGap = 1e-14;

    /// <summary>Turns two parents into their children, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Cross(Span<double> first, Span<double> second, Swarm swarm, int index, RandomSource random)
    {
        ReadOnlySpan<double> draws = random.Uniforms(2 * first.Length);
        for (int d = 0; d < first.Length; d++)
        {
            double low = double.MinNumber(first[d], second[d]);
            double high = double.MaxNumber(first[d], second[d]);
            double gap = high - low;
            double lower = swarm.Lower[d];
            double upper = swarm.Upper[d];

            // The quarters of this draw say whether the coordinate is crossed, and which child gets the lower value.
            double choice = draws[2 * d];
            if (choice >= 0.5)
            {
                (first[d], second[d]) = (second[d], first[d]);
            }
            else if (gap > LeastGap * (upper - lower))
            {
                double u = draws[(2 * d) + 1];
                double below = Power(u, gap / (gap + (2 * (low - lower))), index);
                double above = Power(u, gap / (gap + (2 * (upper - high))), index);
                double spreadBelow = PortableMath.Pow(below, 1.0 / (index + 1));
                double spreadAbove = above == below ? spreadBelow : PortableMath.Pow(above, 1.0 / (index + 1));
                double smaller = Math.Clamp(0.5 * (low + high - (spreadBelow * gap)), lower, upper);
                double larger = Math.Clamp(0.5 * (low + high + (spreadAbove * gap)), lower, upper);
                (first[d], second[d]) = choice < 0.25 ? (smaller, larger) : (larger, smaller);
            }
        }
    }

    /// <summary>
    /// β to the power index + 1, from a distribution that is cut off at the wall. The nearness is the parents' gap as a share of the
    /// widest gap that the wall allows their children.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Power(double u, double nearness, int index)
    {
        // Powers that are too small to matter beside 2 stop here, before they become slow subnormal numbers.
        double beyond = 1;
        for (int bits = index + 1; bits > 0; bits /= 2)
        {
            beyond *= bits % 2 == 1 ? nearness : 1;
            nearness = nearness < 1e-20 ? 0 : nearness * nearness;
        }

        double share = u * (2 - beyond);
        return share <= 1 ? share : 1 / (2 - share);
    }
}
