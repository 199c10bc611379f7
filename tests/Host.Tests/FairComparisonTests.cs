using System.Text.Json;

namespace PsoPlug.Host.Tests;

/// <summary>Ordinary studies whose raw numbers would give the wrong verdict.</summary>
public sealed class FairComparisonTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Fact]
    public void Added_noise_is_taken_out_of_the_verdict_and_stays_in_the_best_value_seen()
    {
        string output = Run(
            "problems: [{function: sphere, dimension: 5, bounds: [-1, 1], noise: 0.3}]\nalgorithms: [canonical, random-search]"
        );
        Assert.Contains("random-search is worse than canonical", output);
        Assert.DoesNotContain("Warning", output);
        Assert.All(_work.Rows(), row =>
        {
            double truth = row["position"].Split(' ').Select(Workspace.Number).Sum(x => x * x);
            Assert.Equal(truth, Workspace.Number(row["true_value"]), 12);
            Assert.True(Workspace.Number(row["best"]) < truth);
        });
    }

    [Theory]
    [InlineData("sphere")]
    [InlineData("{use: bbob, id: 1}")]
    public void A_noisy_studys_own_runs_are_imported_by_their_true_values(string function)
    {
        string problems = $"problems: [{{name: f, function: {function}, dimension: 5, noise: 3}}]\n";
        Run(problems);
        File.Copy(_work.PathOf("out/runs.csv"), _work.PathOf("same.csv"));
        Run(problems + "algorithms: [canonical, {name: same, results: same.csv}]");
        Assert.Equal(0.5, VerdictOf("same").GetProperty("chance").GetDouble());
    }

    [SkippableFact]
    public void A_noisy_program_is_advised_to_recheck_and_is_then_asked_only_for_the_rechecks()
    {
        _work.Write(
            "noisy.py",
            "import random, sys\nfor line in sys.stdin:\n    open('calls', 'a').write('.')\n    print(5 + random.random(), flush=True)\n"
        );
        string study =
            $"problems: [{{function: {{command: [{Needs.Program("python3")}, noisy.py]}}, bounds: [[0, 1]]}}]\nalgorithms: [canonical, de]";
        string[] small = ["--set", "runs=1", "--set", "budget.evaluations=200"];
        Assert.Contains("Add recheck: 10", Run(study, small));
        Assert.Contains("Add 'recheck: 10'", _work.Succeed("report", "out").Output);

        Run(study, [.. small, "--set", "problems.0.recheck=100"]);
        Assert.InRange(_work.Read("calls").Length, 600, 602);
        Assert.All(_work.Rows(), row => Assert.InRange(Workspace.Number(row["true_value"]), 5.3, 5.7));
    }

    [Theory]
    [InlineData("{error: 1e-2}")]
    [InlineData("{value: 1e-2}")]
    [InlineData("{distance: 0.1}")]
    public void Runs_that_reach_the_stop_tie_whatever_they_spent(string stop)
    {
        string output = Run($"stop: {stop}\nproblems: [{{function: sphere, dimension: 3, shift: 0.4}}]\nalgorithms: [cma-es, psoplug-2]");
        Assert.Contains("psoplug-2 is equal to cma-es", output);
        Assert.DoesNotContain("Warning", output);
    }

    [Fact]
    public void A_point_outside_the_box_is_infeasible()
    {
        string output = Run(
            "problems: [{function: sphere, dimension: 2, bounds: [1, 3]}]\nalgorithms: [canonical, {name: free, boundary: none}]"
        );
        Assert.Contains("free is worse than canonical", output);
        Assert.Contains("outside the box are infeasible", output);
    }

    [Fact]
    public void Tuned_meets_tuned()
    {
        _work.Write(
            "study.yaml",
            """
            budget: {evaluations: 1000}
            problems: [{function: sphere, dimension: 10, shift: 0.4}]
            algorithms:
              - {name: plain, particles: {among: [8, 200]}}
              - {name: placebo, particles: {among: [8, 200]}, mutation: {use: gaussian, scale: 1e-12, rate: 1}}
            """
        );
        _work.Succeed("tune", "study.yaml", "--runs", "200", "--out", "out", "--no-report");
        JsonElement verdict = VerdictOf("placebo");
        Assert.Equal("plain", verdict.GetProperty("against").GetString());
        Assert.InRange(verdict.GetProperty("chance").GetDouble(), 0.4, 0.6);
    }

    [Fact]
    public void The_full_audit_flags_a_gain_that_needs_the_axes_and_shows_drift()
    {
        string output = Run(
            """
            audit: full
            problems: [{function: rastrigin, dimension: 6, shift: 0.4}, {function: pressure-vessel, dimension: 4}]
            algorithms: [canonical, {name: axes, search: axis-search}, random-search, {name: inward, mutation: {expression: 0.3 * x, probability: 1}}]
            """
        );
        Assert.Matches("axes is biased. When the problems are rotated", output);
        Assert.Matches("drift by themselves: .*inward to the centre", output);
        Assert.DoesNotContain("random-search to the", output);
        Assert.DoesNotContain("pressure-vessel (rotated)", output);
        Assert.Contains("Drift without information", _work.Read("out/report.html"));
    }

    private string Run(string study, params string[] arguments)
    {
        _work.Write("study.yaml", $"runs: 30\nbudget: {{evaluations: 2000}}\n{study}");
        ShellResult result = _work.Succeed(["run", "study.yaml", "--out", "out", .. arguments]);
        return result.Output + result.Error;
    }

    private JsonElement VerdictOf(string algorithm) =>
        JsonDocument
            .Parse(_work.Succeed("export", "out", "--format", "json").Output)
            .RootElement.GetProperty("ranking")
            .EnumerateArray()
            .Single(entry => entry.GetProperty("algorithm").GetString() == algorithm)
            .GetProperty("verdict");
}
