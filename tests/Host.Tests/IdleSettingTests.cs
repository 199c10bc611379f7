namespace PsoPlug.Host.Tests;

/// <summary>Settings whose lack of effect shows only beside another setting, or in the runs.</summary>
public sealed class IdleSettingTests : IDisposable
{
    private const string Sphere = "runs: 3\nbudget: {evaluations: 300}\nproblems: [{function: sphere, dimension: 3}]\n";

    private readonly Workspace _work = new();

    [Theory]
    [InlineData(60, true)]
    [InlineData(4, false)]
    public void Two_algorithms_with_the_same_runs_are_named(int finalSize, bool areSame)
    {
        string shrinking = $"{{name: shrinking, mutation: {{use: linear-reduction, final-size: {finalSize}}}}}";
        string output = Run($"{Sphere}algorithms: [canonical, {shrinking}]");
        Assert.Equal(areSame, output.Contains("the very same runs: shrinking as canonical"));
        Assert.DoesNotContain("Every run is the same", output);
    }

    [SkippableFact]
    public void A_program_that_ignores_its_seed_is_named()
    {
        _work.Environment["PSOPLUG_PYTHON"] = Needs.Python("numpy");
        _work.Write("rival.py", "def search(f, lower, upper, budget, seed):\n    for i in range(budget): f(upper / (i + 1))\n");
        string output = Run(Sphere + """algorithms: [canonical, {name: fixed, search: {python: "rival.py:search"}}]""");
        Assert.Contains("Every run is the same run: fixed on sphere.", output);
    }

    [Theory]
    [InlineData("{search: swarm, share: 0.5}, {search: cma-es, final-size: 4}", "Stage 2 has a final-size")]
    [InlineData("{search: swarm, share: 0.5, keep-best: false}, {search: de}", "no stage comes before it")]
    [InlineData("{search: swarm, share: 0.3}, {search: de, share: 0.2}", "leave part of the budget unspent")]
    public void A_stages_key_that_cannot_act_is_refused(string stages, string cause)
    {
        _work.Write("study.yaml", $"{Sphere}algorithms: [{{search: {{use: sequence, stages: [{stages}]}}}}]");
        Assert.Contains(cause, _work.Expect(2, "validate", "study.yaml").Error);
    }

    [Theory]
    [InlineData("{preset: cma-es, add-mutation: elitism}", "elitism has no effect on a population of one")]
    [InlineData("{preset: random-search, add-mutation: {use: cauchy, target: velocity}}", "cauchy has no effect")]
    public void A_mutation_that_cannot_act_is_named(string algorithm, string warning) =>
        Assert.Contains(warning, _work.Succeed("validate", _work.Write("study.yaml", $"{Sphere}algorithms: [{algorithm}]")).Error);

    [Fact]
    public void Unequal_evaluations_are_named_without_a_report()
    {
        string study = Sphere.Replace("evaluations: 300", "iterations: 5") + "algorithms: [canonical, {name: few, particles: 10}]";
        Assert.Contains("few 0.25 times", Run(study));
    }

    [Fact]
    public void A_stop_that_comes_before_success_is_named()
    {
        _work.Write("study.yaml", Sphere + "stop: {error: 1}\nsuccess: {error: 1e-3}");
        Assert.Contains("before it can reach success", _work.Succeed("validate", "study.yaml").Error);
    }

    [Fact]
    public void Tune_names_a_choice_that_cannot_act()
    {
        _work.Write("study.yaml", Sphere + "algorithms: [{preset: de, update: {among: [asynchronous, synchronous]}}]");
        Assert.Contains("update has no effect", _work.Succeed("tune", "study.yaml", "--runs", "60", "--no-report").Error);
    }

    [Fact]
    public void An_untuned_stage_keeps_the_share_that_it_needs()
    {
        const string Stages = "[{search: swarm, share: {between: [0.25, 0.75]}}, {search: cma-es}]";
        _work.Write("study.yaml", $"{Sphere}algorithms: [{{search: {{use: sequence, stages: {Stages}}}}}]");
        _work.Succeed("tune", "study.yaml", "--runs", "60", "--no-report", "--out", "out");
        Assert.Matches(@"share: 0\.5\b", _work.Read("out/resolved.yaml"));
    }

    public void Dispose() => _work.Dispose();

    private string Run(string study) => _work.Succeed("run", _work.Write("study.yaml", study), "--no-report").Output;
}
