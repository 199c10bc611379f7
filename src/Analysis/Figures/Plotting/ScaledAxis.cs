using OxyPlot;
using OxyPlot.Axes;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures.Plotting;

/// <summary>An axis fitted to its data, which are plotted at <see cref="Place"/>.</summary>
internal sealed class ScaledAxis : LinearAxis
{
    private const double Rounding = 1e-9;
    private const int MostPowers = 12;
    private const double LongestSlantedName = 100;

    private readonly AxisScale _scale;
    private Dictionary<double, string>? _ticks;

    public ScaledAxis(AxisPosition position, string title, IEnumerable<double> data, AxisOptions options)
    {
        Position = position;
        Title = title;
        AxislineStyle = LineStyle.Solid;
        AxislineColor = Chart.Ink;
        TicklineColor = Chart.Ink;
        MajorTickSize = 4;
        MinorTickSize = 0;
        MajorGridlineStyle = LineStyle.Solid;
        MajorGridlineColor = OxyColor.FromRgb(235, 237, 240);
        AxisTitleDistance = 6;
        ClipTitle = false;
        IntervalLength = IsHorizontal() ? 70 : 40;

        double[] values = WithinLimits(data, options);
        _scale = AxisScale.Fit(values, options);
        double low = Place(values.Min());
        double high = Place(values.Max());
        double margin = Margin(low, high);
        bool hasExtent = high - low > Rounding * Math.Abs(high);
        Minimum = options.Lowest is not null && hasExtent ? low : low - margin;
        Maximum = options.Highest is not null && hasExtent ? high : high + margin;
        if (_scale.FirstDecade is int first)
        {
            ShowPowersOfTen(first, options.MostTicks);
        }
    }

    /// <summary>Writes thousands as k and millions as M, where there is little room.</summary>
    public bool IsCompact { get; init; }

    /// <summary>An axis with a labelled place for each name, at 0, 1, 2 and so on.</summary>
    /// <param name="room">The width that a name may take.</param>
    public static ScaledAxis Categories(AxisPosition position, string title, IReadOnlyList<string> names, double room)
    {
        var axis = new ScaledAxis(position, title, [-0.5, names.Count - 0.5], AxisOptions.Linear) { MajorGridlineStyle = LineStyle.None };
        axis.ShowTicks(names.Select((name, i) => ((double)i, Lettering.Fit(name, room))));
        return axis;
    }

    /// <summary>Categories along the bottom of a plot so wide. They slant if they would not fit side by side.</summary>
    public static ScaledAxis NamesAcross(string title, IReadOnlyList<string> names, double width, double fontSize = Chart.FontSize)
    {
        double slot = width / names.Count;
        bool slants = names.Any(name => Lettering.WidthOf(name, fontSize) > slot);
        double room = slants ? Math.Min(LongestSlantedName, (slot / 2) + 70) : double.PositiveInfinity;
        ScaledAxis axis = Categories(AxisPosition.Bottom, title, names, room);
        axis.Angle = slants ? -40 : 0;
        return axis;
    }

    /// <inheritdoc cref="AxisScale.Place"/>
    public double Place(double value) => _scale.Place(value);

    /// <summary>The place of a value, or the end of the axis beyond which it lies.</summary>
    public double PlaceWithin(double value)
    {
        double place = double.IsInfinity(value) ? value : Place(value);
        return Math.Clamp(place, Minimum, Maximum);
    }

    public bool Covers(double place)
    {
        double slack = Rounding * (Maximum - Minimum);
        return place >= Minimum - slack && place <= Maximum + slack;
    }

    public void ShowTicks(IEnumerable<(double Value, string Label)> wanted) =>
        _ticks = wanted
            .Select(tick => (Place: Place(tick.Value), tick.Label))
            .Where(tick => Covers(tick.Place))
            .DistinctBy(tick => tick.Place)
            .ToDictionary();

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        base.GetTickValues(out majorLabelValues, out majorTickValues, out _);
        minorTickValues = [];
        if (_ticks is not null)
        {
            majorTickValues = [.. _ticks.Keys.Order()];
            majorLabelValues = majorTickValues;
        }
    }

    protected override string FormatValueOverride(double x)
    {
        if (_ticks is not null && _ticks.TryGetValue(x, out string? label))
        {
            return label;
        }

        if (Math.Abs(x) < Rounding * (Maximum - Minimum))
        {
            return "0";
        }

        return Math.Abs(x) switch
        {
            >= 1e6 when IsCompact => Short(x / 1e6) + "M",
            >= 1e3 when IsCompact => Short(x / 1e3) + "k",
            _ => Short(x),
        };
    }

    private static double[] WithinLimits(IEnumerable<double> data, AxisOptions options)
    {
        double lowest = options.Lowest ?? double.NegativeInfinity;
        double highest = options.Highest ?? double.PositiveInfinity;
        IEnumerable<double> inside = data.Where(value => value >= lowest && value <= highest);
        return [.. inside.Append(lowest).Append(highest).Where(double.IsFinite).DefaultIfEmpty(0)];
    }

    private static string Short(double value)
    {
        if (value == 0)
        {
            return "0";
        }

        return Display.Format(value, Math.Abs(value) is < 1e-3 or >= 1e6 ? "0.#########e0" : "#,0.##########");
    }

    private double Margin(double low, double high)
    {
        // A logarithmic axis spans a decade, so that it has ticks.
        if (_scale.FirstDecade is not null && high - low < 1)
        {
            return (1.06 - (high - low)) / 2;
        }

        if (high - low > Rounding * Math.Abs(high))
        {
            return 0.03 * (high - low);
        }

        return high == 0 ? 1 : 0.1 * Math.Abs(high);
    }

    private void ShowPowersOfTen(int firstDecade, int mostTicks)
    {
        double[] multiples = (_scale.Stride == 1 ? mostTicks / (Maximum - Minimum) : 0) switch
        {
            > 3 => [-5, -2, -1, 0, 1, 2, 5],
            > 2 => [-3, -1, 0, 1, 3],
            _ => [-1, 0, 1],
        };
        double[] ticks =
        [
            .. from step in Enumerable.Range(0, MostPowers)
            from multiple in multiples
            let tick = multiple * Math.Pow(10, firstDecade + (step * _scale.Stride))
            where Covers(Place(tick))
            select tick,
        ];

        // If one tick needs an exponent, all get one.
        bool needsExponents = ticks.Any(tick => Math.Abs(tick) is (> 0 and < 0.9e-3) or > 1.1e4);
        ShowTicks(
            ticks.Select(tick => (tick, needsExponents && Math.Abs(tick) is not (0 or 1) ? Display.Format(tick, "0e0") : Short(tick)))
        );
    }
}
