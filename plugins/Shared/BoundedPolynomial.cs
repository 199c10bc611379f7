namespace PsoPlug.Sampling;

/// <summary>The polynomial mutation whose steps shrink towards a wall, as in Deb's code of NSGA-II.</summary>
internal static class BoundedPolynomial
{
    public static double Mutate(double x, double lower, double upper, double index, double u)
    {
        double range = upper - lower;
        if (range == 0)
        {
            return lower;
        }

        x = Math.Clamp(x, lower, upper);
        bool goesDown = u <= 0.5;
        double room = (goesDown ? x - lower : upper - x) / range;
        double tail = goesDown ? 2 * u : 2 * (1 - u);
        double step = 1 - PortableMath.Pow(tail + ((1 - tail) * PortableMath.Pow(1 - room, index + 1)), 1 / (index + 1));
        return Math.Clamp(goesDown ? x - (step * range) : x + (step * range), lower, upper);
    }
}
