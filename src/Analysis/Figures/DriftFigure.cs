using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;

namespace PsoPlug.Analysis.Figures;

/// <summary>A histogram for each algorithm of where its best points lie on the objective without information.</summary>
internal static class DriftFigure
{
    private const string Title = "Drift without information";
    private const double TallestBar = 0.85;

    public static IEnumerable<Figure> Of(Drift[] drifts, AlgorithmStyles styles)
    {
        const string Caption =
            "Where the coordinates of the best points lie when the objective is pure noise. An algorithm without a structural bias"
            + " has a flat histogram. Orange marks a significant drift.";
        return drifts.Length == 0 ? [] : [new Figure("drift", Title, Caption, width => LayOut(drifts, styles, width))];
    }

    private static Drawing LayOut(Drift[] rows, AlgorithmStyles styles, double column)
    {
        string[] labels = [.. rows.Select(drift => styles.LabelOf(drift.Algorithm))];
        double width = Chart.WidthFor(labels, column);
        var x = new ScaledAxis(AxisPosition.Bottom, "place in the range", [-1, 1], new AxisOptions(MostTicks: 5));
        var y = ScaledAxis.Categories(AxisPosition.Left, "", labels, width / 2);
        PlotModel model = Chart.Model(Title, x, y, width);
        double up = y.StartPosition > y.EndPosition ? -1 : 1;
        foreach ((int row, Drift drift) in rows.Index())
        {
            var bars = new RectangleBarSeries
            {
                FillColor = Pen.Numbered(drift.Direction == DriftDirection.NoneShown ? 0 : 1).Colour,
                StrokeColor = OxyColors.White,
                LabelFormatString = null,
            };
            double foot = row - (up * TallestBar / 2);
            foreach ((int bin, double share) in drift.Histogram.Index())
            {
                double left = (2.0 * bin / Drift.Bins) - 1;
                double top = foot + (up * TallestBar * share / drift.Histogram.Max());
                bars.Items.Add(new RectangleBarItem(x.Place(left), foot, x.Place(left + (2.0 / Drift.Bins)), top));
            }

            model.Series.Add(bars);
        }

        return Drawing.Of(model, width, 90 + (Math.Clamp(800.0 / rows.Length, Chart.RowHeight, 40) * rows.Length));
    }
}
