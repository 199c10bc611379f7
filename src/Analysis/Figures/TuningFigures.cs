using OxyPlot;
using OxyPlot.Axes;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>Which of a tuned algorithm's values mattered.</summary>
internal static class TuningFigures
{
    private const int MostPanels = 16;
    private const int MostDots = 400;

    public static ReportTable Table(TuningSummary race) =>
        new(
            $"The values of {race.Algorithm}, from a race of {Display.Count(race.Candidates, "candidate")}"
                + $" in {Display.Count(race.Runs, "run")}."
                + " Importance is the share of the variance in the candidates' scores that a value explains and no other does."
                + " It holds for the range that was searched, and leaves out interactions.",
            [TableEntry.Name("Value"), TableEntry.Name("Searched"), TableEntry.Name("Winner"), "Importance"],
            ByImportance(race).Select(Row)
        );

    /// <param name="number">The race's place among the study's, from 1.</param>
    public static Figure Scores(TuningSummary race, int number)
    {
        TunedValue[] values = [.. ByImportance(race).Take(MostPanels)];
        var panelGrid = new PanelGrid(
            values.Length,
            (i, width) => Panel(values[i], width),
            PanelGrid.ColumnsFor(values.Length),
            "",
            "score"
        );
        string caption =
            $"The candidates for {Display.Line(race.Algorithm, 80)}, most important value first. The score is a candidate's rank"
            + " among those that made the same runs; lower is better. The line marks the winner.";
        return new Figure(
            $"tuning-{number}-{Display.Slug(race.Algorithm)}",
            $"{race.Algorithm}: score against each value",
            caption,
            panelGrid.LayOut
        );
    }

    private static IEnumerable<TunedValue> ByImportance(TuningSummary race) => race.Values.OrderByDescending(value => value.Importance);

    private static TableEntry[] Row(TunedValue value) =>
        [
            TableEntry.Name(value.Variable.Name),
            TableEntry.Name(value.Range),
            value.Winner is double winner ? TableEntry.Name(Winner(value, winner)) : TableEntry.Name("not used"),
            Display.Percent(Math.Round(value.Importance, 2)),
        ];

    private static string Winner(TunedValue value, double winner) =>
        value.Variable.Choices?.ElementAtOrDefault((int)winner) ?? Display.Number(winner);

    private static PlotModel Panel(TunedValue value, double width)
    {
        double winner = value.Winner ?? double.NaN;
        ScaledAxis x = VariableAxis.Of(value.Variable, value.Tried.Select(point => point.Value).Append(winner), width);
        double[] scores = [0, 1, .. value.Tried.Select(point => point.Score)];
        var y = new ScaledAxis(AxisPosition.Left, "", scores, AxisOptions.Linear) { IntervalLength = 28 };
        PlotModel model = Chart.Model("", x, y, width);
        Chart.Shrink(model, value.Variable.Name, width);

        // Dots of one choice are spread sideways, so that they do not hide each other.
        double spread = value.Variable.Choices is null ? 0 : 0.05;
        int stride = 1 + (value.Tried.Count / MostDots);
        IEnumerable<DataPoint> dots = value
            .Tried.Where((_, i) => i % stride == 0)
            .Select((point, i) => new DataPoint(x.Place(point.Value) + (spread * ((i % 9) - 4)), point.Score));
        model.Series.Add(Chart.Dots(OxyColor.FromAColor(110, Pen.Numbered(0).Colour), MarkerType.Circle, 2, dots));
        model.Series.Add(Chart.Segment(Pen.Numbered(1).Colour, 1.5, new(x.Place(winner), y.Minimum), new(x.Place(winner), y.Maximum)));
        return model;
    }
}
