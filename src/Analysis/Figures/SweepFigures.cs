using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>The outcome against the values that a study sweeps.</summary>
internal sealed class SweepFigures
{
    private const int MostLines = 12;

    /// <summary>More lines than this are a tangle, which a grid's main effects and heat map replace.</summary>
    private const int MostLinesOfGrid = 6;

    private const int MostReferences = 4;

    private readonly StudyComparison _study;
    private readonly AlgorithmStyles _styles;
    private readonly Sweep[] _sweeps;
    private readonly SweepGrid[] _grids;
    private readonly Dictionary<int, RankingEntry> _entries;

    public SweepFigures(StudyComparison study, AlgorithmStyles styles)
    {
        _study = study;
        _styles = styles;
        SweepMember[] members =
        [
            .. study.Results.Algorithms.Select((algorithm, a) => new SweepMember(a, algorithm.Name, algorithm.Sweeps)),
        ];
        _sweeps = [.. Sweep.Among(members)];
        _grids = [.. SweepGrid.Among(members)];
        _entries = study.Ranking.Entries.ToDictionary(entry => entry.Algorithm);
    }

    /// <summary>
    /// The algorithms' sweeps on one problem. A sweep of names is left out where it already labels the lines of a numeric one.
    /// </summary>
    public IEnumerable<Figure> On(ProblemComparison problem)
    {
        HashSet<int> drawn = [.. _sweeps.Where(sweep => sweep.Numbers is not null).SelectMany(sweep => sweep.Members)];
        bool IsNeeded(Sweep sweep) => sweep.Numbers is not null || !sweep.Members.All(drawn.Contains);

        var outcome = SweepOutcome.For(_study, [problem]);
        return OfAlgorithms(FigureNames.Of(problem), problem.Info.Label, outcome.Measure, a => outcome.Of(problem, a), IsNeeded);
    }

    /// <summary>The algorithms' sweeps over all problems, then the problems' own sweeps.</summary>
    public IEnumerable<Figure> Overall()
    {
        if (_study.Problems.Count < 2)
        {
            return [];
        }

        bool bySuccess = SweepOutcome.SuccessDiffers(_study.Problems);
        double Outcome(int a) => (bySuccess ? 100 * _entries[a].Success?.Rate : _entries[a].MeanRank) ?? double.NaN;

        Measure measure = bySuccess ? Measures.SuccessRate : Measures.MeanRank;
        IEnumerable<Figure> ofProblems = _study
            .Problems.GroupBy(problem => problem.Info.Name)
            .SelectMany(family => Sweep.Among(family.Select(problem => new SweepMember(problem.Index, family.Key, problem.Info.Sweeps))))
            .SelectMany(AcrossProblems)
            .Select((figure, i) => figure with { Name = $"sweep-problems-{i + 1}-{figure.Name}" });
        return OfAlgorithms("all", $"All {_study.Problems.Count} problems", measure, Outcome, _ => true).Concat(ofProblems);
    }

    private static Figure Plot(string name, string title, Sweep sweep, Measure measure, IEnumerable<Series> series, string note)
    {
        var axis = new SweepAxis(sweep);
        Curve[] curves = [.. series.Select(line => axis.CurveOf(line.Label, line.Pen, line.Points))];
        string floor = Measures.FloorNote(measure, curves.SelectMany(curve => curve.Y));
        string caption = $"The {SweepOutcome.InWords(measure)} against {sweep.Name}.{note}{axis.Note}{floor}";
        return new Figure(name, $"{title}: {measure.Name} against {sweep.Name}", caption, width =>
        {
            ScaledAxis x = axis.Create(sweep.Name, width - 90, Chart.FontSize);
            return LineChart.LayOut(title, x, LineChart.AxisUp(measure.Name, curves, measure.Axis), curves, width);
        });
    }

    private IEnumerable<Figure> OfAlgorithms(
        string suffix,
        string title,
        Measure measure,
        Func<int, double> outcome,
        Func<Sweep, bool> isNeeded
    )
    {
        foreach ((int index, SweepGrid grid) in _grids.Index())
        {
            var figures = new GridFigures(grid, title, measure, outcome);
            yield return figures.MainEffects($"effects-{index + 1}-{Display.Slug(grid.Family)}-{suffix}");
            yield return figures.HeatMap($"heat-{index + 1}-{Display.Slug(grid.Family)}-{suffix}");
        }

        HashSet<int> inGrids = [.. _grids.SelectMany(grid => grid.Members).Select(member => member.Index)];
        foreach ((int index, Sweep sweep) in _sweeps.Index())
        {
            bool isReplaced = sweep.Lines.Count > MostLinesOfGrid && sweep.Members.All(inGrids.Contains);
            if (isNeeded(sweep) && !isReplaced)
            {
                yield return AcrossAlgorithms($"sweep-{index + 1}-{Display.Slug(sweep.Name)}-{suffix}", title, sweep, measure, outcome);
            }
        }
    }

    private Figure AcrossAlgorithms(string name, string title, Sweep sweep, Measure measure, Func<int, double> outcome)
    {
        int BestPlace(SweepLine line) => line.Points.Min(point => _entries[point.Index].Place ?? int.MaxValue);
        Series Swept(SweepLine line, int i) =>
            new(line.Label, Pen.Numbered(i), line.Points.Select(point => (point.Value, outcome(point.Index))));
        Series Level(int a, int i) => new(_styles.LabelOf(a), Pen.Reference(i), sweep.Values.Select(value => (value, outcome(a))));

        HashSet<SweepLine> best = [.. sweep.Lines.OrderBy(BestPlace).Take(MostLines)];
        int[] unswept = [.. _entries.Keys.Where(IsLevelLine).OrderBy(a => a != _study.Baseline)];
        Series[] series = [.. sweep.Lines.Where(best.Contains).Select(Swept), .. unswept.Take(MostReferences).Select(Level)];
        string note = unswept.Length > 0 ? " Level lines are algorithms without a sweep." : "";
        if (series.Length < sweep.Lines.Count + unswept.Length)
        {
            note += $" Shows the {series.Length} best-ranked of {sweep.Lines.Count + unswept.Length} lines.";
        }

        return Plot(name, title, sweep, measure, series, note);
    }

    private bool IsLevelLine(int algorithm) =>
        _study.Results.Algorithms[algorithm].Sweeps.Count == 0 && (_study.Results.Figures.Lines?.Contains(algorithm) ?? true);

    /// <summary>
    /// Success rates can be pooled over the problems' other sweeps; medians cannot, and get a figure for each combination.
    /// </summary>
    private IEnumerable<Figure> AcrossProblems(Sweep sweep)
    {
        ProblemComparison[] problems = [.. sweep.Members.Select(p => _study.AllProblems[p])];
        var outcome = SweepOutcome.For(_study, problems);
        string family = problems[0].Info.Name;
        Figure Draw(string title, string note, Func<int, IEnumerable<(string, double)>> points)
        {
            IEnumerable<Series> series = _styles.Algorithms.Select(a => new Series(_styles.LabelOf(a), _styles.PenOf(a), points(a)));
            return Plot(Display.Slug($"{family} {sweep.Name}"), title, sweep, outcome.Measure, series, note + _styles.Note);
        }

        Figure DrawLine(SweepLine line) =>
            Draw(line.Label == family ? family : $"{family} {line.Label}", "", a =>
                line.Points.Select(point => (point.Value, outcome.Of(_study.AllProblems[point.Index], a)))
            );

        if (outcome.Measure != Measures.SuccessRate || sweep.Lines.Count == 1)
        {
            return sweep.Lines.Select(DrawLine);
        }

        ILookup<string, ProblemComparison> byValue = sweep
            .Lines.SelectMany(line => line.Points)
            .ToLookup(point => point.Value, point => _study.AllProblems[point.Index]);
        IEnumerable<(string, double)> Pooled(int a) =>
            byValue.Select(group =>
                (group.Key, 100 * StudyRanking.Pool(group.Select(problem => problem.Successes[a]))?.Rate ?? double.NaN)
            );

        return [Draw(family, " Pooled over the problem's other swept values.", Pooled)];
    }

    private sealed record Series(string Label, Pen Pen, IEnumerable<(string Value, double Outcome)> Points);
}
