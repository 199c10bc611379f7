using PsoPlug.Analysis.Model;
using PsoPlug.Studies;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Experiments.Tests;

/// <summary>Python functions as objectives, and programs as searches. python/tests has the package's tests.</summary>
public sealed class PythonTests : IDisposable
{
    private const string Head = "runs: 1\nbudget: {evaluations: 120}\n";
    private const string Sphere = "problems: [{function: sphere, dimension: 2, bounds: [-1, 1]}]\n";

    private readonly ObjectiveBench _bench = new();

    [SkippableTheory]
    [InlineData("", "", 1)]
    [InlineData(", vectorized: true", "", 1)]
    [InlineData(", vectorized: true", ", cache: true", 3)]
    public void Batches_workers_and_a_cache_change_no_number(string function, string problem, int workers)
    {
        WriteModel("def cost(x): print(x); return abs(x).sum(axis=-1), 0.5 - x[..., 0]");
        Study Load(string ofFunction, string ofProblem, string update) =>
            _bench.Load(
                Head
                    + $"problems: [{{function: {{python: 'model.py:cost', constraints: 1{ofFunction}}}, dimension: 3, bounds: [-1, 1], shift: 0.2{ofProblem}}}]\nalgorithms: [{{update: {update}}}]"
            );

        RunRecord singly = _bench.Attempt(Load(", record: true", ", evaluate-infeasible: false", "synchronous"), records: "other");
        RunRecord run = _bench.Attempt(Load(function, problem, "synchronous"), workers);
        Assert.Null(run.Failure);
        Assert.Equal(singly.Position, run.Position);
        Assert.InRange(run.Best, 0.5, 1.5);
    }

    [SkippableTheory]
    [InlineData("time.sleep(0.002)", 120)]
    [InlineData("pass", 200)]
    public void Only_a_slow_functions_answers_are_recorded_for_resuming(string work, int calls)
    {
        WriteModel($"import time\nlog = open('calls.txt', 'a', 1)\ndef cost(x):\n  log.write('.\\n'); {work}; return x[0]");
        Study study = _bench.Load(Head + "problems: [{function: {python: 'model.py:cost'}, bounds: [[0, 1]]}]");
        _bench.Attempt(study, stopAt: 80);
        Assert.Equal(120, _bench.Attempt(study).Evaluations);

        // A busy machine makes some quick answers slow.
        Assert.InRange(_bench.Calls.Length, Math.Min(calls, 121), calls);
    }

    [SkippableFact]
    public void A_module_that_it_imports_is_watched()
    {
        WriteModel("from parts import (\n  inner as i)\ndef cost(x): return i.value()");
        _bench.Write("parts/inner.py", "def value():\n  from . import deep\n  return deep.n");
        const string Text = Head + "problems: [{function: {python: 'model.py:cost'}, bounds: [[0, 1]]}]";
        foreach (int n in new[] { 1, 2 })
        {
            _bench.Write("parts/deep.py", $"n = {n}");
            Assert.Equal(n, _bench.Run(_bench.Load(Text))[0].Best);
        }
    }

    [SkippableTheory]
    [InlineData("def cost(x):\n  return 1 / 0", "model.py\", line 2, in cost")]
    [InlineData("def other(x): return 0", "has no attribute 'cost'")]
    [InlineData("import os\ndef cost(x): os._exit(3)", "ended with exit code 3")]
    [InlineData("import time\ndef cost(x): time.sleep(60)", "gave no answer within 5 s")]
    public void A_fault_fails_the_run_and_is_shown(string code, string message)
    {
        WriteModel(code);
        Assert.Contains(
            message,
            _bench.Attempt(_bench.Load(Head + "problems: [{function: {python: 'model.py:cost', timeout: 5}, bounds: [[0, 1]]}]")).Failure
        );
    }

    [SkippableTheory]
    [InlineData("read head; read lower; read upper; echo hello; while echo ask 0.5 0.5 $upper; do read values; done", 120, 0.5)]
    [InlineData("read d budget seed; read l; read u; echo ask 0.$budget 0; read value", 1, 0.12 * 0.12)]
    [InlineData("read h; read l; read u; echo ask 7 0; read value; echo ask 0.$value 0; read value", 2, 0.1 * 0.1)]
    public void A_program_is_told_the_task_and_stopped_at_the_budget(string script, int evaluations, double best)
    {
        Needs.Program("sh");
        _bench.Write("rival.sh", script);
        RunRecord run = _bench.Attempt(_bench.Load(Head + Sphere + "algorithms: [{search: {command: [sh, rival.sh]}}]"));
        Assert.Equal((null, evaluations, best), (run.Failure, run.Evaluations, run.Best));
    }

    [SkippableTheory]
    [InlineData("echo 1 2", "ended without asking")]
    [InlineData("echo ask 1 2 3", "does not hold whole points")]
    [InlineData("echo ask 0 nan", "infinite or NaN")]
    [InlineData("echo ask 0 0; echo sorry >&2; exit 4", "exit code 4.\nIts stderr ends:\nsorry")]
    public void A_program_that_goes_wrong_fails_its_run(string script, string message)
    {
        Needs.Program("sh");
        _bench.Write("rival.sh", script);
        Assert.Contains(message, _bench.Attempt(_bench.Load(Head + Sphere + "algorithms: [{search: {command: [sh, rival.sh]}}]")).Failure);
    }

    [SkippableTheory]
    [InlineData("{search: {command: [sh]}, particles: 5}", "particles has no effect")]
    [InlineData("{search: {command: [sh]}, mutation: cauchy}", "mutation has no effect")]
    [InlineData("{search: {command: [sh], vectorized: true}}", "vectorized has no effect")]
    [InlineData("{search: {command: [sh]}}", "Give the budget in evaluations")]
    public void What_a_program_cannot_be_told_is_refused(string algorithm, string message)
    {
        Needs.Program("sh");
        Assert.Contains(
            message,
            Assert.Throws<UserException>(() => _bench.Load($"budget: {{iterations: 5}}\n{Sphere}algorithms: [{algorithm}]")).Message
        );
    }

    [SkippableFact]
    public void The_packages_own_tests_pass()
    {
        string python = Needs.Python("pytest, scipy, pandas");
        Dictionary<string, string> environment = new()
        {
            ["PSOPLUG_TOOL"] = Workspace.Tool,
            ["PSOPLUG_CACHE"] = _bench.PathOf("cache"),
            ["PYTHONPATH"] = Repository.PathOf("python"),
        };
        ShellResult result = Shell.Run(
            python,
            ["-B", "-m", "pytest", "-q", "-p", "no:cacheprovider", "python/tests"],
            Repository.Root,
            "",
            environment
        );
        Assert.True(result.ExitCode == 0, result.Output);
    }

    public void Dispose() => _bench.Dispose();

    private void WriteModel(string code)
    {
        Needs.Python("numpy");
        _bench.Write("model.py", code);
    }
}
