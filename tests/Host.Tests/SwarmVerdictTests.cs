using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Tests;
using PsoPlug.Analysis.Wording;
using PsoPlug.Experiments.Storage;
using Xunit.Abstractions;

namespace PsoPlug.Host.Tests;

/// <summary>The report's verdicts on real runs.</summary>
public sealed class SwarmVerdictTests(ITestOutputHelper output) : IDisposable
{
    private const int RunsPerStudy = 15;

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    /// <summary>
    /// A mutation that never acts gives the next one other random numbers, so the first three algorithms have one distribution. The
    /// last is better, as on so short a budget a small swarm makes more moves. One store is cut into many studies.
    /// </summary>
    [Fact]
    public void Equal_swarms_are_told_apart_no_more_often_than_the_level_allows_and_a_better_one_is_found()
    {
        int count = Calibration.StudyCount(usual: 100);
        RunStudy(
            $$$"""
            runs: {{{count * RunsPerStudy}}}
            budget: {evaluations: 400}
            audit: bias
            problems:
              - {function: rastrigin, dimension: 4, budget: {evaluations: {sweep: [200, 300, 400, 500]}}, success: {error: 12}}
              - {function: ackley, dimension: {sweep: [2, 3, 5]}, instance: 1, shift: 0.5, success: {error: 2}}
              - {function: {use: bbob, id: {sweep: [1, 3]}}, dimension: 4, bounds: [-3, 3]}
            algorithms:
              - {name: a, mutation: [{use: uniform, rate: 4}]}
              - {name: b, mutation: [{use: gaussian, rate: 0}, {use: uniform, rate: 4}]}
              - {name: c, mutation: [{use: gaussian, rate: 0}, {use: gaussian, rate: 0}, {use: uniform, rate: 4}]}
              - {name: small, particles: 10}
            """
        );
        StudyResults all = LoadResults();
        StudyResults Slice(int number, params int[] algorithms) =>
            all with
            {
                Problems = [.. all.Problems.Select(problem => problem with { Runs = RunsPerStudy })],
                Algorithms = [.. algorithms.Select(a => all.Algorithms[a])],
                LoadCell = (p, a) => [.. all.LoadCell(p, algorithms[a]).Skip(number * RunsPerStudy).Take(RunsPerStudy)],
            };

        IEnumerable<int> numbers = Enumerable.Range(0, count);
        Calibration.AssertLevelsHold("two swarms", numbers.Select(number => Slice(number, 0, 1)), successRate: null, output);
        Calibration.AssertLevelsHold("three swarms", numbers.Select(number => Slice(number, 0, 1, 2)), successRate: null, output);
        Assert.InRange(Calibration.ShareOfGainsFound("two swarms", numbers.Select(number => Slice(number, 0, 3)), output), 0.9, 1);
    }

    [Fact]
    public void Changing_instances_rounding_and_a_wrong_optimum_get_their_right_verdicts()
    {
        ShellResult run = RunStudy(
            """
            runs: 12
            budget: {evaluations: 3000}
            problems:
              - {name: cut, function: {use: bbob, id: 1}, dimension: 10, bounds: [-3, 3]}
              - {name: solved, function: sphere, dimension: 2, budget: {evaluations: 12000}}
              - {name: corner, function: sphere, dimension: 2, bounds: [1, 3]}
              - {name: misdeclared, function: sphere, dimension: 3, optimum: 5}
            algorithms: [canonical, psoplug-1]
            """
        );
        var study = new StudyComparison(LoadResults());
        Assert.Equal([Mark.Win, Mark.Tie, Mark.Tie], study.Problems.Take(3).Select(problem => problem.Contrasts[1].Mark));
        Assert.Equal([true, false, false, false], study.Problems.Select(problem => problem.IsPaired));
        Assert.Single(study.Blocks, block => block.Length == 2);
        Assert.Contains(Warnings.Of(study), warning => warning.Contains("beaten by 24 runs: misdeclared", StringComparison.Ordinal));
        Assert.Contains("beaten by 24 runs: misdeclared", run.Output + run.Error);
    }

    private ShellResult RunStudy(string study) => _work.Succeed("run", _work.Write("study.yaml", study), "--out", "out", "--no-report");

    /// <summary>Reads every run while the store is open.</summary>
    private StudyResults LoadResults() =>
        new ResultFolder(_work.PathOf("out")).Read(store =>
        {
            StudyResults stored = store.Results;
            RunRecord[] Load(int p, int a) => [.. stored.LoadCell(p, a).Select(run => run.WithoutHistory())];
            RunRecord[][][] cells = [.. stored.Problems.Select((_, p) => stored.Algorithms.Select((_, a) => Load(p, a)).ToArray())];
            return stored with { LoadCell = (p, a) => cells[p][a] };
        });
}
