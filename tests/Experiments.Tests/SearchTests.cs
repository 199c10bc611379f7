using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Experiments.Tests;

/// <summary>The slot search, and the rule that everything in a study acts or is reported.</summary>
public sealed class SearchTests : IDisposable
{
    private const string Problem = """
        runs: 2
        budget: {evaluations: 3000}
        problems: [{function: rastrigin, dimension: 4, shift: 0.9}]

        """;

    private static readonly string[] Settings =
    [
        "particles: 23",
        "initialiser: sobol",
        "topology: ring",
        "velocity: {use: inertia, w: 0.4, c1: 1, c2: 1}",
        "velocity-limit: 0.01",
        "boundary: wrap",
        "update: synchronous",
        "add-mutation: {use: cauchy, rate: 5}",
    ];

    private readonly Workspace _work = new();

    public static TheoryData<string> Searches =>
        [
            .. StudyLoader
                .Reader(".")
                .Catalogue.Components.Where(type => type.Kind == Kind.Search && type.Name is not ("sequence" or "nsga-ii"))
                .Select(type => $"search: {type.Name}"),
            "search: {use: sequence, stages: [{search: swarm, share: 0.5}, {search: cma-es}]}",
            "preset: de",
            "preset: l-shade",
            "preset: cma-es",
            "preset: random-search",
            "preset: psoplug-2",
        ];

    [Theory]
    [MemberData(nameof(Searches))]
    public void Each_key_changes_the_runs_or_is_reported(string search)
    {
        string plain = Fingerprint(Read(search));
        foreach (string setting in Settings)
        {
            try
            {
                Study study = Read($"{search}, {setting}");
                Assert.True(study.Warnings.Count > 0 || Fingerprint(study) != plain, $"{setting} does nothing in silence.");
            }
            catch (UserException refusal)
            {
                Assert.Contains("study.yaml:4:", refusal.Message);
            }
        }
    }

    [Theory]
    [InlineData("preset: de", "particles: 100, boundary: random, velocity: still, topology: star, mutation: de")]
    [InlineData("search: {use: de, weight: 0.7}, boundary: random, particles: 100", "preset: de, mutation: {weight: 0.7}")]
    [InlineData("search: cma-es", "particles: 1, velocity: still, mutation: cma-es")]
    public void A_search_gives_the_numbers_of_its_released_spelling(string search, string released) =>
        Assert.Equal(Fingerprint(Read(released)), Fingerprint(Read(search)));

    [Fact]
    public void The_new_spelling_is_refused_where_the_released_one_warns()
    {
        Assert.Contains("mutation has no effect", Assert.Throws<UserException>(() => Read("search: shade, mutation: cauchy")).Message);
        Assert.Contains("target: personal-best", Assert.Single(Read("preset: l-shade, add-mutation: cauchy").Warnings));
        Assert.Contains("at least 4 members", Assert.Throws<UserException>(() => Read("search: de, particles: 2")).Message);
    }

    [Fact]
    public void A_swarm_that_is_polished_flies_as_it_would_alone_and_ends_better()
    {
        const string Study = """
            runs: 5
            budget: {evaluations: 4000}
            problems:
              - {name: short, function: rosenbrock, dimension: 4, budget: {evaluations: 2000}}
              - {name: long, function: rosenbrock, dimension: 4}
            algorithms:
              - canonical
              - {name: polished, search: {use: sequence, stages: [{search: swarm, per-dimension: 500}, {search: {use: cma-es, scale: 0.01}}]}}
            """;
        ILookup<string, double> bests = _work
            .RunStudy(Study)
            .ToLookup(row => $"{row["problem"]} {row["algorithm"]}", row => Workspace.Number(row["best"]));
        Assert.Equal(bests["short canonical"], bests["short polished"]);
        Assert.True(bests["long polished"].Order().ElementAt(2) < 1e-3 * bests["long canonical"].Order().ElementAt(2));
    }

    [Fact]
    public void What_only_counts_can_tell_is_said_after_the_run()
    {
        _work.Write(
            "study.yaml",
            Problem + "algorithms: [canonical, {name: rare, mutation: {use: cauchy, every: 1000000}}, {name: idle, velocity: still}]"
        );
        string output = _work.Succeed("run", "study.yaml").Output;
        Assert.Contains("Never applied in any run: the mutation cauchy of rare", output);
        Assert.Contains("stopped evaluating points: 2 of 2 by idle", output);
        Assert.DoesNotContain("Unequal evaluations", output);
    }

    [Theory]
    [InlineData("static double last;", true)]
    [InlineData("static readonly double[] Weights = [1, 2]; double last;", false)]
    public void State_in_a_static_field_is_named_before_the_run(string fields, bool isWarned)
    {
        _work.Write(
            "scripts/keeper.csx",
            $$"""
            [Component("keeper", "Keeps a value.")]
            class Keeper : ICoordinateMutation { {{fields}} public double Mutate(double x, Coordinate c) => last = (last + x) / 2; }
            """
        );
        _work.Write("study.yaml", Problem + "algorithms: [{mutation: keeper}]");
        Assert.Equal(isWarned, _work.Succeed("validate", "study.yaml").Error.Contains("static"));
    }

    [Fact]
    public void A_class_with_two_roles_is_told_of_the_slot_that_does_not_name_it()
    {
        _work.Write(
            "scripts/both.csx",
            """
            [Component("both", "Has two roles.")]
            class Both : IVelocityRule, ISwarmMutation, IMultiRole
            {
                public void Update(in Particle p) => p.Velocity.Set(p.NeighbourhoodBest - p.Position);
                public void Mutate(SwarmControl control) { }
            }
            """
        );
        _work.Write("study.yaml", Problem + "algorithms: [{velocity: both}]");
        Assert.Contains("Add mutation: both", _work.Succeed("validate", "study.yaml").Error);
    }

    public void Dispose() => _work.Dispose();

    private static Study Read(string algorithm) => StudyText.Read($"{Problem}algorithms: [{{{algorithm}}}]");

    private static string Fingerprint(Study study)
    {
        var attempt = new Execution.Attempt(study, new RunId(0, 0, 1));
        Analysis.Model.RunRecord run = attempt.Execute(workers: 1, observer: null, CancellationToken.None);
        Assert.Null(run.Failure);
        return string.Join(' ', run.Position.Concat(run.Trace.Select(sample => sample.Best)));
    }
}
