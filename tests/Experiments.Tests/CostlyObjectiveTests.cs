using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Objectives.Sources;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Tests;

/// <summary>No answer of a costly objective is lost, or asked for without need.</summary>
public sealed class CostlyObjectiveTests : IDisposable
{
    private const string Bowl = "print(sum((v - 0.3) ** 2 for v in x))";

    private readonly ObjectiveBench _bench = new();

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_stopped_run_goes_on_to_the_same_result_without_asking_twice(int workers)
    {
        _bench.WriteModel(Bowl);
        Study study = Load("dimension: 2, bounds: [0, 1], noise: 0.01");
        _bench.Attempt(study, workers, stopAt: 60);
        Assert.Equal(60, _bench.Calls.Length);

        RunRecord resumed = _bench.Attempt(study, workers);
        Assert.Equal(200, _bench.Calls.Length);
        RunRecord unbroken = _bench.Attempt(study, records: "other");
        Assert.Equal(unbroken.Best, resumed.Best);
        Assert.Equal(unbroken.Position, resumed.Position);
        Assert.Equal(unbroken.Trace, resumed.Trace);
    }

    [Fact]
    public void An_answer_that_comes_with_a_stop_is_not_taken()
    {
        using var stop = new CancellationTokenSource();
        var context = new ProgramContext(Command: null, Variables: [], Notes: null, OnOutOfStep: null, stop.Token);
        Assert.Equal([7], context.Accept([7], TimeSpan.Zero).Values);

        // After an evaluation of a minute, the stop has a second to arrive.
        var signal = new Thread(stop.Cancel);
        signal.Start();
        Assert.Throws<OperationCanceledException>(() => context.Accept([7], TimeSpan.FromMinutes(1)));
        signal.Join();
    }

    [SkippableFact]
    public void A_noisy_programs_answers_go_back_to_the_same_particles_whatever_the_workers()
    {
        // With nine points in all, each batch holds some several times, with different answers.
        _bench.WriteModel("print(sum(x) + os.urandom(1)[0] / 50)");
        Study study = Load("dimension: 2, bounds: [0, 2], integers: all");
        RunRecord first = _bench.Attempt(study, workers: 4);
        Assert.Equal(first.Trace, _bench.Attempt(study, workers: 3).Trace);
        Assert.Equal(200, _bench.Calls.Length);
    }

    [SkippableFact]
    public void A_torn_or_damaged_record_costs_that_evaluation_alone()
    {
        _bench.WriteModel(Bowl);
        Study study = Load("dimension: 2, bounds: [0, 1]");
        double best = _bench.Attempt(study).Best;
        string journal = Directory.GetFiles(_bench.PathOf("out/evaluations/answers"), "*", SearchOption.AllDirectories).Single();
        string[] lines = File.ReadAllLines(journal);
        lines[50] = lines[50].Replace("\t0.", "\t-0.");
        File.WriteAllText(journal, string.Join('\n', lines)[..^12]);

        Assert.Equal(best, _bench.Attempt(study).Best);
        Assert.Equal(202, _bench.Calls.Length);
    }

    [SkippableFact]
    public void A_killed_process_asks_again_for_one_point_at_most()
    {
        Needs.Require(OperatingSystem.IsLinux(), "Linux");
        const string KillOnce = "n == 120 and not os.path.exists('killed') and (os.mkdir('killed'), os.kill(os.getppid(), 9), sys.exit())";
        _bench.WriteModel($"{KillOnce}; {Bowl}");
        Study study = Load("dimension: 2, bounds: [0, 1]");
        using var work = new Workspace { StartsAfresh = true };
        work.Expect(137, "run", study.File, "--out", _bench.Results.Path, "--no-report", "--threads", "1");

        RunRecord resumed = _bench.Run(study)[0];
        Assert.Equal(201, _bench.Calls.Length);
        Assert.Equal(_bench.Attempt(study, records: "other").Position, resumed.Position);
    }

    [SkippableFact]
    public void A_task_that_is_submitted_again_finds_the_answers_of_the_one_before()
    {
        _bench.WriteModel($"assert n <= 150; {Bowl}");
        Study study = Load("dimension: 2, bounds: [0, 1]");
        Assert.NotNull(_bench.Run(study, shard: "1-0")[0].Failure);
        Assert.Null(_bench.Run(study, shard: "2-0")[0].Failure);
        Assert.Equal(201, _bench.Calls.Length);
    }

    [SkippableFact]
    public void A_crash_keeps_the_best_point_and_every_answer_also_for_on_failure_worst()
    {
        _bench.WriteModel($"assert n < 195, 'solver diverged'; {Bowl}");
        const string Problem = "variables: {a: [0, 1], B: [0, 1]}";
        const string Mutating = "{particles: 10, mutation: {use: cauchy, accept: if-better}}";
        string failure = _bench.Run(Load(Problem, Mutating))[0].Failure;
        Assert.Matches("^The command '.*model.py' ended with exit code 1", failure);
        Assert.Contains("solver diverged", failure);

        string best = _bench.Calls[..194].MinBy(line => line.Split().Sum(word => Math.Pow(Workspace.Number(word) - 0.3, 2)));
        string kept = File.ReadAllText(Directory.GetFiles(_bench.PathOf("out/unfinished")).Single());
        Assert.Contains($"position: a={best.Replace(" ", " B=")}\n", kept);
        Assert.Equal(1 + 194, _bench.ExportEvaluations().Length);

        Assert.Null(_bench.Run(Load(Problem + ", on-failure: worst", Mutating))[0].Failure);
        Assert.Equal(201, _bench.Calls.Length);
    }

    [SkippableFact]
    public void Failed_points_rank_worst_are_counted_and_are_not_asked_for_again()
    {
        _bench.WriteModel($"assert x[0] < 0.8; {Bowl}");
        Study study = Load("dimension: 2, bounds: [0, 1], on-failure: worst");
        RunRecord run = _bench.Run(study)[0];
        int crashes = _bench.Calls.Count(line => Workspace.Number(line.Split()[0]) >= 0.8);
        Assert.InRange(crashes, 1, 50);
        Assert.Equal(crashes, run.FailedEvaluations);
        Assert.InRange(run.Best, 0, 0.01);
        Assert.Equal(crashes, _bench.ExportEvaluations().Count(row => row.Contains(",failed,,")));

        Assert.Equal(crashes, _bench.Attempt(study).FailedEvaluations);
        Assert.Equal(200, _bench.Calls.Length);
    }

    [SkippableFact]
    public void A_time_out_ranks_worst_too()
    {
        _bench.WriteModel("time.sleep(600) if x[0] == 1 else print(x[0])");
        Study study = _bench.Load(
            $$"""
            budget: {evaluations: 2}
            problems: [{function: {{{ObjectiveBench.Model}}, timeout: 2}, bounds: [[0, 1]], guess: [[1], [0.25]], on-failure: worst}]
            """
        );
        RunRecord run = _bench.Attempt(study);
        Assert.Equal((0.25, 1), (run.Best, run.FailedEvaluations));
    }

    [SkippableFact]
    public void An_objective_that_always_fails_stops_early_and_is_asked_again_once_it_is_mended()
    {
        Needs.Program("sh");
        _bench.Write("model.sh", "echo >> calls.txt; test -d licence && echo 1");
        Study study = _bench.Load(
            """
            runs: 5
            budget: {evaluations: 40}
            problems: [{function: {command: [sh, model.sh], per-point: true}, bounds: [[0, 1]], on-failure: worst}]
            """
        );
        IReadOnlyList<RunRecord> runs = _bench.Run(study);
        Assert.StartsWith("The first 30 evaluations all failed", runs[0].Failure);
        Assert.StartsWith("It was not started", runs[4].Failure);
        Assert.Equal(3 * 30, _bench.Calls.Length);

        Directory.CreateDirectory(_bench.PathOf("licence"));
        RunRecord mended = _bench.Attempt(study);
        Assert.Equal((1, 0), (mended.Best, mended.FailedEvaluations));
    }

    [SkippableFact]
    public void A_cache_asks_once_for_each_point_also_after_the_budget_is_raised()
    {
        _bench.WriteModel(Bowl);
        const string Problem = "dimension: 2, bounds: [-4, 5], integers: all, cache: true";
        RunRecord cached = _bench.Attempt(Load(Problem), workers: 3);
        Study longer = Load(Problem + ", budget: {evaluations: 2000}");
        _bench.Run(longer);
        string[] points = Array.ConvertAll(_bench.Calls, line => line.Replace("-0", "0"));
        Assert.Equal(points.Distinct(), points);

        _bench.Forget(longer);
        Assert.Equal(cached.Trace, _bench.Attempt(Load(Problem)).Trace);
        Assert.True(_bench.Calls.Length > points.Length);
        Assert.Equal(cached.Trace, _bench.Attempt(Load(Problem.Replace("true", "false")), records: "other").Trace);
    }

    [SkippableFact]
    public void A_number_at_start_up_fails_the_run_at_once_and_leaves_no_answer_behind()
    {
        _bench.WriteModel($"time.sleep(0.3); {Bowl}", start: "print(2)");
        RunRecord run = _bench.Run(Load("dimension: 2, bounds: [0, 1], cache: true"))[0];
        Assert.Contains("gave more answers than it got points", run.Failure);
        Assert.InRange(_bench.Calls.Length, 1, 10);
        Assert.Empty(Directory.GetFiles(_bench.Results.Path, "*.tsv", SearchOption.AllDirectories));
        Assert.False(Directory.Exists(_bench.PathOf("out/unfinished")) && Directory.GetFiles(_bench.PathOf("out/unfinished")).Length > 0);
    }

    [Theory]
    [InlineData("1.0D+00", 1)]
    [InlineData("  -0.25d-2 \r", -0.0025)]
    [InlineData("0.5Q1", 5)]
    [InlineData("0.1000-100", 1e-101)]
    [InlineData("\uFEFF-Infinity", double.NegativeInfinity)]
    [InlineData("-nan", double.NaN)]
    public void An_answer_is_read_as_programs_print_it(string line, double value) => Assert.Equal([value], AnswerText.Parse(line));

    [Theory]
    [InlineData("0,5")]
    [InlineData("1-100")]
    [InlineData("1.5D")]
    [InlineData("[1] 0.5")]
    [InlineData("")]
    public void Anything_else_is_no_answer(string line) => Assert.Null(AnswerText.Parse(line));

    public void Dispose() => _bench.Dispose();

    private Study Load(string problem, string algorithm = "{particles: 10, update: synchronous}") =>
        _bench.Load(
            $$"""
            runs: 1
            budget: {evaluations: 200}
            problems: [{function: {{{ObjectiveBench.Model}}}, {{problem}}}]
            algorithms: [{{algorithm}}]
            """
        );
}
