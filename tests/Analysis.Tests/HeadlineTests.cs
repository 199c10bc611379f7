using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using PsoPlug.Studies;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

/// <summary>The one verdict over a study's problems, and its words.</summary>
public class HeadlineTests
{
    [Theory]
    [InlineData(30)]
    [InlineData(100)]
    public void Five_large_gains_and_a_small_loss_are_better_with_any_number_of_runs(int runs)
    {
        StudyResults results = Pair(6, (p, a) => Scattered(p, a == 0 ? 1 : p < 5 ? 1e-3 : 1.4, runs: runs));
        Verdict verdict = Calibration.VerdictOf(results);
        Assert.Equal(VerdictWord.Better, verdict.Word);
        Assert.Equal(Math.Pow(1e-15 * 1.4, 1.0 / 6), verdict.Ratio.Value, 12);
        Assert.Contains("It is worse on f5.", Lines(results)[1]);
    }

    [Fact]
    public void One_gain_among_five_slight_losses_is_a_finding_about_that_problem()
    {
        StudyResults results = Pair(6, (p, a) => Scattered(p, a == 0 ? 1 : p == 0 ? 1e-3 : 1.005));
        Assert.Equal(VerdictWord.Undecided, Calibration.VerdictOf(results).Word);
        Assert.Contains("It is better on f0. The balance turns on one problem", Lines(results)[1]);
    }

    [Fact]
    public void A_steady_but_tiny_gain_is_equal_and_has_its_size()
    {
        StudyResults results = Pair(6, (p, a) => Scattered(p, 100 * (1 - 2e-10 * a), decades: 1e-11));
        Assert.Matches("^new is equal to old: .* 1.00 .* smaller by a share of 2.00e-10.$", Assert.Single(Lines(results)));
    }

    [Fact]
    public void Equal_medians_are_not_equal_if_one_side_often_fails_to_solve()
    {
        StudyResults results = Pair(1, (_, a) => Runs(Enumerable.Range(1, 30).Select(run => a == 0 && run > 18 ? run : 0.0)));
        Verdict verdict = Calibration.VerdictOf(results);
        Assert.Equal((VerdictWord.Better, 0.7, 1), (verdict.Word, verdict.Chance.Value, verdict.Ratio.Value));
    }

    [Fact]
    public void An_undecided_verdict_says_how_many_runs_would_decide()
    {
        StudyResults With(int runs) => Pair(1, (_, a) => Runs(Enumerable.Range(0, runs).Select(run => 2 + (run + 0.5) / runs - 0.11 * a)));
        Verdict first = Calibration.VerdictOf(With(20));
        Assert.Equal(VerdictWord.Undecided, first.Word);
        Assert.Equal(VerdictWord.Better, Calibration.VerdictOf(With((int)first.RunsToDecide.Value)).Word);
    }

    [Fact]
    public void A_different_answer_at_a_tenth_of_the_budget_is_told()
    {
        StudyResults results = Of([Problem("f") with { Evaluations = 5000 }], ["old", "new"], (_, a) =>
            Scattered(a, 1 - 0.9 * a).Select(run => SlowStart(run, a))
        );
        Assert.StartsWith("new is better than old", Lines(results)[0]);
        Assert.Equal("At a tenth of the budget it is worse (chance 0.00).", Lines(results)[1]);
    }

    [Fact]
    public void A_budget_of_iterations_has_a_tenth_too()
    {
        StudyResults results = Of([Problem("f")], ["old", "new"], (_, a) => Scattered(a, 1 - 0.9 * a).Select(run => SlowStart(run, a)));
        Assert.Equal("At a tenth of the budget it is worse (chance 0.00).", Lines(results)[1]);
    }

    [Fact]
    public void A_papers_table_has_no_tenth_and_no_further_runs_and_its_rounding_hides_a_ratio()
    {
        StudyResults own = Of([Problem("f") with { Evaluations = 5000 }], ["old", "paper"], (_, a) =>
            a == 0 ? Scattered(0, 0.02).Select(run => SlowStart(run, 0)) : []
        );
        StudyResults results = own with
        {
            Algorithms = [own.Algorithms[0], own.Algorithms[1] with { ImportedFrom = "table.csv" }],
            Summaries = new Dictionary<(int, int), PublishedSummary> { [(0, 1)] = new(0, 0.3, 30, IsError: true) { Rounding = 0.5 } },
        };
        Verdict verdict = Calibration.VerdictOf(results);
        Assert.Equal((VerdictWord.Undecided, null, null, null), (verdict.Word, verdict.Early, verdict.Ratio, verdict.RunsToDecide));
    }

    [Fact]
    public void A_ratio_that_points_the_other_way_is_explained()
    {
        StudyResults results = Pair(6, (p, a) => Scattered(p, a == 0 ? 1 : p == 0 ? 1e-7 : 10));
        Assert.StartsWith("new is worse than old", Lines(results)[0]);
        Assert.Contains("The ratio points the other way", Lines(results)[1]);
    }

    [Fact]
    public void A_proposed_algorithm_is_the_subject_of_every_test()
    {
        double[] medians = [10, 1, 0.1];
        StudyResults results = Of([Problem("f")], ["weak", "mine", "strong"], (_, a) => Scattered(a, medians[a])) with { Proposed = 1 };
        Assert.Equal([Mark.Win, null, Mark.Loss], new StudyComparison(results).Problems[0].Contrasts.Select(test => test?.Mark));
        Assert.StartsWith("mine is worse than strong", Lines(results)[0]);
        Assert.StartsWith("mine is better than weak", Lines(results)[1]);
    }

    [Fact]
    public void The_choice_of_test_changes_the_marks_and_not_the_verdict()
    {
        StudyResults results = Pair(1, (_, a) => Scattered(a, 1 - 0.1 * a));
        StudyResults wilcoxon = results with { Test = TestChoice.Wilcoxon };
        Assert.Equal(TestKind.RankSum, new StudyComparison(wilcoxon).Problems[0].Contrasts[1].Evidence.Test);
        Assert.Equal(Calibration.VerdictOf(results).Chance, Calibration.VerdictOf(wilcoxon).Chance);
        Assert.Contains("rank-sum", new MethodsParagraph(new StudyComparison(wilcoxon)).Text);
    }

    [Fact]
    public void A_third_algorithm_does_not_pair_two_others()
    {
        static RunRecord[] Hidden(IEnumerable<RunRecord> runs) => [.. runs.Select(run => run with { Optimum = null, Error = null })];
        RunRecord[][] cells = [Hidden(Scattered(1, 1)), Hidden(Scattered(2, 0.9)), Hidden(Scattered(1, 1.01))];
        Contrast[] tests = new StudyComparison(OneProblem(cells)).Problems[0].Contrasts;
        Assert.Equal(TestKind.SignedRank, tests[2].Evidence.Test);
        Assert.Equal(new StudyComparison(OneProblem(cells[..2])).Problems[0].Contrasts[1].Evidence, tests[1].Evidence);
    }

    private static RunRecord SlowStart(RunRecord run, int a) =>
        run with { Evaluations = 5000, Trace = [new(100, 50 + 50 * a + run.Best, 0), new(5000, run.Best, 0)] };

    private static StudyResults Pair(int problems, Func<int, int, IEnumerable<RunRecord>> runs) =>
        Of([.. Enumerable.Range(0, problems).Select(p => Problem($"f{p}"))], ["old", "new"], runs);

    private static string[] Lines(StudyResults results) => [.. StudyFindings.Headlines(new StudyComparison(results))];
}
