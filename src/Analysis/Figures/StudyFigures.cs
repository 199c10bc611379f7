using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Figures;

/// <summary>Every figure of a study, for the page and for a manuscript alike.</summary>
internal sealed class StudyFigures
{
    /// <summary>The most rows of a box plot or of the audit's figure.</summary>
    public const int MostAlgorithms = 50;

    private readonly StudyComparison _study;
    private readonly AlgorithmStyles _styles;
    private readonly SweepFigures _sweeps;
    private readonly SuiteFigures _suite;
    private readonly int[] _boxed;

    public StudyFigures(StudyComparison study)
    {
        _study = study;
        _styles = new AlgorithmStyles(study);
        _sweeps = new SweepFigures(study, _styles);
        _suite = new SuiteFigures(study, _styles);
        _boxed = study.Results.Figures.Lines is null ? study.Leaders(MostAlgorithms) : _styles.Algorithms;
    }

    /// <summary>The audit's findings, from the most suspect, as far as a figure can show them.</summary>
    public BiasFinding[] Suspects =>
        [.. _study.Audit.OrderBy(finding => finding.Verdict).ThenByDescending(finding => finding.Ratio).Take(MostAlgorithms)];

    public IEnumerable<Figure> Ranks() => CriticalDifferenceFigure.Of(_study, _styles);

    public IEnumerable<Figure> Audit() =>
        AuditFigure.Of(Suspects, _styles).Concat(DriftFigure.Of([.. _study.Drifts.Take(MostAlgorithms)], _styles));

    /// <summary>
    /// Reads the problem's runs, and counts them into <see cref="Sheets"/> and <see cref="Overall"/>. Call it once a problem.
    /// </summary>
    public List<Figure> Of(ProblemComparison problem)
    {
        var curves = new ProblemCurves(_study.Results, problem, _styles);
        var progress = new ProgressFigures(curves, _styles);
        IEnumerable<Figure> films = curves.Films.Select(film =>
            FilmFigure.Of($"swarm-{FigureNames.Of(problem)}-a{film.Key + 1}", _styles.LabelOf(film.Key), film.Value, problem.Info)
        );
        IEnumerable<Figure> fronts = FrontFigure.Of(_study.Results, problem, _styles);
        if (_study.IsSingleRun && problem.Info.Objectives == 1)
        {
            IEnumerable<RunRecord> runs = _study.Results.LoadCell(problem.Index, 0);
            SingleRunFigures[] single = [.. runs.Take(1).Select(run => new SingleRunFigures(problem, run))];
            return
            [
                .. single.SelectMany(run => run.History()),
                .. progress.Diversity(),
                .. single.SelectMany(run => run.Variables()),
                .. progress.Recorded(),
                .. films,
            ];
        }

        _suite.Add(curves);
        return
        [
            .. fronts,
            .. progress.Convergence(),
            .. BoxFigure.Of(problem, curves.Measure, _boxed, _styles),
            .. progress.Targets(),
            .. progress.Diversity(),
            .. ExplorationFigure.Of(curves, _styles),
            .. progress.Recorded(),
            .. films,
        ];
    }

    /// <summary>Made as they are read, since a study may have very many.</summary>
    public IEnumerable<Figure> SweepsOn(ProblemComparison problem) => _sweeps.On(problem);

    public IEnumerable<Figure> Sheets() => _suite.Sheets();

    /// <inheritdoc cref="SweepsOn"/>
    public IEnumerable<Figure> Overall() => _suite.Targets().Concat(_sweeps.Overall());
}
