using OxyPlot;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;

namespace PsoPlug.Analysis.Figures;

/// <summary>The figures across problems: the ECDF of all their targets, and sheets of their convergence plots.</summary>
internal sealed class SuiteFigures(StudyComparison study, AlgorithmStyles styles)
{
    private const int SmallestSheet = 4;
    private const int LargestSheet = 30;

    private readonly Dictionary<int, TargetTally> _tallies = styles.Algorithms.ToDictionary(a => a, _ => new TargetTally());
    private readonly Dictionary<int, Panel> _panels = [];
    private readonly SortedSet<int> _untraced = [];
    private int _problemsWithTargets;
    private bool _isAllBbob = true;

    public void Add(ProblemCurves curves)
    {
        _untraced.UnionWith(curves.Untraced);
        if (curves.Convergence.Any(curve => curve.IsVisible))
        {
            Curve[] medians = [.. curves.Convergence.Select(curve => curve.WithoutBand())];
            _panels[curves.Problem.Index] = new Panel(curves.Problem.Info.Label, curves.Measure, medians);
        }

        if (curves.Targets.Losses.Count > 0)
        {
            _problemsWithTargets++;
            _isAllBbob &= curves.Targets.IsBbob;
            foreach ((int algorithm, TargetTally tally) in curves.Tallies)
            {
                _tallies[algorithm].Add(tally);
            }
        }
    }

    /// <summary>Leaves out an algorithm that lacks traces on some problem, as its share would be of other targets.</summary>
    public IEnumerable<Figure> Targets()
    {
        Curve[] lines =
        [
            .. from algorithm in styles.Algorithms
            where !_untraced.Contains(algorithm) && !_tallies[algorithm].IsEmpty
            select _tallies[algorithm].ToCurve(styles.LabelOf(algorithm), styles.PenOf(algorithm)),
        ];
        if (_problemsWithTargets < 2 || lines.Length == 0)
        {
            return [];
        }

        string targets = _isAllBbob ? "BBOB's 51 targets" : "targets";
        string caption =
            $"ECDF: the share of {targets} reached, over all runs of the {_problemsWithTargets} problems that have an ECDF of their own."
            + ProgressFigures.UntracedNote(_untraced, styles)
            + styles.Note;
        return [ProgressFigures.TargetsReached("targets-all", $"Targets reached on {_problemsWithTargets} problems", lines, caption)];
    }

    public IEnumerable<Figure> Sheets()
    {
        int number = 0;
        foreach (ProblemGroup group in ProblemGroup.Of(study.Problems))
        {
            Panel[] panels = [.. group.Problems.Select(problem => _panels.GetValueOrDefault(problem.Index)).OfType<Panel>()];
            foreach (Panel[] part in panels.Chunk(LargestSheet).Where(_ => panels.Length >= SmallestSheet))
            {
                number++;
                yield return SheetOf($"sheet-{number}", group, part);
            }
        }
    }

    private static PlotModel Draw(Panel panel, double width)
    {
        ScaledAxis x = LineChart.AxisAcross("", panel.Curves, AxisOptions.Linear);
        ScaledAxis y = LineChart.AxisUp("", panel.Curves, panel.Measure.Axis with { MostTicks = 4 });
        x.IntervalLength = 42;
        y.IntervalLength = 24;
        PlotModel model = Chart.Model("", x, y, width);
        Chart.Shrink(model, panel.Title, width);
        LineChart.AddCurves(model, x, y, panel.Curves, markersPerLine: 2);
        return model;
    }

    private Figure SheetOf(string name, ProblemGroup group, Panel[] panels)
    {
        string measure = string.Join(" or ", panels.Select(panel => panel.Measure.Name).Distinct());
        IEnumerable<string> floors = panels.Select(panel => Measures.FloorNote(panel.Measure, panel.Curves.SelectMany(curve => curve.Y)));
        string caption =
            $"Median {measure} so far on each problem{group.Where}."
            + string.Concat(floors.Distinct())
            + ProgressFigures.UntracedNote(_untraced, styles)
            + styles.Note;
        var panelGrid = new PanelGrid(
            panels.Length,
            (i, width) => Draw(panels[i], width),
            PanelGrid.ColumnsFor(panels.Length),
            "evaluations",
            measure
        )
        {
            Keyed = [.. panels.SelectMany(panel => panel.Curves)],
        };
        return new Figure(name, $"Convergence{group.Where}", caption, panelGrid.LayOut);
    }

    private sealed record Panel(string Title, Measure Measure, Curve[] Curves);
}
