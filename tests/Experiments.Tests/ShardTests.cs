using PsoPlug.Experiments.Execution;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Tests;

public sealed class ShardTests : IDisposable
{
    private const string Study = """
        runs: 7
        budget: {iterations: 10}
        problems: [{function: sphere, dimension: {sweep: [2, 200]}}]
        algorithms: [canonical, {name: twin}, {particles: 5, mutation: cauchy}]
        """;

    private readonly Workspace _work = new();

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(100)]
    public void Shares_hold_each_run_once_and_differ_by_at_most_one_runs_cost(int count)
    {
        Study study = StudyText.Read(Study);
        List<RunId>[] shares = Sharding.Split(study, Sharding.AllRuns(study), count);
        double[] costs = [.. shares.Select(share => share.Sum(run => Sharding.Cost(study, run)))];

        Assert.Equal((28, 28), (shares.Sum(share => share.Count), shares.SelectMany(share => share).Distinct().Count()));
        Assert.InRange(costs.Max() - costs.Min(), 0, Sharding.Cost(study, new RunId(1, 0, 1)));
    }

    [Fact]
    public void Merged_shards_equal_a_whole_run_and_what_is_missing_is_named()
    {
        _work.RunStudy(Study);
        _work.Succeed("run", "study.yaml", "--shard", "0/3", "--out", "a");
        _work.Succeed("run", "study.yaml", "--shard", "1/3");
        _work.Succeed("run", "study.yaml", "--shard", "2/3");
        _work.Succeed("run", "study.yaml", "--shard", "1/2", "--out", "overlap");

        Assert.Matches(
            @"to do: sphere dimension=200 / canonical / runs 1, 4, 7",
            _work.Expect(1, "merge", "results/study", "--out", "all", "--no-report").Output
        );
        for (int repeat = 0; repeat < 2; repeat++)
        {
            Assert.Contains(
                "42 done, 0 failed, 0 missing",
                _work.Succeed("merge", "a", "overlap", "results/study", "--out", "all", "--no-report").Output
            );
            Assert.Equal(_work.Read("out/runs.csv"), _work.Read("all/runs.csv"));
        }

        Assert.Contains("I from 0 to N - 1", _work.Expect(2, "run", "study.yaml", "--shard", "3/3").Error);
    }

    [Fact]
    public void A_merge_shows_the_newest_version_of_the_study()
    {
        _work.RunStudy(Study);
        _work.Succeed("run", "study.yaml", "--shard", "0/1", "--out", "out/shards/new", "--set", "budget.iterations=11");

        Assert.Contains("The tables show the newest", _work.Succeed("merge", "out", "--out", "out", "--no-report").Error);
        Assert.All(_work.Rows(), row => Assert.Equal("11", row["iterations"]));
    }

    [Fact]
    public void Conflicting_results_and_other_studies_are_refused_and_change_nothing()
    {
        _work.StartsAfresh = true;
        _work.Write(
            "study.yaml",
            "runs: 2\nbudget: {evaluations: 1}\nproblems: [{function: {expression: Environment.ProcessId}, bounds: [[0, 1]]}]"
        );
        _work.Succeed("run", "study.yaml", "--out", "a", "--shard", "1/2");
        _work.Succeed("run", "study.yaml", "--out", "b", "--no-report");
        _work.Succeed("run", "study.yaml", "--out", "c", "--no-report", "--set", "name=other");

        Assert.Contains("Conflict: expression / canonical / run 2", _work.Expect(2, "merge", "a", "b", "--out", "a").Error);
        Assert.Contains("holds the study 'other'", _work.Expect(2, "merge", "a", "c", "--out", "a").Error);
        Assert.Equal(1, _work.StoredRuns("a"));
    }

    public void Dispose() => _work.Dispose();
}
