using System.Diagnostics;

namespace PsoPlug.Experiments.Tests;

/// <summary>What a kill, a change or a damaged file costs is said, and nothing lives on.</summary>
public sealed class LostWorkTests : IDisposable
{
    private const string Study = """
        runs: 1
        budget: {evaluations: 100}
        problems: [{function: {command: [sh, model.sh]}, dimension: 1, bounds: [0, 1]}]
        """;

    private readonly Workspace _work = new();

    [SkippableFact]
    public void A_program_and_its_children_end_with_a_killed_tool()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux.");
        _work.Write("model.sh", "read point; sleep 200 & echo $! $$ > started; mv started ids; wait");
        _work.Write("study.yaml", Study);
        using Process tool = _work.Start("run", "study.yaml");
        Workspace.WaitUntil(() => File.Exists(_work.PathOf("ids")), "the program");
        string[] ids = _work.Read("ids").Trim().Split(' ');
        Assert.All(ids, id => Assert.True(IsAlive(id)));

        Workspace.Signal(tool, "KILL");
        Workspace.WaitUntil(() => !ids.Any(IsAlive), "the program's end");
    }

    [SkippableFact]
    public void A_change_that_leaves_answers_behind_is_named_once()
    {
        Start();
        string[] changed = ["run", "study.yaml", "--out", "out", "--no-report", "--set", "success.value=0.1"];
        Assert.Contains("100 recorded answers of 'model' no longer apply, as success was the default", _work.Succeed(changed).Error);
        Assert.DoesNotContain("no longer apply", _work.Succeed(changed).Error);
    }

    [SkippableTheory]
    [InlineData("problems.0.cache=true")]
    [InlineData("problems.0.name=other")]
    [InlineData("algorithms=[{mutation: cauchy}]")]
    public void It_is_named_beside_any_other_change(string change)
    {
        Start();
        string[] changed = ["run", "study.yaml", "--out", "out", "--no-report", "--set", "budget.evaluations=110", "--set", change];
        Assert.Contains("100 recorded answers", _work.Succeed(changed).Error);
    }

    [SkippableFact]
    public void An_export_says_how_much_of_a_record_is_missing()
    {
        Start();
        string table = Directory.GetFiles(_work.PathOf("out/evaluations/runs"), "*.tsv", SearchOption.AllDirectories).Single();
        string[] lines = File.ReadAllLines(table);
        File.WriteAllText(table, string.Concat(lines.Take(70).Select(line => line + "\r\n")));
        ShellResult export = _work.Succeed("export", "out", "--format", "evaluations");
        Assert.Contains("lacks 30 evaluations", export.Error);
        Assert.Equal(71, export.Output.Count('\n'));
    }

    [SkippableFact]
    public void Running_out_of_addresses_is_told_and_is_no_crash()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux.");
        _work.Write("study.yaml", "runs: 1\nproblems: [{function: sphere, dimension: 1000000}]\nalgorithms: [cma-es]");
        const string Limited = "ulimit -v 3000000 && exec dotnet \"$0\" run study.yaml --threads 1 --set budget.evaluations=100";
        ShellResult result = Shell.Run(Needs.Program("sh"), ["-c", Limited, Workspace.Tool], _work.Root, environment: _work.Environment);
        Assert.Equal(1, result.ExitCode);
        Assert.Contains("ran out of memory", result.Error);
    }

    public void Dispose() => _work.Dispose();

    private static bool IsAlive(string id) =>
        Shell.Run("cat", [$"/proc/{id}/stat"]).Output is { Length: > 0 } status && !status.Contains(") Z");

    private void Start()
    {
        Needs.Program("sh");
        _work.Write("model.sh", "while read x; do echo $x; done");
        _work.RunStudy(Study);
    }
}
