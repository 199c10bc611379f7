using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

/// <summary>Studies on which the plain use of a correct formula gives a wrong verdict.</summary>
public class VerdictTests
{
    [Fact]
    public void Luck_repeated_at_eight_budgets_counts_once()
    {
        static IEnumerable<RunRecord> Cell(int a) => Scattered(1, 1 - 0.03 * a).Select(run => run with { Success = run.Run <= 10 + 3 * a });
        StudyResults independent = Of(Problems(8), ["a", "b", "c"], (_, a) => Cell(a));
        RankingEntry apart = new StudyComparison(independent).Ranking.Entries[0];
        Assert.All([apart.SignedRank, apart.Verdict.AsContrast(), apart.SuccessContrast], test => Assert.Equal(Mark.Win, test.Mark));

        var study = new StudyComparison(WithSharedSeeds(independent));
        RankingEntry joined = study.Ranking.Entries[0];
        Assert.Equal((8, 1), (study.Ranking.Problems, study.Ranking.Blocks));
        Assert.Null(study.Ranking.Friedman);
        Assert.Null(joined.SignedRank);
        Assert.Equal(study.Problems[0].Contrasts[2].P, joined.Verdict.Chance.P, 9);
        Assert.Equal(Mark.Tie, joined.SuccessContrast.Mark);
        Assert.Equal(new Proportion(16, 30).Lower, joined.Success.Lower, 12);
        Assert.EndsWith("f0 and 7 more. The 8 problems make 1 block.", StudyFindings.Notes(study).Single());
    }

    [Fact]
    public void A_steady_difference_beyond_the_twelfth_digit_gets_a_note()
    {
        StudyResults results = Of([Problem("f")], ["a", "b"], (_, a) =>
            WithoutOptimum(Runs(Enumerable.Range(1, 30).Select(run => 1e10 + 1e-5 * run + 1e-3 * a)))
        );
        var study = new StudyComparison(results);
        Assert.Equal(Mark.Tie, study.Problems[0].Contrasts[1].Mark);
        Assert.Contains("hides a steady difference on 1 problem", StudyFindings.Notes(study).Single());
    }

    [Fact]
    public void A_function_at_many_budgets_does_not_outvote_two_others()
    {
        StudyResults results = Of(Problems(7), ["a", "b"], (p, a) => Scattered(1, (p < 5) == (a == 0) ? 1 : 10));
        var study = new StudyComparison(results with { LoadCell = (p, a) => (p < 5 ? WithSharedSeeds(results) : results).LoadCell(p, a) });
        Assert.Equal([(1, 4.0 / 3), (0, 5.0 / 3)], study.Ranking.Entries.Select(entry => (entry.Algorithm, entry.MeanRank.Value)));
    }

    [Fact]
    public void More_runs_of_an_easy_problem_are_no_gain_in_success()
    {
        static IEnumerable<RunRecord> Cell(int p, int a) =>
            Scattered(1, 1, runs: p == a ? 100 : 10).Select(run => run with { Success = p == 1 });
        Assert.Equal(1, new StudyComparison(Of(Problems(2), ["a", "b"], Cell)).Ranking.BySuccess.First().SuccessContrast.P);
    }

    [Theory]
    [InlineData(false, "bbob")]
    [InlineData(false, null)]
    [InlineData(true, null)]
    public void Winning_on_every_instance_is_a_win_however_the_instances_differ(bool maximize, string function)
    {
        int sign = maximize ? -1 : 1;
        StudyResults results = Of([Problem("f") with { Maximize = maximize, Function = function }], ["a", "b"], (_, a) =>
            WithoutOptimum(Runs(Enumerable.Range(1, 30).Select(run => 1000.0 * run + sign * (1 - a) * run)))
        );
        var study = new StudyComparison(results);
        ProblemComparison problem = study.Problems[0];
        Contrast test = problem.Contrasts[1];
        Assert.Equal((Mark.Win, 1, 2 / Math.Pow(2, 30)), (test.Mark, test.Effect, test.P));
        Assert.Equal([2, 1], problem.MeanRunRanks);
        Assert.Equal((15.5, 0, 15500), (problem.Measured(0).Median, problem.Measured(1).Median, problem.Reported(1).Median));
        Assert.Equal(7, problem.Loss(results.LoadCell(0, 0)[2], 3000 + sign * 7));
        Assert.Contains("same instance and seed: f.", StudyFindings.Notes(study).Single());
    }

    [Fact]
    public void An_objective_that_ignores_its_instance_keeps_its_values_and_the_unpaired_test()
    {
        RunRecord[] baseline = WithoutOptimum(Scattered(1, 1));
        ProblemComparison problem = Compare(OneProblem(baseline, baseline, WithoutOptimum(Scattered(2, 0.5))));
        Assert.Equal(
            (false, "best value", TestKind.BrunnerMunzel),
            (problem.IsPaired, problem.Measure, problem.Contrasts[2].Evidence.Test)
        );
    }

    [Fact]
    public void An_infeasible_run_loses_its_pair()
    {
        RunRecord[] feasible = WithoutOptimum(Runs(Enumerable.Range(1, 10).Select(run => 100.0 * run)));
        RunRecord[] infeasible = [.. feasible.Select(run => run with { Best = run.Best - 50, Violation = 1 })];
        StudyResults results = Of([Problem("f", 10) with { Function = "bbob" }], ["a", "b"], (_, a) => a == 0 ? feasible : infeasible);
        Assert.Equal((Mark.Loss, 0), (Compare(results).Contrasts[1].Mark, Compare(results).Contrasts[1].Effect));
    }

    [Fact]
    public void Errors_below_the_floor_tie_and_the_table_keeps_them()
    {
        StudyResults results = OneProblem(Scattered(1, 1e-20, decades: 0), Scattered(1, 1e-40, decades: 0));
        ProblemComparison problem = Compare(results);
        Assert.Equal((1, 0.5), (problem.Contrasts[1].P, problem.Contrasts[1].Effect));
        Assert.Equal(problem.MeanRunRanks[0], problem.MeanRunRanks[1]);
        Assert.Equal(new TableEntry("1.00e-20", Bold: true), StudyTables.Medians(problem)(0));

        var everyDigit = new StudyComparison(results with { Floor = 0 });
        Assert.Equal(Mark.Win, everyDigit.Problems[0].Contrasts[1].Mark);
        Assert.Contains("below 1e-8", WarningsOf(everyDigit).Single());
    }

    [Theory]
    [InlineData(2, 4.5e-16, 1e-8, false)]
    [InlineData(-2e6, 1e-9, 1e-8, false)]
    [InlineData(2, 1e-10, 1e-8, true)]
    [InlineData(1e-30, 1e-30, 1e-8, true)]
    [InlineData(2, 4.5e-16, 0, true)]
    public void Values_that_differ_by_rounding_alone_tie(double value, double excess, double floor, bool differ)
    {
        static RunRecord[] All(double best) => WithoutOptimum(Runs(Enumerable.Repeat(best, 10)));
        ProblemComparison problem = Compare(OneProblem(All(value), All(value + excess)) with { Floor = floor });
        Assert.Equal(differ ? Mark.Loss : Mark.Tie, problem.Contrasts[1].Mark);
    }

    [Fact]
    public void An_error_is_as_coarse_as_the_value_that_it_came_from()
    {
        static RunRecord[] All(double best) => [.. Runs(Enumerable.Repeat(best - 1e9, 10)).Select(run => run with { Best = best })];
        Assert.Equal(1, Compare(OneProblem(All(1e9 + 1e-3), All(Math.BitIncrement(1e9 + 1e-3)))).Contrasts[1].P);
    }

    [Fact]
    public void A_beaten_optimum_is_reported_and_hides_no_difference_below_the_floor()
    {
        var study = new StudyComparison(OneProblem(Runs(Enumerable.Repeat(-4.0, 10)), Runs(Enumerable.Repeat(-5.0, 10))));
        Assert.StartsWith("The declared optimum was beaten by 20 runs: f, by up to 5.", WarningsOf(study).Single());
        Assert.Equal(Warnings.Of(study), Warnings.OfCells(study.Results, [.. study.Cells]));
        Assert.Equal(Mark.Win, study.Problems[0].Contrasts[1].Mark);
    }

    [Fact]
    public void Rounding_or_an_infeasible_point_does_not_beat_an_optimum()
    {
        RunRecord[] runs = [Run(1, -1e-15), Run(2, -4e-8) with { Optimum = 2994.4244658 }, Run(3, -7) with { Violation = 1 }];
        Assert.Equal(0, Compare(OneProblem(runs)).Cells[0].BelowOptimum);
    }

    private static ProblemInfo[] Problems(int count) => [.. Enumerable.Range(0, count).Select(p => Problem($"f{p}"))];

    private static RunRecord[] WithoutOptimum(RunRecord[] runs) => [.. runs.Select(run => run with { Optimum = null, Error = null })];

    private static ProblemComparison Compare(StudyResults results) => new(results, 0);
}
