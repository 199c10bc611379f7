using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public class ComparisonTests
{
    [Fact]
    public void Wins_ties_and_losses_are_counted_against_the_named_baseline()
    {
        double[][] medians =
        [
            [1, 10],
            [1, 10],
            [5, 5],
            [10, 1],
        ];
        StudyResults results = Of([.. medians.Select((_, p) => Problem($"f{p}"))], ["new", "old"], (p, a) => Scattered(p, medians[p][a]));
        var study = new StudyComparison(results with { Baseline = 1 });
        RankingEntry first = study.Ranking.Entries[0];
        Assert.Equal((0, (1 + 1 + 1.5 + 2) / 4, new Tally(2, 1, 1)), (first.Algorithm, first.MeanRank, first.Tally));
        Assert.StartsWith("new is better than old: the chance of a better run is 0.63", StudyFindings.InShort(study)[0]);
        Assert.StartsWith("It wins 2, ties 1 and loses 1 of 4 problems. It is worse on f3.", StudyFindings.InShort(study)[1]);
    }

    [Fact]
    public void A_lead_within_noise_is_not_called_a_win() =>
        Assert.StartsWith(
            "a1 against a0 is undecided",
            StudyFindings.InShort(new StudyComparison(OneProblem(Scattered(1, 1), Scattered(1, 0.99))))[0]
        );

    [Fact]
    public void Holms_correction_covers_the_algorithms_on_a_problem()
    {
        // Four runs against four without overlap: 2 of the 70 ways to split eight ranks.
        RunRecord[] worse = Runs([5, 6, 7, 8]);
        RunRecord[] better = Runs([1, 2, 3, 4]);
        Contrast alone = Compare(OneProblem(worse, better)).Contrasts[1];
        Contrast oneOfTwo = Compare(OneProblem(worse, better, worse)).Contrasts[1];
        Assert.Equal(2.0 / 70, alone.P, 14);
        Assert.Equal((alone.P, 1, Mark.Win), (alone.AdjustedP, alone.Effect, alone.Mark));
        Assert.Equal((alone.P, 2 * alone.P, 1, Mark.Tie), (oneOfTwo.P, oneOfTwo.AdjustedP, oneOfTwo.Effect, oneOfTwo.Mark));
    }

    [Fact]
    public void Errors_are_compared_where_instances_have_different_optima()
    {
        static RunRecord[] Offset(double error) =>
            [.. Enumerable.Range(1, 10).Select(run => Run(run, error) with { Best = 1000 * run + error })];
        Assert.Equal(1, Compare(OneProblem(Offset(2), Offset(1))).Contrasts[1].Effect);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void Values_are_compared_in_the_problems_own_sense(bool maximize, double a12)
    {
        StudyResults results = Of([Problem("f") with { Maximize = maximize }], ["low", "high"], (_, a) =>
            Scattered(1, 1 + 9 * a).Select(run => run with { Error = null })
        );
        ProblemComparison problem = Compare(results);
        Assert.Equal(a12, problem.Contrasts[1].Effect);
        Assert.Equal(maximize, StudyTables.Medians(problem)(1).Bold);
    }

    [Fact]
    public void Feasible_runs_rank_before_infeasible_then_valueless_then_failed_ones()
    {
        StudyResults results = OneProblem(
            [Failed(1)],
            [Run(1, double.NaN)],
            [Run(1, -9) with { Violation = 2 }],
            [Run(1, 0) with { Violation = 1 }],
            [Run(1, double.PositiveInfinity)],
            [Run(1, 7)]
        );
        Assert.Equal([6, 5, 4, 3, 2, 1], Compare(results).MeanRunRanks);
    }

    [Fact]
    public void Failing_the_hard_runs_earns_neither_a_win_nor_bold_type()
    {
        ProblemComparison problem = Compare(OneProblem(Scattered(1, 1), [.. Runs([0, 0, 0]), .. Enumerable.Range(4, 27).Select(Failed)]));
        Assert.Equal(Mark.Loss, problem.Contrasts[1].Mark);
        Assert.Equal(new TableEntry("0†"), StudyTables.Medians(problem)(1));
    }

    [Fact]
    public void Success_rates_are_compared_too()
    {
        static RunRecord[] Succeeding(int count) => [.. Scattered(1, 1).Select(run => run with { Success = run.Run <= count })];
        var study = new StudyComparison(OneProblem(Succeeding(3), Succeeding(24)));
        Assert.Equal((Mark.Tie, Mark.Win), (study.Problems[0].Contrasts[1].Mark, study.Problems[0].SuccessContrasts[1].Mark));
        Assert.Contains("Success rate: a1 80%, a0 10% (significant, p < 0.001).", StudyFindings.InShort(study));
    }

    [Fact]
    public void Precision_in_the_wrong_basin_does_not_hide_the_most_successful_algorithm()
    {
        static RunRecord[] Missing(double error, int successes) =>
            [.. Enumerable.Range(1, 30).Select(run => Run(run, run <= successes ? 0 : error) with { Success = run <= successes })];
        var study = new StudyComparison(OneProblem(Missing(2, 0), Missing(1, 0), Missing(1.001, 0), Missing(1.002, 8)));
        Assert.StartsWith(
            "Ranks and success disagree: a1 ranks first, but succeeds in 0% of runs, against 26.7% for a3.",
            WarningsOf(study).Single()
        );
        Assert.Equal([1, 3, 0], study.Leaders(3));
    }

    [Fact]
    public void A_problem_that_some_algorithm_lacks_is_not_ranked()
    {
        var study = new StudyComparison(
            Of([Problem("f"), Problem("g")], ["a", "b"], (p, a) => p == 1 && a == 0 ? [] : Scattered(1, 1 + a))
        );
        Assert.Equal([1, 2], study.Ranking.Entries.Select(entry => entry.MeanRank.Value));
        Assert.Collection(
            WarningsOf(study),
            warning => Assert.StartsWith("The study lacks 30 runs: a on g.", warning, StringComparison.Ordinal),
            warning => Assert.Equal("No comparison can be made where a has no runs: g.", warning),
            warning => Assert.StartsWith("The ranking rests on 1 of 2 problems", warning, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Each_misleading_comparison_has_its_warning()
    {
        static string Warn(params RunRecord[][] cells) => string.Join('\n', WarningsOf(new StudyComparison(OneProblem(cells))));
        RunRecord[] sound = Scattered(1, 1);
        Assert.Empty(Warn(sound, sound));
        Assert.Contains("a1 2.00 times", Warn(sound, [.. sound.Select(run => run with { Evaluations = 1000 })]));
        Assert.Contains("No difference can be significant", Warn(sound[..3], sound[..3]));
        Assert.Contains("Only large differences", Warn(sound[..6], sound[..6]));
        Assert.Matches("^1 run failed: a1 on f.*simulator", Warn(sound, [.. sound[..29], Failed(30)]));
        Assert.Contains("never got a number", Warn(sound, [.. sound[..29], Run(30, double.NaN)]));
        Assert.Contains("no feasible point", Warn(sound, [.. sound[..29], Run(30, 1) with { Violation = 1 }]));
        Assert.Contains("infinite", Warn(sound, [.. sound[..29], Run(30, double.PositiveInfinity)]));
        Assert.Empty(Warn(sound));
    }

    [Theory]
    [InlineData(39, 5, true)]
    [InlineData(40, 5, false)]
    [InlineData(50, 4, true)]
    public void Five_runs_are_enough_on_many_problems(int problems, int runs, bool warns)
    {
        ProblemInfo[] all = [.. Enumerable.Range(0, problems).Select(p => Problem($"f{p}", runs))];
        var study = new StudyComparison(Of(all, ["a", "b"], (p, a) => Scattered(2 * p + a, 1, runs: runs)));
        Assert.Equal(warns, WarningsOf(study).Any(warning => warning.StartsWith("Too few runs", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(7, false)]
    [InlineData(8, true)]
    public void A_quarter_of_the_runs_on_a_wall_is_worth_a_warning(int onWall, bool warns)
    {
        RunRecord[] runs = [.. Scattered(1, 1).Select(run => run.Run <= onWall ? Run(run.Run, 50) with { WallCoordinates = 2 } : run)];
        IEnumerable<string> warnings = WarningsOf(new StudyComparison(OneProblem(Scattered(1, 1), runs)));
        Assert.Equal(warns, warnings.Any(warning => warning.Contains("inside: 8 of 30 by a1 on f.", StringComparison.Ordinal)));

        // Where the wall costs nothing, another boundary cannot help.
        RunRecord[] harmless = [.. Scattered(1, 1).Select(run => run with { WallCoordinates = 2 })];
        Assert.Empty(WarningsOf(new StudyComparison(OneProblem(Scattered(1, 1), harmless))));
    }

    [Fact]
    public void Failed_evaluations_are_counted_in_a_warning_and_the_table()
    {
        RunRecord[] failing = [.. Scattered(1, 1).Select(run => run with { FailedEvaluations = 2 })];
        var study = new StudyComparison(OneProblem(Scattered(1, 1), failing));
        Assert.Equal("60 evaluations failed and took the worst value: 60 by a1 on f.", WarningsOf(study).Single());
        Assert.Equal(["–", "60"], StudyTables.Problem(study, study.Problems[0], [0, 1]).Column("Failed evaluations"));
    }

    [Fact]
    public void Stopping_on_the_optimum_is_no_unequal_budget()
    {
        RunRecord[] early = [.. Runs(new double[30]).Select(run => run with { Evaluations = 200 })];
        StudyResults results = Of([Problem("f") with { Evaluations = 500 }], ["a", "b"], (_, a) => a == 0 ? Scattered(1, 1) : early);
        Assert.Empty(WarningsOf(new StudyComparison(results)));
    }

    private static ProblemComparison Compare(StudyResults results) => new(results, 0);
}
