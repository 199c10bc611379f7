using OxyPlot;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>A grid of swept values as its main effects, and as a heat map of the two values that matter most.</summary>
/// <param name="outcome">Of an algorithm.</param>
internal sealed class GridFigures(SweepGrid grid, string title, Measure measure, Func<int, double> outcome)
{
    private const int MostCells = 25;

    private string Pooled => SweepOutcome.IsAveraged(measure) ? "the mean" : "the median";

    /// <summary>The outcome at each value of a factor, pooled over the other factors.</summary>
    public IEnumerable<(string Value, double Outcome)> MainEffect(Sweep factor) =>
        new SweepAxis(factor).Values.Select(value => (value, Pool(grid.With(factor, value))));

    /// <summary>The factors in order of the share of the variance in the combinations' ranks that each explains alone.</summary>
    public IEnumerable<Sweep> ByImportance()
    {
        double[] losses = [.. grid.Members.Select(member => measure.Sign * outcome(member.Index))];
        double[] ranks = Ranks.Of<double>([.. losses.Select(loss => double.IsNaN(loss) ? double.PositiveInfinity : loss)]).Values;
        double middle = ranks.Average();
        return grid.Factors.OrderByDescending(factor =>
            ranks.Index().GroupBy(rank => grid.Members[rank.Index].ValueOf(factor.Name), rank => rank.Item)
                .Average(level => Math.Pow(level.Average() - middle, 2))
        );
    }

    public Figure MainEffects(string name)
    {
        SweepAxis[] axes = [.. grid.Factors.Select(factor => new SweepAxis(factor))];
        Curve[] curves = [.. grid.Factors.Select((factor, i) => axes[i].CurveOf(factor.Name, Pen.Numbered(0), MainEffect(factor)))];
        PlotModel Panel(int i, double width)
        {
            ScaledAxis x = axes[i].Create("", width - 50, Chart.SmallFontSize);
            ScaledAxis y = LineChart.AxisUp("", curves, measure.Axis with { MostTicks = 4 });
            y.IntervalLength = 28;
            PlotModel model = Chart.Model("", x, y, width);
            Chart.Shrink(model, grid.Factors[i].Name, width);
            LineChart.AddCurves(model, x, y, [curves[i]], markersPerLine: 0);
            return model;
        }

        string caption =
            $"{Subject()}: main effects. The {SweepOutcome.InWords(measure)} at each swept value, as {Pooled} over the other sweeps."
            + " The steeper a line, the more its value matters."
            + string.Concat(axes.Select(axis => axis.Note));
        var panelGrid = new PanelGrid(curves.Length, Panel, PanelGrid.ColumnsFor(curves.Length), "", measure.Name);
        return new Figure(name, $"{title}: main effects", caption, panelGrid.LayOut);
    }

    public Figure HeatMap(string name)
    {
        // Names read best down the side.
        Sweep[] pair = [.. ByImportance().Take(2).OrderBy(factor => factor.Numbers is not null)];
        string[] rows = Thin(pair[0]);
        string[] columns = Thin(pair[1]);
        ILookup<(string?, string?), SweepMember> cells = grid.Members.ToLookup(member =>
            (member.ValueOf(pair[0].Name), member.ValueOf(pair[1].Name))
        );
        double[][] values = [.. rows.Select(row => columns.Select(column => Pool(cells[(row, column)])).ToArray())];
        string caption =
            $"{Subject()}: the {SweepOutcome.InWords(measure)} by {pair[0].Name} and {pair[1].Name}"
            + (grid.Factors.Count > 2 ? $", the two sweeps that matter most, as {Pooled} over the others." : ".")
            + " Darker is better, and the best is outlined."
            + (rows.Length * columns.Length < cells.Count ? " Shows some of the values." : "");
        var map = new HeatMap(title, new HeatAxis(pair[1].Name, columns), new HeatAxis(pair[0].Name, rows), measure, values);
        return new Figure(name, $"{title}: heat map", caption, map.LayOut);
    }

    private static string[] Thin(Sweep factor)
    {
        IReadOnlyList<string> values = new SweepAxis(factor).Values;
        int stride = (values.Count + MostCells - 1) / MostCells;
        return [.. values.Where((_, i) => i % stride == 0)];
    }

    private string Subject() => $"{Display.Line(title, 80)}, {Display.Line(grid.Family, 60)}";

    private double Pool(IEnumerable<SweepMember> members) => SweepOutcome.Pool(measure, members.Select(member => outcome(member.Index)));
}
