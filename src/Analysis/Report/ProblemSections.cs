using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Report;

/// <summary>The parts of the page that go problem by problem.</summary>
/// <param name="algorithms">Those that the tables show.</param>
internal sealed class ProblemSections(StudyComparison study, int[] algorithms, StudyFigures figures, Gallery gallery)
{
    public const string Elsewhere = "summary.csv and the exports have them all.";

    private const int MostProblems = 120;
    private const int MostSweepFigures = 16;
    private const int MostSweepFiguresPerProblem = 6;
    private const int MostBestPoints = 6;

    /// <summary>No further problem gets a section once the sections hold so many characters.</summary>
    private const int DetailBudget = 4_000_000;

    private readonly ProblemComparison[] _problems = [.. study.Problems.Take(MostProblems)];

    /// <summary>A section for each problem, and how many there was room for.</summary>
    public (Html Html, int Problems) Details()
    {
        var html = new Html();
        int count = 0;
        foreach (ProblemComparison problem in _problems)
        {
            // A problem without a section still counts in the figures across problems.
            List<Figure> own = figures.Of(problem);
            if (html.Length < DetailBudget)
            {
                count++;
                AddHeading(html, problem, count);
                AddTables(html, problem);
                gallery.Show(html, own);
                gallery.Show(html, figures.SweepsOn(problem), MostSweepFiguresPerProblem);
                html.Raw("</article>");
            }
        }

        NoteOmitted(html, count);
        return (html, count);
    }

    /// <param name="detailed">How many problems have a section to link to.</param>
    public Html Overview(int detailed)
    {
        var html = new Html();
        if (_problems.Length < 2)
        {
            return html;
        }

        bool namesFit = _problems.Length <= 8 && _problems.All(problem => problem.Info.Label.Length <= 32);
        TableEntry Heading(ProblemComparison problem, int i) =>
            new(namesFit ? problem.Info.Label : $"P{i + 1}", Link: i < detailed ? $"p{i + 1}" : null);

        TableEntry[] headings = [TableEntry.Name("Algorithm"), .. _problems.Select(Heading)];
        if (_problems.Any(problem => problem.DefinesSuccess))
        {
            html.Element("h3", "Success rates");
            html.Table(
                Matrix("The share of runs that succeeded.", headings, StudyTables.SuccessRates, problem => problem.SuccessContrasts)
            );
        }

        const string Medians = "Median final error, or best value where the optimum is unknown.";
        html.Element("h3", "Medians").Table(Matrix(Medians, headings, StudyTables.Medians, problem => problem.Contrasts));
        if (!namesFit)
        {
            AddKey(html);
        }

        NoteOmitted(html, _problems.Length);
        gallery.Show(html, figures.Sheets());
        gallery.Show(html, figures.Overall(), MostSweepFigures);
        return html;
    }

    private static void AddHeading(Html html, ProblemComparison problem, int number)
    {
        html.Raw($"<article id=\"p{number}\">").Element("h3", $"P{number}: {Line(problem.Info.Label, 200)}");
        string sense = problem.Info.Maximize ? "maximised" : "minimised";
        string goal = problem.Info.Objectives > 1 ? Count(problem.Info.Objectives, "objective") : sense;
        string shift = problem.Info.Shift > 0 ? $" · optimum shifted by up to {Number(problem.Info.Shift)} of the half-width" : "";
        string alterations = problem.Info.Alterations is { } keys ? $" · with {keys}" : "";
        html.Note($"{Count(problem.Info.Dimension, "dimension")} · {goal}{shift}{alterations}");
    }

    private void AddTables(Html html, ProblemComparison problem)
    {
        if (!study.IsSingleRun)
        {
            html.Table(StudyTables.Problem(study, problem, algorithms));
            html.Folded("Evaluations to reach each error", TargetTables.RunningTimes(study, problem, algorithms));
        }

        html.Table(BestPointTable.Of(study.Results, problem.Cells, MostBestPoints));
    }

    private ReportTable Matrix(
        string caption,
        TableEntry[] headings,
        Func<ProblemComparison, Func<int, TableEntry>> values,
        Func<ProblemComparison, Contrast?[]> contrasts
    )
    {
        var columns = _problems.Select(problem => (Value: values(problem), Contrasts: contrasts(problem))).ToArray();
        TableEntry[] Row(int a) =>
            [
                StudyTables.AlgorithmName(study, a),
                .. columns.Select(column => column.Value(a) with { Mark = column.Contrasts[a]?.Mark }),
            ];

        return new ReportTable($"{caption} The best is bold. {StudyTables.Marks(study)}.", headings, algorithms.Select(Row));
    }

    private void AddKey(Html html)
    {
        html.Raw("<ul class=\"key\">");
        foreach ((int i, ProblemComparison problem) in _problems.Index())
        {
            html.Element("li", $"P{i + 1}: {Line(problem.Info.Label, 120)}");
        }

        html.Raw("</ul>");
    }

    private void NoteOmitted(Html html, int shown)
    {
        if (shown < study.Problems.Count)
        {
            html.Note($"Shows the first {shown} of {Whole(study.Problems.Count)} problems. {Elsewhere}");
        }
    }
}
