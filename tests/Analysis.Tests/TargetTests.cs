using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public class TargetTests
{
    private static readonly RunRecord Sampled = Run(1, 0.5) with
    {
        Trace = [new(100, double.NaN, 1), new(200, 50, 1), new(300, 50, 1), new(400, 0.5, 1), new(500, 0.5, 1)],
    };

    private static readonly RunRecord Timed = Sampled with { Milestones = [new(150, 50), new(317, 9), new(400, 0.5)] };

    [Fact]
    public void The_steps_are_the_improvements_and_the_end()
    {
        Milestone[] steps = BestSoFar.Of(Timed);
        Assert.Equal([new(150, 50), new(317, 9), new(400, 0.5), new Milestone(500, 0.5)], steps);
        Assert.Equal([double.NaN, 50, 9, 0.5], new[] { 149, 316, 317, 9999 }.Select(evaluations => BestSoFar.At(steps, evaluations)));
    }

    [Fact]
    public void Expected_running_times_are_exact_and_charge_the_runs_that_missed()
    {
        RunRecord missed = Run(2, 20) with { Trace = [new(100, 20, 1), new(500, 20, 1)], Milestones = [new(3, 20)] };
        var study = new StudyComparison(OneProblem([Timed, missed]));
        ReportTable table = TargetTables.RunningTimes(study, study.Problems[0], [0]);
        Assert.Equal("a0 | 77 | 817 (1) | 900 (1) | ∞ | ∞ | ∞ | ∞", table.Lines()[1]);
        Assert.DoesNotContain("too high", table.Caption);
    }

    [Fact]
    public void Without_milestones_the_samples_serve_and_the_table_says_so()
    {
        var study = new StudyComparison(OneProblem([Sampled, Sampled]));
        ReportTable table = TargetTables.RunningTimes(study, study.Problems[0], [0]);
        Assert.Equal(["400"], table.Column("1e1"));
        Assert.Contains("too high", table.Caption);
    }

    [Theory]
    [InlineData(101, 0)]
    [InlineData(100, 1)]
    [InlineData(0.5, 12)]
    [InlineData(1e-8, 51)]
    public void A_final_error_reaches_the_targets_at_or_above_it(double error, int targets) =>
        Assert.Equal(targets / 51.0, StandardTargets.BbobShare(error));

    [Fact]
    public void Shares_are_by_dimension_over_the_BBOB_problems_and_a_failed_run_reaches_nothing()
    {
        ProblemInfo bbob = Problem("f", 2) with { Function = "bbob" };
        ProblemInfo[] problems = [bbob, bbob, bbob with { Dimension = 10 }, Problem("other", 2)];
        var study = new StudyComparison(Of(problems, ["a"], (p, _) => p == 1 ? [Run(1, 0), Failed(2)] : Runs([0, 0])));
        Assert.Equal(
            ["Algorithm | 2-D (2 problems) | 10-D (1 problem)", "a | 0.750 ± 0.250 | 1.000 ± 0.000"],
            TargetTables.Shares(study, [0]).Lines()
        );
    }
}
