namespace PsoPlug.Analysis.Figures.Plotting;

/// <summary>
/// Where values lie along an axis. Over a narrow range it is linear. Over a wide one it is logarithmic on both sides of a
/// linear stretch around zero, so that zero and negative values have a place.
/// </summary>
/// <param name="FirstDecade">The exponent at which the logarithmic part begins; null if the scale is linear.</param>
/// <param name="Stride">Decades between ticks, and also the length of the linear stretch.</param>
internal sealed record AxisScale(int? FirstDecade, int Stride)
{
    /// <summary>One curve that falls to 1e-300 must not flatten the others.</summary>
    private const double MostDecades = 30;

    private const double LowestDecade = -300;

    /// <summary>Beyond this OxyPlot's arithmetic overflows.</summary>
    private const double LargestLinear = 1e15;

    private static readonly AxisScale Linear = new(null, 1);

    /// <param name="values">Finite, and at least one.</param>
    public static AxisScale Fit(double[] values, AxisOptions options)
    {
        double low = values.Min();
        double high = values.Max();
        bool spansZero = low < 0 && high > 0;
        double largest = Math.Max(-low, high);
        double smallest = spansZero ? Math.Min(-low, high) : values.Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty(0).Min();
        bool isExtreme = largest > LargestLinear || largest is > 0 and < 1 / LargestLinear;
        bool isWide = options.Spacing switch
        {
            Spacing.Linear => false,
            Spacing.Logarithmic => largest > 0,
            _ => largest > options.WideRange * smallest,
        };
        if (!isExtreme && !isWide)
        {
            return Linear;
        }

        double top = Math.Log10(largest);
        double deepest = options.Lowest > 0 ? LowestDecade : Math.Max(top - MostDecades, LowestDecade);
        double bottom = Math.Floor(Math.Max(Math.Log10(smallest), deepest));
        double decades = spansZero ? 2 * (top - bottom) : top - bottom;
        int stride = Math.Max(1, (int)Math.Ceiling(decades / options.MostTicks));
        return new AxisScale((int)Math.Floor(bottom / stride) * stride, stride);
    }

    /// <summary>NaN, which breaks a line, for a value that has no place.</summary>
    public double Place(double value)
    {
        if (!double.IsFinite(value))
        {
            return double.NaN;
        }

        if (FirstDecade is not int first)
        {
            return value;
        }

        double decades = Math.Log10(Math.Abs(value)) - first;
        double distance = decades < 0 ? Stride * Math.Pow(10, decades) : Stride + decades;
        return Math.Sign(value) * distance;
    }
}

internal enum Spacing
{
    Automatic,
    Linear,
    Logarithmic,
}

/// <param name="Lowest">Where the axis must begin, whatever the data.</param>
/// <param name="Highest">Where it must end.</param>
internal sealed record AxisOptions(
    Spacing Spacing = Spacing.Automatic,
    int MostTicks = 7,
    double? Lowest = null,
    double? Highest = null
)
{
    /// <summary>An automatic axis is logarithmic if its values differ by more than this factor.</summary>
    public double WideRange { get; init; } = 30;

    public static AxisOptions Automatic { get; } = new();

    public static AxisOptions Linear { get; } = new(Spacing.Linear);
}
