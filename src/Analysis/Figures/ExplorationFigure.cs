using OxyPlot;
using PsoPlug.Analysis.Figures.Plotting;

namespace PsoPlug.Analysis.Figures;

/// <summary>Exploration against exploitation over the run, after Hussain, Salleh, Cheng and Shi (2019), with a panel for each algorithm.</summary>
internal static class ExplorationFigure
{
    public static IEnumerable<Figure> Of(ProblemCurves curves, AlgorithmStyles styles)
    {
        Curve[] shares = [.. curves.Exploration.Where(curve => curve.IsVisible)];
        if (shares.Length == 0)
        {
            return [];
        }

        int columns = shares.Length == 4 ? 2 : PanelGrid.ColumnsFor(shares.Length);
        var grid = new PanelGrid(shares.Length, (i, width) => Draw(shares[i], width), columns, "evaluations", "per cent")
        {
            Keyed = Pair(shares[0]),
        };
        string label = curves.Problem.Info.Label;
        string caption =
            $"{label}: exploration is the diversity as a share of the run's greatest, and exploitation is the rest (Hussain et al. 2019); "
            + $"the median of the runs. Diversity is the members' mean distance to their centre.{styles.Note}";
        return
        [
            new Figure($"exploration-{FigureNames.Of(curves.Problem)}", $"{label}: exploration and exploitation", caption, grid.LayOut),
        ];
    }

    private static Curve[] Pair(Curve share) =>
        [
            share with
            {
                Label = "exploration",
                Pen = Pen.Numbered(0),
            },
            share with
            {
                Label = "exploitation",
                Pen = Pen.Numbered(1),
                Y = Array.ConvertAll(share.Y, part => 100 - part),
            },
        ];

    private static PlotModel Draw(Curve share, double width)
    {
        Curve[] lines = Pair(share);
        ScaledAxis x = LineChart.AxisAcross("", lines, AxisOptions.Linear);
        ScaledAxis y = LineChart.AxisUp("", lines, AxisOptions.Linear);
        x.IntervalLength = 42;
        y.IntervalLength = 24;
        PlotModel model = Chart.Model("", x, y, width);
        Chart.Shrink(model, share.Label, width);
        LineChart.AddCurves(model, x, y, lines, markersPerLine: 2);
        return model;
    }
}
