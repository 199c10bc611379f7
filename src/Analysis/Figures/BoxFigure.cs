using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Figures;

/// <summary>Box plots of the final results on a problem. They lie on their sides, so that many long names stay readable.</summary>
internal static class BoxFigure
{
    private const double HalfHeight = 0.32;

    public static IEnumerable<Figure> Of(ProblemComparison problem, Measure measure, IEnumerable<int> algorithms, AlgorithmStyles styles)
    {
        BoxPlot[] boxes =
        [
            .. algorithms
                .Where(a => double.IsFinite(problem.Measured(a).Median))
                .OrderBy(a => problem.MeanRunRanks[a])
                .Reverse()
                .Select(a => new BoxPlot(styles.LabelOf(a), styles.ColourOf(a), FiveNumbers(problem.Measured(a), measure))),
        ];
        if (boxes.Length == 0)
        {
            return [];
        }

        string label = problem.Info.Label;
        string caption =
            $"Final {measure.Name} of the feasible runs, best algorithm first: median, quartiles, and whiskers to the extremes."
            + Measures.FloorNote(measure, boxes.SelectMany(box => box.Numbers));
        return
        [
            new Figure($"box-{FigureNames.Of(problem)}", $"{label}: box plots", caption, width => LayOut(label, measure, boxes, width)),
        ];
    }

    private static double[] FiveNumbers(Description sample, Measure measure) =>
        Array.ConvertAll([sample.Minimum, sample.LowerQuartile, sample.Median, sample.UpperQuartile, sample.Maximum], measure.Shown);

    private static Drawing LayOut(string title, Measure measure, BoxPlot[] boxes, double column)
    {
        double width = Chart.WidthFor(boxes.Select(box => box.Label), column);
        IEnumerable<double> numbers = boxes.SelectMany(box => box.Numbers);
        var x = new ScaledAxis(AxisPosition.Bottom, $"final {measure.Name}", numbers, measure.Axis with { MostTicks = 4 });
        var y = ScaledAxis.Categories(AxisPosition.Left, "", [.. boxes.Select(box => box.Label)], width / 2);
        PlotModel model = Chart.Model(title, x, y, width);
        foreach ((int row, BoxPlot box) in boxes.Index())
        {
            double[] at = Array.ConvertAll(box.Numbers, x.PlaceWithin);
            var bar = new RectangleBarSeries
            {
                FillColor = OxyColor.Interpolate(OxyColors.White, box.Colour, 0.3),
                StrokeColor = box.Colour,
            };
            bar.Items.Add(new RectangleBarItem(at[1], row - HalfHeight, at[3], row + HalfHeight));
            model.Series.Add(Chart.Segment(box.Colour, 1, new(at[0], row), new(at[4], row)));
            model.Series.Add(bar);

            // A median beyond the study's range must not pass for one at its end.
            if (x.Covers(x.Place(box.Numbers[2])))
            {
                model.Series.Add(Chart.Segment(box.Colour, 2.5, new(at[2], row - HalfHeight), new(at[2], row + HalfHeight)));
            }
        }

        double rowHeight = Math.Clamp((LineChart.HeightFor(column) - 85) / boxes.Length, Chart.RowHeight, 45);
        return Drawing.Of(model, width, 85 + (boxes.Length * rowHeight));
    }

    /// <param name="Numbers">The minimum, the three quartiles and the maximum.</param>
    private sealed record BoxPlot(string Label, OxyColor Colour, double[] Numbers);
}
