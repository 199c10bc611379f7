using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Tuning;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Errors;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tests;

public sealed class TuneTests : IDisposable
{
    private const string Problems = "runs: 4\nbudget: {evaluations: 300}\nproblems: [{function: sphere, dimension: 3, shift: 0.5}]\n";

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Fact]
    public void Tuning_shares_its_budget_resumes_and_gives_a_study_that_repeats_the_confirmation()
    {
        _work.Write(
            "study.yaml",
            Problems
                + """
                algorithms:
                  - {name: a, particles: {between: [4, 60]}, topology: {among: [star, ring]}}
                  - {name: b, mutation: {among: [none, {use: cauchy, scale: {between: [1e-3, 1], log: true}}]}}
                """
        );
        string[] tune = ["tune", "study.yaml", "--runs", "200", "--out", "out"];
        _work.Succeed([.. tune, "--threads", "2"]);
        string tuned = _work.Read("out/tuned.yaml");
        long raced = _work.StoredRuns("out/race");
        Assert.InRange(raced, 150, 200);
        Assert.Equal(["a (untuned)", "a", "b (untuned)", "b"], _work.Rows().Select(row => row["algorithm"]).Distinct());
        Assert.Contains("mutation.cauchy.scale", _work.Read("out/report.html"));

        _work.Succeed([.. tune, "--threads", "1", "--no-report"]);
        Assert.Equal(tuned, _work.Read("out/tuned.yaml"));
        Assert.Equal(raced, _work.StoredRuns("out/race"));

        _work.Succeed("run", "out/tuned.yaml", "--out", "again", "--no-report");
        Assert.Equal(_work.Rows().Where(row => row["algorithm"] is "a" or "b"), _work.Rows("again/runs.csv"));
    }

    [Theory]
    [InlineData("")]
    [InlineData(", instance: 3")]
    [InlineData(", instance: {first: 1, last: 5}")]
    [InlineData(", instance: {first: 7}")]
    public void The_confirmation_has_seeds_and_instances_that_the_race_never_saw(string instance)
    {
        string path = _work.Write("study.yaml", $"problems: [{{function: sphere, dimension: 3{instance}}}]");
        ProblemSpec problem = StudyLoader.Load(path, []).Problems[0];
        ProblemSpec raced = RaceProblems.ForRace(problem);
        ProblemSpec confirmed = RaceProblems.ForConfirmation(problem);
        int[] runs = [.. Enumerable.Range(1, 500)];
        Assert.Empty(runs.Select(raced.InstanceOf).Intersect(runs.Select(confirmed.InstanceOf)));
        Assert.Empty(runs.Select(raced.SeedOf).Intersect(runs.Select(confirmed.SeedOf)));
    }

    [Theory]
    [InlineData("{particles: {between: [5, 50]}}", "{}")]
    [InlineData("{mutation: {use: {among: [levy, cauchy]}, rate: {between: [1, 3]}}}", "{mutation: {use: levy}}")]
    [InlineData(
        "{velocity: {use: inertia, w: {from: {between: [0.5, 1]}, to: 0.4}}}",
        "{velocity: {use: inertia, w: {from: 0.75, to: 0.4}}}"
    )]
    public void Untuned_values_are_the_defaults_where_there_are_any(string algorithm, string untuned) =>
        Assert.Equal(untuned, YamlWriter.Flow(Open(algorithm).Algorithms[0].Untuned));

    [Theory]
    [InlineData("canonical", "No algorithm has an open value")]
    [InlineData("{particles: {between: [50, 5]}}", "The range must rise")]
    [InlineData("{particles: {between: 5}}", "two numbers")]
    [InlineData("{particles: {between: [0, 50]}}", "particles must be")]
    [InlineData("{particles: {between: [5, 50], logs: true}}", "Did you mean 'log'")]
    [InlineData("{mutation: {use: cauchy, scale: {between: [0, 1], log: true}}}", "must lie above 0")]
    [InlineData("{topology: {among: [star]}}", "two or more")]
    [InlineData("{topology: {among: [star, rnig]}}", "'ring'")]
    [InlineData("{topology: {among: [star, ring]}, particles: {sweep: [5, 9]}}", "cannot have a sweep")]
    public void A_fault_is_named_with_its_line_before_any_run(string algorithm, string advice)
    {
        string message = Assert.Throws<UserException>(() => Open(algorithm)).Message;
        Assert.Contains("study.yaml:4:", message);
        Assert.Contains(advice, message);
    }

    [Fact]
    public void A_plugin_keeps_parameters_called_between_and_among_and_its_script_is_found_from_the_result_folder()
    {
        _work.Write(
            "scripts/pick.csx",
            """
            [Component("pick", "Has awkward parameters.")]
            public class Pick : ICoordinateMutation
            {
                [Parameter("A range.")] public double[] Between { get; set; } = [0, 1];
                [Parameter("Values.")] public double[] Among { get; set; } = [0];
                public double Mutate(double x, Coordinate c) => Among[0] + Between[0];
            }
            """
        );
        const string Algorithms = """
            {name: a, preset: mine, mutation: {among: [1, 2]}, topology: {among: [star, ring]}},
            {name: b, preset: mine, mutation: {between: [1, 2]}},
            {name: c, mutation: {use: pick, between: [1, 2], among: [3, 4]}}
            """;
        OpenStudy open = Open(Algorithms.ReplaceLineEndings(" "), "presets: {mine: {mutation: pick}}\n");
        OpenAlgorithm algorithm = Assert.Single(open.Algorithms);
        Assert.Equal("topology", Assert.Single(algorithm.Space.Values).Name);

        TunedFile.Write(new TunedStudy(open, [algorithm.Space.Fill([0.9])]), new ResultFolder(_work.PathOf("out")));
        Assert.Contains("../scripts/pick.csx", _work.Read("out/tuned.yaml"));
        Assert.Contains("among: [1, 2]", StudyLoader.Load(_work.PathOf("out/tuned.yaml"), []).Algorithms[0].Key);
    }

    [Fact]
    public void A_study_that_needs_files_beside_it_is_written_resolved()
    {
        _work.Write("mine.yaml", "particles: 7");
        OpenStudy open = Open("{preset: mine.yaml, topology: {among: [star, ring]}}");
        var tuned = new TunedStudy(open, [open.Algorithms[0].Space.Fill([0.9])]);
        TunedFile.Write(tuned, new ResultFolder(_work.PathOf("out")));
        Study copy = StudyLoader.Load(_work.PathOf("out/tuned.yaml"), []);
        Assert.Equal(7, copy.Algorithms[0].SizeFor(3));
        Assert.Equal(tuned.Load().Algorithms[0].Key, copy.Algorithms[0].Key);
    }

    [SkippableFact]
    public void A_tuned_study_finds_the_modules_beside_its_program()
    {
        using var bench = new ObjectiveBench();
        bench.Write("helper.py", "OFFSET = 100");
        bench.WriteModel("print(helper.OFFSET, flush=True)", start: "import helper");
        bench.Write(
            "open.yaml",
            "runs: 1\nbudget: {evaluations: 9}\nalgorithms: [{particles: {among: [3, 4]}}]\n"
                + $"problems: [{{function: {{{ObjectiveBench.Model}}}, dimension: 2, bounds: [-1, 1]}}]"
        );
        var open = new OpenStudy(bench.PathOf("open.yaml"), [], CodeLoader.Create);
        TunedFile.Write(new TunedStudy(open, [open.Algorithms[0].Space.Fill([0.9])]), new ResultFolder(bench.PathOf("tuning")));
        Assert.Equal(100, bench.Run(StudyLoader.Load(bench.PathOf("tuning/tuned.yaml"), []))[0].Best);
    }

    private OpenStudy Open(string algorithms, string more = "") =>
        new(_work.Write("study.yaml", $"{Problems}algorithms: [{algorithms}]\n{more}"), [], CodeLoader.Create);
}
