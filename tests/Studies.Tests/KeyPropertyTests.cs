using CsCheck;
using PsoPlug.Experiments.Storage;
using PsoPlug.Host.Reading;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Errors;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Platform;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Text;

namespace PsoPlug.Studies.Tests;

/// <summary>What must hold for every declared key. A key with a plain number, flag or choice needs no entry here.</summary>
public sealed class KeyPropertyTests : IDisposable
{
    private const string Base = """
        problems: [{function: sphere, dimension: 2}]
        algorithms: [{name: a}, {name: b}]
        """;

    /// <summary>Values that all differ in meaning, for the keys whose shape does not give any.</summary>
    private static readonly Dictionary<string, string[]> Samples = new()
    {
        ["name"] = ["one", "'two: \"2\"'"],
        ["baseline"] = ["a", "b"],
        ["proposed"] = ["a", "b"],
        ["figures.lines"] = ["[a]", "[a, b]"],
        ["figures.error-range"] = ["[0, 1]", "[1e-8, 1]"],
        ["problems.0.function"] = ["sphere", "ackley", "{use: bbob, id: 1}", "{use: bbob, id: 2}"],
        ["problems.0.dimension"] = ["2", "3", "40"],
        ["problems.0.bounds"] = ["[-1, 1]", "[-1, 2]", "[[-1, 1], [0, 1]]"],
        ["problems.0.start"] = ["[0, 1]", "[[0, 1], [0, 0.5]]"],
        ["problems.0.goal"] = ["minimise", "maximize"],
        ["problems.0.instance"] = ["1", "2", "{first: 2}", "{first: 1, last: 3}"],
        ["problems.0.integers"] = ["[0]", "[1]", "all"],
        ["problems.0.constraints"] = ["[sphere]", "[ackley]", "[sphere, ackley]"],
        ["problems.0.equalities"] = ["[sphere]", "[ackley]"],
        ["problems.0.guess"] = ["[0, 0]", "[0, 1]", "[[0, 0], [0, 1]]"],
        ["problems.0.variables"] =
        [
            "{a: {bounds: [1, 2]}, B: {bounds: [1, 2]}}",
            "{a: {bounds: [1, 2], log: true}, B: {bounds: [1, 2]}}",
            "{a: {bounds: [1, 2], integer: true}, sweep: {choices: [x, 'y z']}}",
        ],
        ["problems.0.measure.name"] = ["peaks", "w"],
        ["problems.0.measure.goal"] = ["minimise", "maximize"],
        ["algorithms.0.comparison"] = ["deb", "epsilon", "{use: penalty, factor: 10}"],
        ["algorithms.0.transfer"] = ["none", "s1", "v4"],
        ["algorithms.0.archive"] = ["none", "crowding", "{use: grid, size: 50}"],
        ["problems.0.runs"] = ["1", "7"],
        ["algorithms.0.search"] =
        [
            "swarm",
            "de",
            "{use: de, weight: 0.7}",
            "{use: sequence, stages: [{search: swarm, share: 0.5}, {search: de}]}",
        ],
        ["algorithms.0.particles"] = ["1", "20", "{base: 2, per-dimension: 3}", "{per-root-dimension: 3}"],
        ["algorithms.0.initialiser"] = ["uniform", "sobol"],
        ["algorithms.0.topology"] = ["star", "ring", "{use: ring, radius: 2}"],
        ["algorithms.0.velocity"] = ["inertia", "{use: inertia, w: 0.5}", "{use: inertia, w: {from: 1, to: 0, curve: cosine}}"],
        ["algorithms.0.velocity-limit"] = ["none", "0.5", "{from: 1, to: 0.1}", "{fraction: 0.5, mode: random}"],
        ["algorithms.0.boundary"] = ["clamp", "none", "unevaluated"],
        ["algorithms.0.mutation"] = ["none", "cauchy", "{use: cauchy, rate: 2}", "[cauchy, levy]", "[levy, cauchy]"],
    };

    /// <summary>What else the study must say for a key to be allowed.</summary>
    private static readonly Dictionary<string, string[]> Companions = new()
    {
        ["problems.0.variables"] = ["problems.0.dimension=null"],
        ["problems.0.recheck"] = ["problems.0.function={expression: 'x[0]'}", "problems.0.bounds=[0, 1]"],
        ["problems.0.measure.name"] = ["problems.0.measure.goal=maximize"],
        ["problems.0.measure.goal"] = ["problems.0.measure.name=peaks"],
        ["problems.0.front-size"] = ["problems.0.function=zdt1", "algorithms.1.particles=40", "algorithms.0.particles=40"],
        ["problems.0.reference-point"] = ["problems.0.function=zdt1"],
        ["problems.0.tolerance"] = ["problems.0.equalities=[sphere]"],
        ["problems.0.evaluate-infeasible"] = ["problems.0.constraints=[sphere]"],
    };

    private static readonly Dictionary<string, Key> Declared = new([
        .. Leaves(StudyKeys.All, ""),
        .. Leaves(ProblemKeys.All, "problems.0."),
        .. Leaves(AlgorithmKeys.All, "algorithms.0."),
    ]);

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Paths => [.. Declared.Keys];

    [Theory]
    [MemberData(nameof(Paths))]
    public void The_store_key_changes_with_a_key_exactly_if_that_is_declared_to_change_results(string path)
    {
        Gen<string> values = ValuesOf(path);
        Seeded.Check(Gen.Select(values, values).Where(pair => pair.Item1 != pair.Item2), 8, pair =>
        {
            Study first = Read(Base, [$"{path}={pair.Item1}", .. Companions.GetValueOrDefault(path, [])]);
            Study second = Read(Base, [$"{path}={pair.Item2}", .. Companions.GetValueOrDefault(path, [])]);
            Assert.NotEqual(new Snapshot(first).Text, new Snapshot(second).Text);
            Assert.Equal(Declared[path].Effect == Effect.ChangesResults, StoreKeys(first) != StoreKeys(second));
        });
    }

    [Fact]
    public void A_resolved_study_reads_back_to_the_same_keys()
    {
        Gen<string[]> assignment = Gen.OneOfConst([.. Declared.Keys])
            .SelectMany(path =>
                ValuesOf(path).Select(value => Companions.GetValueOrDefault(path, []).Prepend($"{path}={value}").ToArray())
            );
        int valid = 0;
        Seeded.Check(assignment.Array[0, 10], 200, assignments =>
        {
            if (TryRead(Base, [.. assignments.SelectMany(each => each)], out _) is { } study)
            {
                valid++;
                Assert.Equal(StudyText.Meaning(study), StudyText.Meaning(Read(new Snapshot(study).Text, [])));
            }
        });
        Assert.InRange(valid, 100, 200);
    }

    public void Dispose() => _folder.Dispose();

    private static string StoreKeys(Study study) => study.Problems[0].Key + study.Algorithms[0].Key;

    private static IEnumerable<KeyValuePair<string, Key>> Leaves(KeySet keys, string prefix) =>
        keys
            .Keys.Where(key => key.Effect != Effect.Consumed)
            .SelectMany(key =>
                key.Shape is MappingShape inner ? Leaves(inner.Keys, $"{prefix}{key.Name}.") : [KeyValuePair.Create(prefix + key.Name, key)]
            );

    private static Gen<string> ValuesOf(string path) =>
        Samples.TryGetValue(path, out string[] samples) ? Gen.OneOfConst(samples) : ValuesOf(Declared[path].Shape, path);

    private static Gen<string> ValuesOf(Shape shape, string path) =>
        shape switch
        {
            FlagShape => Gen.OneOfConst("true", "false"),
            ChoiceShape choice => Gen.OneOfConst(choice.Choices()),
            ListShape list => ValuesOf(list.Item, path).Array[2].Select(items => $"[{string.Join(", ", items)}]"),
            NumberShape { IsWhole: true } whole => Gen.Long[(long)Math.Max(whole.Min, -1e6), (long)Math.Min(whole.Max, 1e6)]
                .Select(n => $"{n}"),
            NumberShape real => Gen.Double[Math.Max(real.Min, -1e6), Math.Min(real.Max, 1e6)].Select(x => Numbers.Exact(x + 0.0)),
            _ => throw new InvalidOperationException($"Give {path} some values in Samples."),
        };

    private Study Read(string text, string[] assignments)
    {
        Study study = TryRead(text, assignments, out Diagnostics diagnostics);
        diagnostics.ThrowIfAny();
        return study;
    }

    /// <summary>Without the dry start, so that the settings need only be readable.</summary>
    private Study TryRead(string text, string[] assignments, out Diagnostics diagnostics)
    {
        string path = _folder.Write("study.yaml", text);
        var reader = StudyLoader.Reader(_folder.Root);
        Study study = reader.Read(path, reader.Open(path, assignments));
        diagnostics = reader.Diagnostics;
        return diagnostics.Count == 0 ? study : null;
    }
}
