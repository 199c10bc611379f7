using PsoPlug.Engine;
using PsoPlug.Studies.Components;

namespace PsoPlug.Experiments.Tests;

public class RepeatabilityTests
{
    private const string Small = """
        runs: 3
        budget: {iterations: 20}
        problems: [{function: rastrigin, dimension: 3}, {function: gkls, dimension: 3, shift: 0.2}]
        algorithms: [{name: a}, {name: b, mutation: {use: cauchy, rate: {sweep: [1, 2]}}}]
        """;

    public static TheoryData<string> EveryPreset =>
        [
            $$"""
            runs: 1
            budget: {evaluations: 900}
            problems:
              - {suite: classic, dimension: 7, shift: 0.4, rotate: true}
              - {function: {use: bbob, id: {sweep: [7, 15, 21]} }, dimension: 10}
              - {function: gkls, dimension: 10, noise: 0.1}
            algorithms: [{{string.Join(", ", DataFiles.Presets.AllNames.Except(Repository.SpecialPresets))}}]
            """,
            """
            runs: 1
            budget: {evaluations: 2000}
            problems: [{function: {sweep: [zdt3, dtlz7, wfg9]}, shift: 0.4}]
            algorithms: [smpso, omopso, mopso, nsga-ii]
            """,
        ];

    [Theory]
    [MemberData(nameof(EveryPreset))]
    public void Runs_csv_is_the_same_whatever_the_threads_and_vector_width(string study)
    {
        string Csv(string threads, string disabled)
        {
            using var work = new Workspace();
            work.Environment[$"DOTNET_Enable{disabled}"] = "0";
            work.RunStudy(study, "--threads", threads);
            return work.Read("out/runs.csv");
        }

        string expected = Csv("1", "Nothing");
        Assert.All(["AVX512", "AVX2", "HWIntrinsic"], disabled => Assert.Equal(expected, Csv("2", disabled)));
    }

    [Fact]
    public void Adding_or_reordering_changes_no_other_run()
    {
        using Workspace first = new(),
            second = new();
        List<Dictionary<string, string>> before = first.RunStudy(Small);
        List<Dictionary<string, string>> after = second.RunStudy(
            Small
                .Replace("problems: [", "problems: [{function: sphere, dimension: 2}, ")
                .Replace("[{name: a}, ", "[qpso, ")
                .Replace("}}}]", "}}}, {name: a}]")
        );
        Assert.All(before, row => Assert.Contains(after, other => row.SequenceEqual(other)));
        Assert.Equal(
            "problem,algorithm,run,seed,status,best,error,success,evaluations,iterations,position,rate",
            first.Read("out/runs.csv").Split('\n')[0]
        );
    }

    [Fact]
    public void The_resolved_study_repeats_the_results_without_the_original_files()
    {
        using var work = new Workspace { StartsAfresh = true };
        work.Write("mine/lib/step.csx", "static double Step() => 0.125;");
        work.Write(
            "mine/ops/op.csx",
            """
            #load "../lib/step.csx"
            [Component("op")] class Op : ICoordinateMutation
            {
                [Parameter(Min = 1)] public int Unset { get; set; }
                public double Mutate(double x, Coordinate c) => x + Step();
            }
            """
        );
        work.Write(
            "mine/study.yaml",
            Small.Replace("cauchy", "op").Replace("{name: a}", "{name: \"<a> \\\"é\\\"\", preset: psoplug-1}")
                + "\nscripts: [ops/op.csx]\naudit: bias"
        );
        work.Succeed("run", "mine/study.yaml", "--out", "out", "--no-report", "--set", "seed=5");
        Directory.Delete(work.PathOf("mine"), recursive: true);

        work.Succeed("run", "out/resolved.yaml", "--out", "again", "--no-report");
        Assert.Equal(work.Read("out/runs.csv"), work.Read("again/runs.csv"));
        Assert.Contains("runs to do 0,", work.Succeed("run", "out/resolved.yaml", "--out", "out", "--no-report").Error);
    }

    [Fact]
    public void Eval_gives_a_runs_best_value_at_its_position()
    {
        using var work = new Workspace();
        Dictionary<string, string> row = work.RunStudy(Small).Last();
        ShellResult result = work.Pipe(row["position"] + "\r\n\n", "eval", "{function: gkls, dimension: 3, shift: 0.2, instance: 3}");
        Assert.Equal(Workspace.Number(row["best"]), Workspace.Number(result.Output));
        Assert.Equal("25\n", work.Pipe("3 4", "eval", "{function: sphere, dimension: 2}").Output);
        Assert.Contains("stdin:2: '0,5' is not a number", work.Pipe("1 1\n0,5 1", "eval", "{function: sphere, dimension: 2}").Error);
    }

    [Fact]
    public void The_library_gives_the_tools_numbers_for_a_run_seed()
    {
        using var work = new Workspace();
        Dictionary<string, string> row = work.RunStudy(
            """
            runs: 2
            budget: {evaluations: 500}
            problems: [{function: {expression: "x[0] * x[0] + Abs(x[1])"}, bounds: [[-1, 2], [-3, 4]]}]
            """
        )[1];
        RunResult result = Pso.Minimize(
            x => (x[0] * x[0]) + Math.Abs(x[1]),
            [-1, -3],
            [2, 4],
            new RunOptions { Seed = long.Parse(row["seed"], null), Evaluations = 500 }
        );
        Assert.Equal(
            [.. row["position"].Split().Select(Workspace.Number), Workspace.Number(row["best"])],
            [.. result.Position, result.Best]
        );
    }
}
