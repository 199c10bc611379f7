namespace PsoPlug.Functions;

/// <summary>The transformations of WFG, from table XI of its paper. Each keeps a value within 0 to 1.</summary>
internal static class WfgSteps
{
    /// <summary>The share of a distance coordinate's range at which it is best.</summary>
    public const double Best = 0.35;

    public static void Each(Span<double> y, Func<double, double> step)
    {
        foreach (ref double value in y)
        {
            value = Math.Clamp(step(value), 0, 1);
        }
    }

    public static double Linear(double y) => Math.Abs(y - Best) / Math.Abs(Math.Floor(Best - y) + Best);

    public static double Flat(double y)
    {
        const double Level = 0.8;
        const double From = 0.75;
        const double To = 0.85;
        double before = Math.Min(0, Math.Floor(y - From)) * Level * (From - y) / From;
        double after = Math.Min(0, Math.Floor(To - y)) * (1 - Level) * (y - To) / (1 - To);
        return Level + before - after;
    }

    public static double Deceptive(double y)
    {
        const double Width = 0.001;
        const double Lure = 0.05;
        double below = Math.Floor(y - Best + Width) * (1 - Lure + ((Best - Width) / Width)) / (Best - Width);
        double above = Math.Floor(Best + Width - y) * (1 - Lure + ((1 - Best - Width) / Width)) / (1 - Best - Width);
        return 1 + ((Math.Abs(y - Best) - Width) * (below + above + (1 / Width)));
    }

    /// <summary>With 30 minima, between hills of the given size.</summary>
    public static double Multimodal(double y, double hills)
    {
        double gap = Math.Abs(y - Best) / (2 * (Math.Floor(Best - y) + Best));
        return (1 + PortableMath.Cos(122 * Math.PI * (0.5 - gap)) + (4 * hills * gap * gap)) / (hills + 2);
    }

    /// <summary>A power of y that the mean of other coordinates sets.</summary>
    public static double Dependent(double y, ReadOnlySpan<double> others)
    {
        const double Share = 0.98 / 49.98;
        double u = Mean(others);
        return PortableMath.Pow(y, 0.02 + (49.98 * (Share - ((1 - (2 * u)) * Math.Abs(Math.Floor(0.5 - u) + Share)))));
    }

    public static double Mean(ReadOnlySpan<double> y)
    {
        double sum = 0;
        foreach (double value in y)
        {
            sum += value;
        }

        return sum / y.Length;
    }

    /// <summary>Joins all the coordinates, so that none can be optimised alone.</summary>
    public static double Inseparable(ReadOnlySpan<double> y)
    {
        double sum = 0;
        foreach (double value in y)
        {
            sum += value;
            foreach (double other in y)
            {
                sum += Math.Abs(value - other);
            }
        }

        int half = (y.Length + 1) / 2;
        return sum / (half * (1.0 + (2 * y.Length) - (2 * half)));
    }
}
