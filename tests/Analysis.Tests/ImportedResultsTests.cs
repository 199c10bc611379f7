using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public class ImportedResultsTests
{
    [Fact]
    public void Imported_runs_are_ranked_marked_and_cause_no_warning()
    {
        RunRecord[] imported = ImportedRuns(Enumerable.Range(1, 25).Select(run => run / 100.0));
        var study = new StudyComparison(WithImported(OneProblem(Scattered(1, 10), imported), 1));
        Assert.Equal(
            [
                "a1 (imported) is better than a0: the chance of a better run is 1.00 (95% interval 0.94 to 1.00), and its typical error is "
                    + $"{0.13 / study.Problems[0].Reported(0).Median:G3} times as large.",
                "Imported, not run here: a1 from paper.csv. Check that their problems and budgets were the same.",
            ],
            StudyFindings.InShort(study)
        );
        ReportTable table = StudyTables.Problem(study, study.Problems[0], [0, 1]);
        Assert.Equal(["a1 (imported)", "a0 (baseline)"], table.Column("Algorithm"));
        Assert.Equal(["–", "500"], table.Column("Evaluations"));
    }

    [Theory]
    [InlineData(3.9865791, 5e-8, 3.98657911234714, false)]
    [InlineData(3.9865791, 5e-8, 3.9865794, true)]
    [InlineData(0, 5e-5, 1e-6, false)]
    [InlineData(0, 0, 1e-6, true)]
    public void Digits_that_a_file_left_out_decide_nothing(double printed, double rounding, double own, bool differ)
    {
        StudyResults results = WithImported(OneProblem(Runs(Enumerable.Repeat(own, 30)), Rounded(printed, rounding)), 1);
        Assert.Equal(differ ? Mark.Win : Mark.Tie, new ProblemComparison(results, 0).Contrasts[1].Mark);
    }

    [Theory]
    [InlineData(0, 1.0)]
    [InlineData(0.0005, null)]
    public void A_rounded_zero_gives_no_share_of_the_targets(double rounding, double? share) =>
        Assert.Equal(share, new ProblemComparison(WithImported(OneProblem(Rounded(0, rounding)), 0), 0).Cells[0].TargetShare);

    [Fact]
    public void Neighbouring_rounded_numbers_do_not_join_into_one_tie()
    {
        // The own runs tie with the 30 at 1, and beat the other 90.
        RunRecord[] imported = [.. Enumerable.Range(1, 4).SelectMany(error => Rounded(error, 0.5))];
        var problem = new ProblemComparison(WithImported(OneProblem(Runs(Enumerable.Repeat(1.2, 30)), imported), 1), 0);
        Assert.Equal((Mark.Loss, 0.125), (problem.Contrasts[1].Mark, problem.Contrasts[1].Effect));
    }

    [Fact]
    public void A_fine_number_between_two_coarse_ones_does_not_join_them()
    {
        (double Loss, double Margin)[] printed = [(20.2, 0.05), (20.25, 0.005), (20.3, 0.05)];
        RunOutcome[] outcomes = [.. printed.Select(each => new RunOutcome(Standing.Feasible, each.Loss) { Margin = each.Margin })];
        Assert.Equal([20.2, 20.2, 20.3], new TieRule(0).Level(outcomes).Select(outcome => outcome.Loss));
    }

    [Fact]
    public void A_number_is_bold_beside_the_rounded_one_that_it_may_equal()
    {
        StudyResults results = OneProblem(Runs(Enumerable.Repeat(1.814, 30)), Runs(Enumerable.Repeat(1.816, 30)), Rounded(1.81, 0.005));
        Func<int, TableEntry> medians = StudyTables.Medians(new ProblemComparison(WithImported(results, 2), 0));
        Assert.Equal([true, false, true], Enumerable.Range(0, 3).Select(a => medians(a).Bold));
    }

    [Fact]
    public void Success_rates_are_quoted_for_the_problems_that_both_have()
    {
        RunRecord[] RunsOf(int problem, int algorithm)
        {
            bool? success = (problem, algorithm) is (1, 1) ? null : problem == 0;
            return [.. Rounded(1, 0).Select((run, i) => run with { Run = i + 1, Success = success })];
        }

        var study = new StudyComparison(WithImported(Of([Problem("easy"), Problem("hard")], ["a", "b"], RunsOf), 1));
        Assert.Contains(
            StudyFindings.InShort(study),
            line => line.Contains("1 problem where both have one: b (imported) 100%, a 100%")
        );
    }

    [Theory]
    [InlineData("cec2017", 100)]
    [InlineData("cec2022", 450)]
    public void Rounding_wins_no_points_in_a_competition(string competition, double score)
    {
        ProblemInfo problem = Problem("F9") with { Function = competition, FunctionId = 9, Dimension = 10 };
        RunRecord[][] cells = [Runs(Enumerable.Repeat(229.2843827, 30)), Rounded(229.284, 0.0005)];
        var study = new StudyComparison(WithImported(Of([problem], ["a", "b"], (_, a) => cells[a]), 1));
        double[] scores =
        [
            .. CompetitionScores.Of2017(study).Select(each => each.Total),
            .. CompetitionScores.Of2022(study).Select(each => each.Wins),
        ];
        Assert.Equal([score, score], scores.Select(each => Math.Round(each, 2)));
    }

    [Fact]
    public void An_imports_rounding_makes_no_tie_between_the_studys_own_algorithms()
    {
        // Each has the rank 15.5 among its own runs. It gains 30 for an algorithm that beats it, and 15 for one that it ties with.
        StudyResults results = OneProblem(Runs(Enumerable.Repeat(1.1, 30)), Runs(Enumerable.Repeat(1.2, 30)), Rounded(1, 0.5));
        Assert.Equal([30.5, 60.5, 45.5], new ProblemComparison(WithImported(results, 2), 0).MeanRunRanks);
    }

    [Fact]
    public void Imported_runs_are_never_paired()
    {
        RunRecord[] own = [.. Scattered(1, 1).Select(run => run with { Optimum = null, Error = null })];
        StudyResults results = WithImported(Of([Problem("f") with { Function = "bbob" }], ["a", "b", "c"], (_, _) => own), 2);
        Assert.Equal(
            [TestKind.SignedRank, TestKind.BrunnerMunzel],
            new ProblemComparison(results, 0).Contrasts[1..].Select(contrast => contrast.Evidence.Test)
        );
    }

    [Theory]
    [InlineData(1.25, true)]
    [InlineData(101.25, false)]
    public void A_table_of_errors_or_values_gets_Welchs_test(double mean, bool isError)
    {
        RunRecord[] own = [.. Runs([1, 2, 3, 4, 5]).Select(run => run with { Optimum = 100, Best = 100 + run.Best })];
        var study = new StudyComparison(WithTable(own, new PublishedSummary(mean, 0.5, 5, isError) { Rounding = 0.005 }));
        ProblemComparison problem = study.Problems[0];

        // The printed mean may have been 0.005 higher.
        Assert.Equal(TTest.Welch(new(1.255, 0.5, 5), new(3, Math.Sqrt(2.5), 5)), problem.Contrasts[1].P, 9);
        Assert.Equal([2, 1], problem.MeanRunRanks);
        Assert.Equal(new TableEntry("1.25 ± 0.5", Bold: true), StudyTables.Means(problem, value => $"{value:G3}")(1));
        Assert.Equal("–", StudyTables.Medians(problem)(1).Text);
        Assert.Contains("Welch's test", StudyTables.Ranking(study, [0, 1]).Caption);
    }

    [Fact]
    public void A_few_runs_that_missed_a_rare_failure_do_not_beat_a_table_of_many()
    {
        // Five errors of 1 among 51 give this mean and deviation. One in three sets of ten runs has none.
        var problem = new ProblemComparison(WithTable(Runs(new double[10]), new PublishedSummary(0.098, 0.3, 51, IsError: true)), 0);
        Assert.True(TTest.Welch(new(0, 0, 10), new(0.098, 0.3, 51)) < 0.05);
        Assert.Equal(Mark.Tie, problem.Contrasts[1].Mark);
    }

    [Theory]
    [InlineData(1e-8)]
    [InlineData(0)]
    public void A_mean_printed_with_three_digits_ties_with_the_number_that_it_stands_for(double floor)
    {
        var printed = new PublishedSummary(229, 0, 30, IsError: true) { Rounding = 0.5 };
        var problem = new ProblemComparison(WithTable(Runs(Enumerable.Repeat(229.284, 30)), printed) with { Floor = floor }, 0);
        Assert.Equal((1, 1.5), (problem.Contrasts[1].P, problem.MeanRunRanks[1]));
    }

    [Fact]
    public void A_mean_that_leaves_out_failed_runs_is_not_tested_against_a_table()
    {
        var study = new StudyComparison(WithTable([.. Scattered(1, 1, runs: 29), Failed(30)], new PublishedSummary(50, 1, 30, true)));
        Assert.Null(study.Problems[0].Contrasts[1]);
        Assert.Equal([2, 1], study.Problems[0].MeanRunRanks);
        Assert.Contains(Warnings.Of(study), warning => warning.StartsWith("The imported results allow no test", StringComparison.Ordinal));
    }

    [Fact]
    public void Errors_are_not_compared_with_values()
    {
        RunRecord[] values = [.. Scattered(1, 100).Select(run => run with { Optimum = null, Error = null })];
        var problem = new ProblemComparison(WithImported(OneProblem(values, ImportedRuns([1, 2, 3, 4, 5])), 1), 0);
        Assert.False(problem.UsesError);
        Assert.Null(problem.Contrasts[1]);
    }

    [Fact]
    public void The_audit_does_not_ask_for_shifted_runs_of_an_import()
    {
        ProblemInfo[] problems = [Problem("f"), Problem("f shifted") with { AuditOf = 0 }];
        StudyResults results = Of(problems, ["a", "b"], (p, a) => a == 0 ? Scattered(1, 1) : ImportedRuns(new double[30 * (1 - p)]));
        var study = new StudyComparison(WithImported(results, 1));
        Assert.Equal(BiasVerdict.Untestable, study.Audit[1].Verdict);
        Assert.Empty(Warnings.Of(study));
    }

    private static StudyResults WithTable(RunRecord[] own, PublishedSummary summary) =>
        WithImported(OneProblem(own, []), 1) with
        {
            Summaries = new Dictionary<(int, int), PublishedSummary> { [(0, 1)] = summary },
        };

    private static RunRecord[] Rounded(double error, double rounding) =>
        [.. ImportedRuns(Enumerable.Repeat(error, 30)).Select(run => run with { Rounding = rounding })];
}
