using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Errors;
using PsoPlug.Studies.Platform;

namespace PsoPlug.Studies.Tests;

/// <summary>Components within components, additions to presets, and users' names beside bundled ones.</summary>
public sealed class CompositionTests(CompositionTests.Scripts scripts) : IClassFixture<CompositionTests.Scripts>
{
    [Fact]
    public void Add_mutation_appends_where_mutation_replaces_and_says_so()
    {
        Study study = StudyText.Read(
            StudyText.OneProblem
                + "algorithms: [psoplug-1, {preset: psoplug-1, add-mutation: levy}, {name: bare, preset: psoplug-1, mutation: levy}]"
        );
        string[][] lists = [.. study.Algorithms.Select(algorithm => algorithm.Mutations.Select(mutation => mutation.Name).ToArray())];
        Assert.Equal([.. lists[0], "levy"], lists[1]);
        Assert.Equal(["levy"], lists[2]);
        Assert.Equal("psoplug-1+levy", study.Algorithms[1].Label.Text);
        Assert.Contains($"drops {string.Join(", ", lists[0])}.", Assert.Single(study.Warnings));
    }

    [Fact]
    public void An_added_mutation_may_be_swept_and_may_be_none()
    {
        Study study = StudyText.Read(StudyText.OneProblem + "algorithms: [{name: a, preset: rgmpso, add-mutation: {sweep: [none, levy]}}]");
        Assert.Equal([1, 2], study.Algorithms.Select(algorithm => algorithm.Mutations.Length));
        Assert.Equal(StudyText.Read(StudyText.OneProblem + "algorithms: [rgmpso]").Algorithms[0].Key, study.Algorithms[0].Key);
    }

    [Fact]
    public void Inner_components_take_parameters_schedules_and_sweeps()
    {
        Study study = scripts.Read(
            "algorithms: [{mutation: {use: outer, arms: [cauchy, {use: teller, value: {from: {sweep: [1, 2]}, to: 9}}]}}]"
        );
        Assert.Equal(2, study.Algorithms.Select(algorithm => algorithm.Key).Distinct().Count());

        // The teller records its value only if the engine starts it and begins its iterations.
        RecordedValue[] values = Assert.Single(Run(study, algorithm: 1).Recorded).Values;
        Assert.Equal((2, 9 - (7 / 10.0)), (values[0].Value, values[^1].Value));
        Assert.Equal(StudyText.Meaning(study), StudyText.Meaning(scripts.ReadResolved(study)));
    }

    [Theory]
    [InlineData("{use: outer, arms: [ring]}", "It is of the kind topology")]
    [InlineData("{use: outer, arms: [restart]}", "arms takes an ICoordinateMutation, but 'restart' is not one")]
    [InlineData("{use: outer, arms: [{use: cauchy, rate: 2}]}", "takes no rate. Give that to the outer operator")]
    [InlineData("{use: outer, arms: [{use: cauchy, scale: -1}]}", "scale must be at least 0")]
    public void A_wrong_inner_component_is_refused(string mutation, string message) =>
        Assert.Contains(message, Assert.Throws<UserException>(() => scripts.Read($"algorithms: [{{mutation: {mutation}}}]")).Message);

    [Fact]
    public void A_class_with_several_roles_has_one_instance_and_one_value_for_each_parameter()
    {
        Engine.Algorithm algorithm = scripts.Read("algorithms: [{velocity: {use: both, pull: 2}, mutation: both}]").Algorithms[0].Create(2);
        Assert.Same(algorithm.Velocity, algorithm.Mutations[0].Operator);
        Assert.Contains(
            "its pull is given as both 2 and 3",
            Assert
                .Throws<UserException>(() => scripts.Read("algorithms: [{velocity: {use: both, pull: 2}, mutation: {use: both, pull: 3}}]"))
                .Message
        );
    }

    [Fact]
    public void What_was_bundled_later_yields_to_the_users_name_except_in_a_bundled_preset_or_suite()
    {
        Study study = scripts.Read(
            """
            presets: {cso: {particles: 3}}
            algorithms: [{name: mine, mutation: {use: shade, batch: 7}}, l-shade, {name: asked, mutation: "psoplug:shade"}, cso]
            """,
            "problems: [{name: mine, function: spring, bounds: [[0, 1]]}, {suite: design}]"
        );
        Assert.Equal([false, true, true], study.Algorithms[..3].Select(each => (each.Search ?? each.Mutations[0]).Type.Source.IsBundled));
        Assert.Equal(3, study.Algorithms[3].SizeFor(1));
        Assert.Equal([null, "spring"], study.Problems.Where(each => each.Function.Name == "spring").Select(BundledFunction.NameOf));
        Assert.Equal(StudyText.Meaning(study), StudyText.Meaning(scripts.ReadResolved(study)));
    }

    [Fact]
    public void A_failure_shows_each_caller_in_the_script()
    {
        string failure = Run(scripts.Read("algorithms: [{mutation: thrower}]"), algorithm: 0).Failure;
        Assert.Matches(
            @"all.csx:\d+ \(Thrower.Deep\): InvalidOperationException: no\n  called from .*\(Thrower.Middle\)\n  called from .*\(Thrower.Mutate\)$",
            failure
        );
    }

    [Fact]
    public void Only_repeats_one_run_with_its_messages_and_rerun_repeats_all()
    {
        using var work = new Workspace();
        work.Environment["PSOPLUG_CACHE"] = Installation.CacheFolder;
        List<Dictionary<string, string>> rows = work.RunStudy(scripts.Text("runs: 3\nalgorithms: [{name: a/b, mutation: teller}]"));
        Assert.Matches("\"Run\":3,\"Iteration\":0,\"Message\":\"started\".*\"Seed\":" + rows[2]["seed"], work.Read("out/log.jsonl"));

        string output = work.Succeed("run", "study.yaml", "--out", "none", "--only", "sphere / a/b / run 2").Output;
        Assert.Contains("iteration 0: started", output);
        Assert.Equal(Workspace.Number(rows[1]["best"]), Workspace.Number(output.Split("best: ")[1].Split('\n')[0]));
        Assert.False(Directory.Exists(work.PathOf("none")));
        Assert.Contains("Did you mean 'sphere'?", work.Expect(2, "run", "study.yaml", "--only", "spere/a/b/2").Error);

        string[] again = ["run", "study.yaml", "--out", "out", "--no-report", "--log-iterations", "5"];
        Assert.Contains("logs nothing of the 3 stored runs", work.Succeed(again).Error);
        Assert.StartsWith("study: runs to do 3, stored 0", work.Succeed([.. again, "--rerun"]).Error);
        Assert.Equal(rows, work.Rows());
    }

    private static RunRecord Run(Study study, int algorithm) =>
        new Attempt(study, new RunId(0, algorithm, 1)).Execute(1, null, CancellationToken.None);

    /// <summary>One script for all the tests, so that it is compiled once.</summary>
    public sealed class Scripts : IDisposable
    {
        private const string Code = """
            using System.Runtime.CompilerServices;
            [Component("outer")] class Outer : ICoordinateMutation
            {
                [Parameter] public ICoordinateMutation[] Arms { get; set; } = [];
                public double Mutate(double x, Coordinate c) => Arms[c.Random.Below(Arms.Length)].Mutate(x, c);
            }
            [Component("teller")] class Teller : ICoordinateMutation
            {
                bool started;
                [Parameter] public double Value { get; set; }
                public void Start(Swarm swarm) { started = true; swarm.Log("started"); }
                public void BeginIteration(Swarm swarm, RandomSource random) { if (started) swarm.Record("value", Value); }
                public double Mutate(double x, Coordinate c) => x;
            }
            [Component("both")] class Both : IVelocityRule, ICoordinateMutation, IMultiRole
            {
                [Parameter] public double Pull { get; set; }
                public void Update(in Particle particle) { }
                public double Mutate(double x, Coordinate c) => x;
            }
            [Component("shade")] class MyShade : ICoordinateMutation
            {
                [Parameter] public int Batch { get; set; }
                public double Mutate(double x, Coordinate c) => x;
            }
            [Component("spring")] class MySpring : IFunction { public double Evaluate(ReadOnlySpan<double> x) => x[0]; }
            [Component("thrower")] class Thrower : ICoordinateMutation
            {
                public double Mutate(double x, Coordinate c) => Middle(x) + 1;
                double Middle(double x) => Deep(x) + 1;
                double Deep(double x) => throw new InvalidOperationException("no");
            }
            """;

        private readonly TempFolder _folder = new();

        public Scripts() => _folder.Write("all.csx", Code);

        public void Dispose() => _folder.Dispose();

        internal string Text(string keys, string problems = StudyText.OneProblem) =>
            $"name: study\nscripts: ['{_folder.PathOf("all.csx")}']\nbudget: {{iterations: 10}}\n{problems}\n{keys}";

        internal Study Read(string keys, string problems = StudyText.OneProblem) => StudyText.Read(Text(keys, problems));

        internal Study ReadResolved(Study study)
        {
            var snapshot = new Snapshot(study);
            snapshot.CopySources(new ResultFolder(_folder.PathOf("out")));
            return StudyLoader.Load(_folder.Write("out/resolved.yaml", snapshot.Text), []);
        }
    }
}
