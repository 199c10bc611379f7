namespace PsoPlug.Space;

/// <summary>Two functions of a number from 0 up, by series, so that they have the same bits on every system.</summary>
internal static class Curves
{
    private const double Negligible = 1e-17;

    /// <summary>erf x = (2/√π)·exp(−x²)·Σ 2ⁿ·x²ⁿ⁺¹ / (2n + 1)!!, whose terms are all positive.</summary>
    public static double Erf(double x)
    {
        if (x > 6)
        {
            return 1;
        }

        double sum = x;
        double term = x;
        for (int n = 1; term > Negligible * sum; n++)
        {
            term *= 2 * x * x / ((2 * n) + 1);
            sum += term;
        }

        return 2 / Math.Sqrt(Math.PI) * PortableMath.Exp(-x * x) * sum;
    }

    /// <summary>Euler's series, after the angle has been brought below π/8.</summary>
    public static double Atan(double x)
    {
        if (x > 1)
        {
            return (Math.PI / 2) - Atan(1 / x);
        }

        double half = x / (1 + Math.Sqrt(1 + (x * x)));
        double ratio = half * half / (1 + (half * half));
        double term = half / (1 + (half * half));
        double sum = term;
        for (int n = 1; term > Negligible * sum; n++)
        {
            term *= 2 * n * ratio / ((2 * n) + 1);
            sum += term;
        }

        return 2 * sum;
    }
}
