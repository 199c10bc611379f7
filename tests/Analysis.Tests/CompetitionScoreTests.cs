using System.Globalization;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public class CompetitionScoreTests
{
    [Fact]
    public void The_2017_score_weighs_errors_and_ranks_by_dimension()
    {
        ProblemInfo f1 = Problem("F1", 1) with { Function = "cec2017", FunctionId = 1, Dimension = 10 };
        double[][] errors =
        [
            [1e-9, 10, 5],
            [30, 20, double.NaN],
        ];
        var study = new StudyComparison(Of([f1, f1 with { Dimension = 30 }], ["a", "b", "c"], (p, a) => [Run(1, errors[p][a])]));

        // The sums of errors are 6 and 5, and those of ranks 0.5 and 0.4.
        ReportTable table = ScoreTables.Of(study, [0, 1, 2]).Single();
        Assert.Equal(["b | 50.00 | 50.00 | 100.00", "a (baseline) | 41.67 | 40.00 | 81.67"], table.Lines()[1..]);
        Assert.EndsWith("the competition had 116. Not scored, for lack of the results that it needs: c.", table.Caption);
    }

    [Fact]
    public void The_2022_score_counts_pairs_won_by_error_and_then_by_evaluations()
    {
        static RunRecord SolvedAt(int evaluations) => Run(1, 1e-9) with { Milestones = [new(evaluations, 1e-9)] };
        RunRecord[][] cells =
        [
            [SolvedAt(310), Run(2, 7)],
            [SolvedAt(210), Run(2, 7)],
        ];
        var study = new StudyComparison(Of([Problem("F1", 2) with { Function = "cec2022" }], ["a", "b"], (_, a) => cells[a]));
        Assert.Equal([new(1, 2.5), new Score2022(0, 1.5)], CompetitionScores.Of2022(study));
    }

    [Fact]
    public void Imported_runs_that_went_on_after_solving_do_not_lose_for_it()
    {
        RunRecord[] own = [.. Runs([1e-9, 1e-9]).Select(run => run with { Milestones = [new(210, 1e-9)] })];
        RunRecord[] imported = [.. ImportedRuns([1e-9, 1e-9]).Select(run => run with { Evaluations = 500 })];
        ProblemInfo problem = Problem("F1", 2) with { Function = "cec2022", Evaluations = 500 };
        var study = new StudyComparison(WithImported(Of([problem], ["a", "b"], (_, a) => a == 0 ? own : imported), 1));
        Assert.Equal([2, 2], CompetitionScores.Of2022(study).Select(score => score.Wins));
        Assert.Contains("equal errors tie", ScoreTables.Of(study, [0, 1]).Single().Caption);
    }

    [SkippableFact]
    public void The_published_runs_of_2022_get_the_official_scores()
    {
        Dictionary<string, double> official = Rows("cec2022-ranking.csv").ToDictionary(row => row[0], row => Number(row[3]));

        // The official total of Co-PPSO, 72,288, is too low: with it the totals fall short of the number of pairs of runs.
        const double AllPairs = 24 * (13 * 12 / 2) * 30 * 30;
        official["Co-PPSO"] += AllPairs - official.Values.Sum();

        var study = new StudyComparison(Published("cec2022", Rows("cec2022-runs.csv"), []));
        Assert.Equal(official, CompetitionScores.Of2022(study).ToDictionary(score => study.Label(score.Algorithm), score => score.Wins));
    }

    /// <summary>
    /// The official totals cannot be had from the entrants' files: their ranks put LSHADE_SPACMA first, which the mean errors do not.
    /// The expected totals here are from NumPy and SciPy's rankdata.
    /// </summary>
    [SkippableFact]
    public void The_published_runs_of_2017_get_the_score_as_it_is_defined()
    {
        string[] notEntered = ["L-SHADE", "L-SRTDE", "MOS-CEC2013", "MOS-SOCO2011"];
        string[][] runs = [.. Rows("cec2017-runs.csv").Where(row => !notEntered.Contains(row[0]))];
        string[][] tables = [.. Rows("cec2017-summary.csv").Where(row => row[0] == "LSHADE-cnEpSin")];
        var study = new StudyComparison(Published("cec2017", runs, tables));
        Dictionary<string, Score2017> scores = CompetitionScores.Of2017(study).ToDictionary(score => study.Label(score.Algorithm));

        Assert.Equal(12, scores.Count);
        Assert.Equal(["EBOwithCMAR", "jSO", "LSHADE-cnEpSin", "LSHADE_SPACMA"], scores.Keys.Take(4));
        Assert.Equal(96.44, 50 + scores["LSHADE_SPACMA"].ForErrors, 0.005);
        Assert.Equal([100, 92.64, 91.68, 90.88], scores.Values.Take(4).Select(score => Math.Round(score.Total, 2)));
    }

    private static string[][] Rows(string file) =>
        [.. File.ReadLines(Needs.SharedFile("cec/published/" + file)).Skip(1).Select(line => line.Split(','))];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Each row begins with the algorithm, the dimension and the function.</summary>
    private static StudyResults Published(string competition, string[][] runs, string[][] tables)
    {
        List<string> algorithms = [.. runs.Concat(tables).Select(row => row[0]).Distinct()];
        List<(string Dimension, string Id)> functions = [.. runs.Select(row => (row[1], row[2])).Distinct()];
        (int, int) CellOf(string[] row) => (functions.IndexOf((row[1], row[2])), algorithms.IndexOf(row[0]));
        static RunRecord[] RunsOf(string[] row)
        {
            string[] evaluations = row.ElementAtOrDefault(4)?.Split(' ');
            RunRecord[] imported = ImportedRuns(row[3].Split(' ').Select(Number));
            return [.. imported.Select((run, i) => run with { Evaluations = (long)Number(evaluations?[i] ?? "0") })];
        }

        Dictionary<(int, int), RunRecord[]> cells = runs.ToDictionary(CellOf, RunsOf);
        ProblemInfo[] problems =
        [
            .. functions.Select(function =>
                Problem($"F{function.Id}") with
                {
                    Function = competition,
                    FunctionId = (int)Number(function.Id),
                    Dimension = (int)Number(function.Dimension),
                    Evaluations = function.Dimension == "10" ? 200_000 : 1_000_000,
                }
            ),
        ];
        StudyResults results = Of(problems, algorithms, (p, a) => cells.GetValueOrDefault((p, a), []));
        return WithImported(results, [.. Enumerable.Range(0, algorithms.Count)]) with
        {
            Summaries = tables.ToDictionary(CellOf, row => new PublishedSummary(Number(row[4]), Number(row[5]), (int)Number(row[3]), true)),
        };
    }
}
