using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Recording;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Tests;

public class MilestoneTests
{
    [Fact]
    public void A_target_is_timed_when_it_is_first_reached_and_a_checkpoint_has_the_best_until_then()
    {
        var recorder = new MilestoneRecorder(optimum: 10, maximize: false, checkpoints: [2, 5, 8, 99]);
        recorder.Observe(3, 10 + 0.9);
        recorder.Observe(4, 10 + 0.7);
        recorder.Observe(7, 10 + 0.6);
        recorder.Observe(8, 10 + 0.1);

        // The targets near 1 are 1, 0.631, 0.398 and so on; 0.7 passes none.
        Assert.Equal([new(2, double.NaN), new(3, 10.9), new(5, 10.7), new(7, 10.6), new(8, 10.1)], recorder.Finish(evaluations: 20));
    }

    /// <summary>
    /// The first evaluation to reach each target, from a list of them all. Most of psoplug-1's are within mutation steps.
    /// </summary>
    [Theory]
    [InlineData("psoplug-1", "{function: sphere, dimension: 3}")]
    [InlineData("canonical", "{function: {use: bbob, id: 1}, dimension: 2}")]
    [InlineData("l-shade", "{function: sphere, dimension: 2, goal: maximize, bounds: [0, 1], optimum: 2}")]
    public void A_run_stores_the_exact_evaluation_of_each_target(string preset, string problem)
    {
        Study study = StudyText.Read($"runs: 2\nbudget: {{evaluations: 3000}}\nproblems: [{problem}]\nalgorithms: [{preset}]");
        ProblemSpec spec = study.Problems[0];
        using var landscape = new Engine.Problems.Landscape(ProblemFactory.Create(spec, 1, CancellationToken.None));
        List<double> errors = [];
        Engine.RunOptions options = spec.Rules.CreateOptions(spec.SeedOf(1));
        options.OnEvaluation = point => errors.Add(landscape.ErrorOf(point.Value).Value);
        new Engine.Running.SwarmRun(landscape, study.Algorithms[0].Create(spec.Dimension), options).Execute(CancellationToken.None);
        long[] expected =
            [.. StandardTargets.Ladder.Select(target => errors.FindIndex(error => error <= target) + 1L).Where(at => at > 0).Distinct()];

        RunRecord run = new Attempt(study, new RunId(0, 0, 1)).Execute(1, null, CancellationToken.None);
        Assert.True(expected.Length > 5);
        Assert.Equal(expected, run.Milestones.Select(milestone => milestone.Evaluations));
    }
}
