using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Figures;

/// <summary>The front of each algorithm's median run, against the true one: as points for two objectives, and as lines for more.</summary>
internal static class FrontFigure
{
    private const int MostTruePoints = 250;
    private const int MostLines = 100;

    private static readonly OxyColor TrueColour = OxyColor.FromRgb(200, 204, 210);

    public static IEnumerable<Figure> Of(StudyResults results, ProblemComparison problem, AlgorithmStyles styles)
    {
        if (problem.Info.Objectives == 1)
        {
            return [];
        }

        List<Panel> panels = [];
        double[][] truth = [];
        foreach (int algorithm in styles.Algorithms)
        {
            IReadOnlyList<RunRecord> runs = results.LoadCell(problem.Index, algorithm);
            truth = runs.FirstOrDefault(run => run.TrueFront.Length > 0)?.TrueFront ?? truth;
            RunRecord[] ranked = [.. runs.Where(run => run.FinalPoints.Length > 0).OrderBy(run => problem.Sign * run.Best)];
            if (ranked.Length > 0)
            {
                double[][] points = [.. ranked[ranked.Length / 2].FinalPoints.Select(point => point.Values)];
                panels.Add(new Panel(styles.LabelOf(algorithm), styles.ColourOf(algorithm), points));
            }
        }

        if (panels.Count == 0)
        {
            return [];
        }

        bool isFlat = problem.Info.Objectives == 2;
        PlotModel Plot(int i, double width) => isFlat ? Scatter(panels[i], truth, width) : Lines(panels[i], truth, width);

        int columns = panels.Count == 4 ? 2 : PanelGrid.ColumnsFor(panels.Count);
        var grid = new PanelGrid(panels.Count, Plot, columns, isFlat ? "f1" : "objective", isFlat ? "f2" : "value");
        string caption =
            $"{problem.Info.Label}: the front of each algorithm's median run"
            + (isFlat ? "." : $", with a line through the values of each of up to {MostLines} points.")
            + (truth.Length > 0 ? " The true front is grey." : "")
            + " Each panel has its own scale."
            + styles.Note;
        return [new Figure($"front-{FigureNames.Of(problem)}", $"{problem.Info.Label}: fronts", caption, grid.LayOut)];
    }

    private static PlotModel Scatter(Panel panel, double[][] truth, double width)
    {
        double[][] all = [.. truth, .. panel.Points];
        var x = new ScaledAxis(AxisPosition.Bottom, "", all.Select(point => point[0]), AxisOptions.Linear);
        var y = new ScaledAxis(AxisPosition.Left, "", all.Select(point => point[1]), AxisOptions.Linear);
        PlotModel model = Small(panel, x, y, width);
        IEnumerable<DataPoint> Placed(double[][] points) => points.Select(point => new DataPoint(x.Place(point[0]), y.Place(point[1])));

        model.Series.Add(Chart.Dots(TrueColour, MarkerType.Circle, 2.4, Placed(Some(truth, MostTruePoints))));
        model.Series.Add(Chart.Dots(panel.Colour, MarkerType.Circle, 1.3, Placed(Some(panel.Points, 2 * MostTruePoints))));
        return model;
    }

    private static PlotModel Lines(Panel panel, double[][] truth, double width)
    {
        string[] names = [.. panel.Points[0].Select((_, m) => $"f{m + 1}")];
        var x = ScaledAxis.Categories(AxisPosition.Bottom, "", names, width);
        var y = new ScaledAxis(AxisPosition.Left, "", truth.Concat(panel.Points).SelectMany(point => point), AxisOptions.Linear);
        PlotModel model = Small(panel, x, y, width);
        LineSeries Line(double[] point, OxyColor colour, double thickness)
        {
            var line = new LineSeries { Color = colour, StrokeThickness = thickness };
            line.Points.AddRange(point.Select((value, m) => new DataPoint(m, y.Place(value))));
            return line;
        }

        foreach (double[] point in Some(truth, MostLines))
        {
            model.Series.Add(Line(point, TrueColour, thickness: 2.5));
        }

        foreach (double[] point in Some(panel.Points, MostLines))
        {
            model.Series.Add(Line(point, OxyColor.FromAColor(130, panel.Colour), thickness: 0.6));
        }

        return model;
    }

    private static PlotModel Small(Panel panel, Axis x, Axis y, double width)
    {
        PlotModel model = Chart.Model(panel.Label, x, y, width);
        Chart.Shrink(model, panel.Label, width);
        return model;
    }

    /// <summary>Evenly along the list, with both its ends.</summary>
    private static double[][] Some(double[][] points, int most) =>
        points.Length <= most
            ? points
            : [.. Enumerable.Range(0, most).Select(i => points[(int)((long)i * (points.Length - 1) / (most - 1))])];

    private sealed record Panel(string Label, OxyColor Colour, double[][] Points);
}
