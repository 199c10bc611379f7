using OxyPlot;
using OxyPlot.Axes;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>A problem that was run once: how the best value came about, and how the value depends on each variable.</summary>
internal sealed class SingleRunFigures(ProblemComparison problem, RunRecord run)
{
    private const int MostVariables = 20;

    /// <summary>Shared among a figure's panels, to bound its size.</summary>
    private const int MostDots = 6000;

    private static readonly OxyColor FeasibleColour = OxyColor.FromAColor(110, Pen.Numbered(0).Colour);
    private static readonly OxyColor InfeasibleColour = OxyColor.FromAColor(110, Pen.Grey);

    private readonly SampledPoint[] _points = [.. run.EvaluatedPoints.Where(point => double.IsFinite(point.Value))];

    public IEnumerable<Figure> History()
    {
        Curve best = BestValues();
        if (!best.IsVisible && _points.Length == 0)
        {
            return [];
        }

        string caption = "The best value so far." + (_points.Length > 0 ? $" {DotsNote(_points)}" : "");
        string title = $"{problem.Info.Label}: value against evaluations";
        return [new Figure($"history-{FigureNames.Of(problem)}", title, caption, width => LayOutHistory(best, width))];
    }

    public IEnumerable<Figure> Variables()
    {
        if (_points.Length == 0)
        {
            return [];
        }

        int count = Math.Min(problem.Info.Dimension, MostVariables);
        int stride = ((_points.Length * count) + MostDots - 1) / MostDots;
        SampledPoint[] points = [.. _points.Where((_, i) => i % stride == 0)];
        string caption =
            $"The value against each variable. {DotsNote(points)} The diamond is the best point."
            + " The other variables differ from dot to dot, and the search crowds where values are good."
            + (count < problem.Info.Dimension ? $" Shows the first {count} of {Display.Whole(problem.Info.Dimension)} variables." : "");
        var panelGrid = new PanelGrid(count, (d, width) => VariablePanel(d, points, width), PanelGrid.ColumnsFor(count), "", "value");
        string title = $"{problem.Info.Label}: value against each variable";
        return [new Figure($"variables-{FigureNames.Of(problem)}", title, caption, panelGrid.LayOut)];
    }

    private static void AddDots(PlotModel model, SampledPoint[] points, Func<SampledPoint, DataPoint> place)
    {
        model.Series.Add(Chart.Dots(InfeasibleColour, MarkerType.Square, 1.6, points.Where(point => point.Violation > 0).Select(place)));
        model.Series.Add(Chart.Dots(FeasibleColour, MarkerType.Circle, 2, points.Where(point => point.Violation <= 0).Select(place)));
    }

    private string DotsNote(SampledPoint[] points)
    {
        string which = points.Length < run.Evaluations ? $"{Display.Whole(points.Length)} of the " : "the ";
        string infeasible = points.Any(point => point.Violation > 0) ? ", grey where infeasible" : "";
        return $"Dots are {which}{Display.Count(run.Evaluations, "evaluation")}{infeasible}.";
    }

    /// <summary>The evaluated points date an improvement more exactly than the trace's samples do.</summary>
    private Curve BestValues()
    {
        IEnumerable<Milestone> feasible =
            from point in _points
            where point.Violation <= 0
            select new Milestone(point.Evaluation, point.Value);
        Milestone[] known = [.. BestSoFar.Of(run).Concat(feasible).OrderBy(step => step.Evaluations)];
        var bests = new double[known.Length];
        double loss = double.PositiveInfinity;
        for (int i = 0; i < known.Length; i++)
        {
            loss = Math.Min(loss, problem.Sign * known[i].Best);
            bests[i] = problem.Sign * loss;
        }

        Pen pen = Pen.Baseline with { Marker = known.Length == 1 ? MarkerType.Circle : MarkerType.None };
        return new Curve("best so far", pen, [.. known.Select(step => (double)step.Evaluations)], bests) { IsStepped = true };
    }

    private Drawing LayOutHistory(Curve best, double width)
    {
        IEnumerable<double> evaluations = best.X.Concat(_points.Select(point => (double)point.Evaluation));
        var x = new ScaledAxis(AxisPosition.Bottom, "evaluations", evaluations, AxisOptions.Linear) { IsCompact = true };
        var y = new ScaledAxis(AxisPosition.Left, "value", best.Y.Concat(_points.Select(point => point.Value)), AxisOptions.Automatic);
        PlotModel model = Chart.Model(problem.Info.Label, x, y, width);
        AddDots(model, _points, point => new DataPoint(x.Place(point.Evaluation), y.Place(point.Value)));
        LineChart.AddCurves(model, x, y, [best], markersPerLine: 0);
        return Drawing.Of(model, width, LineChart.HeightFor(width));
    }

    private PlotModel VariablePanel(int d, SampledPoint[] points, double width)
    {
        VariableInfo variable = d < problem.Info.Variables.Count ? problem.Info.Variables[d] : new VariableInfo($"x[{d}]");
        double best = d < run.Position.Length ? run.Position[d] : double.NaN;
        ScaledAxis x = VariableAxis.Of(variable, points.Select(point => point.Position[d]).Append(best), width);
        var y = new ScaledAxis(AxisPosition.Left, "", points.Select(point => point.Value).Append(run.Best), new AxisOptions(MostTicks: 4));
        y.IntervalLength = 28;
        PlotModel model = Chart.Model("", x, y, width);
        Chart.Shrink(model, variable.Name, width);
        AddDots(model, points, point => new DataPoint(x.Place(point.Position[d]), y.Place(point.Value)));
        model.Series.Add(Chart.Dots(Pen.Numbered(1).Colour, MarkerType.Diamond, 4.5, [new(x.Place(best), y.Place(run.Best))]));
        return model;
    }
}
