using CsCheck;
using PsoPlug.Engine;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Host.Tests;

/// <summary>The engine's rules, over every bundled preset and component, loaded as a study loads them.</summary>
public class EngineRuleTests
{
    private static readonly Dictionary<string, string> RequiredKeys = new()
    {
        ["edge-list"] = ", edges: [[0, 1]]",
        ["sequence"] = ", repeat: true, stages: [{search: de, per-dimension: 400}, {search: cma-es, per-dimension: 400}]",
    };

    private static readonly Dictionary<string, Func<double[], int, double>> Objectives = new()
    {
        ["sphere"] = (x, _) => x.Sum(value => (value - 1) * (value - 1)),
        ["flat"] = (_, _) => 0,
        ["always NaN"] = (_, _) => double.NaN,
        ["always infinite"] = (_, _) => double.PositiveInfinity,
        ["NaN at first"] = (x, call) => call <= 40 ? double.NaN : x[0],
        ["NaN in part"] = (x, _) => x[^1] < 3.5 ? double.NaN : -x[^1],
    };

    public static TheoryData<string> Algorithms => [.. AllAlgorithms()];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void The_rules_hold_on_awkward_problems(string algorithm)
    {
        AlgorithmSpec spec = Read(algorithm);
        var cases = Gen.Select(
            Gen.OneOfConst(1, 2, 3, 7, 30),
            Gen.OneOfConst(1, 2, 5),
            Gen.OneOfConst(1, 5, 101, 600),
            Gen.OneOfConst([.. Objectives.Keys]),
            Gen.Bool,
            Gen.Enum<UpdateOrder>(),
            Gen.Long
        );
        var seeded = new PCG(1, 2026);
        int ran = Enumerable
            .Range(0, 60)
            .Count(attempt =>
            {
                (int particles, int dimension, int budget, string objective, bool fixFirst, UpdateOrder update, long seed) = cases.Generate(
                    seeded,
                    null,
                    out _
                );
                AlgorithmSpec sized = spec.With(AlgorithmKeys.Particles, new SwarmSize(particles));
                return Holds(sized.With(AlgorithmKeys.Update, update), dimension, budget, objective, fixFirst, seed);
            });

        Assert.True(ran >= 12, $"It refused all but {ran} cases.");
        Assert.True(
            Holds(spec.With(AlgorithmKeys.Particles, new SwarmSize(30)), dimension: 3, budget: 101, "sphere", fixFirst: false, seed: 1)
        );
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void The_rules_hold_when_the_swarm_explodes(string algorithm)
    {
        AlgorithmSpec spec = Read(algorithm)
            .With(AlgorithmKeys.Particles, new SwarmSize(7))
            .With(AlgorithmKeys.VelocityLimit, new SpeedLimitSpec(Settings: null));
        foreach (string velocity in new[] { "{use: inertia, w: 2}", "{use: inertia, w: -2, c1: -1, c2: -3}" })
        {
            Assert.True(
                Holds(
                    spec.With(AlgorithmKeys.Velocity, Read($"{{velocity: {velocity}}}").Values.Get(AlgorithmKeys.Velocity)),
                    dimension: 2,
                    budget: 7 * 2001,
                    "sphere",
                    fixFirst: false,
                    seed: 2
                )
            );
        }
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void The_loop_does_not_allocate(string algorithm)
    {
        (long before, long most, int size, int restarts, int quiet) = (0, 0, 0, 0, 0);
        void Measure(RunProgress progress)
        {
            // A restart or a change of size starts the components again, and the first iterations fill their buffers.
            long now = GC.GetAllocatedBytesForCurrentThread();
            quiet = (progress.Swarm.Size, progress.Swarm.Restarts) == (size, restarts) ? quiet + 1 : 0;
            most += quiet > 0 && progress.Swarm.Iteration > 150 && now > before ? 1 : 0;
            (before, size, restarts) = (now, progress.Swarm.Size, progress.Swarm.Restarts);
        }

        Pso.Run(
            new Problem(x => Math.Abs(x[0]) + Math.Abs(x[9]), [.. Enumerable.Repeat(-5.0, 10)], [9]),
            Read(algorithm).Create(10),
            new RunOptions { Iterations = 400, OnProgress = Measure }
        );
        Assert.True(most <= 8, $"{most} of 250 iterations allocated.");
    }

    [Fact]
    public void Bundled_components_pass_the_checks_made_on_others_and_are_described()
    {
        List<ComponentType> seen = [];
        foreach (ComponentType type in StudyLoader.Reader(".").Catalogue.Components)
        {
            Assert.Null(ComponentType.FindFault(type.Type, type.Declared, [type.Kind], seen));
            Assert.All(type.Parameters.Select(parameter => parameter.Declared.Summary).Append(type.Declared.Summary), summary =>
                Assert.EndsWith(".", summary)
            );
            Assert.True(
                type.Kind != Kind.Mutation || SlotReader.GeneralKeysFor(type).Length == SlotReader.MutationKeys.Length,
                $"{type.Name} hides a general key."
            );
            seen.Add(type);
        }
    }

    internal static IEnumerable<string> AllAlgorithms() =>
        DataFiles
            .Presets.AllNames.Except(Repository.SpecialPresets)
            .Concat(
                StudyLoader
                    .Reader(".")
                    .Catalogue.Components.SelectMany(type =>
                        // `still` alone evaluates nothing, and the swarm cannot be its own mutation.
                        IsForOtherProblems(type) || type.Name == "still" || (type.Name == "swarm" && type.Kind == Kind.Mutation)
                            ? []
                        : type.Kind != Kind.Mutation || type.Type.IsAssignableTo(typeof(ISwarmMutation))
                            ? [$"{{{type.Kind.Name}: {{use: {type.Name}{RequiredKeys.GetValueOrDefault(type.Name)}}}}}"]
                        : new[]
                        {
                            $"{{mutation: [{type.Name}, {{use: {type.Name}, target: velocity, rate: 3}}, {{use: {type.Name}, target: bad, stage: instead-of-move}}]}}",
                            $"{{mutation: [{{use: {type.Name}, target: global-best, accept: always}}, {{use: {type.Name}, target: personal-best, rate: 3}}, "
                                + $"{{use: {type.Name}, target: worst, count: 9, accept: if-better}}]}}",
                        }
                    )
            )
            .Append("{topology: {use: ring, radius: 100}}");

    private static bool IsForOtherProblems(ComponentType type) =>
        type.Kind == Kind.Function || type.Kind == Kind.Transfer || type.Kind == Kind.Archive || type.Name == "nsga-ii";

    private static AlgorithmSpec Read(string algorithm) => StudyText.Read($"{StudyText.OneProblem}algorithms: [{algorithm}]").Algorithms[0];

    /// <summary>False if a component refused the settings, which it must do before the first evaluation.</summary>
    private static bool Holds(AlgorithmSpec spec, int dimension, int budget, string objective, bool fixFirst, long seed)
    {
        double[] lower = [fixFirst ? 3 : -2, .. Enumerable.Repeat(-2.0, dimension - 1)],
            upper = [fixFirst ? 3 : 6, .. Enumerable.Repeat(6.0, dimension - 1)];
        List<(double[] Point, double Value)> calls = [];
        double Counted(ReadOnlySpan<double> x)
        {
            calls.Add((x.ToArray(), Objectives[objective](x.ToArray(), calls.Count + 1)));
            return calls[^1].Value;
        }

        string what =
            $"{spec.SizeFor(dimension)} particles, {dimension}-D, budget {budget}, {objective}, fixed {fixFirst}, {spec.Update}, seed {seed}";
        RunResult result;
        try
        {
            result = Pso.Run(
                new Problem(Counted, lower, upper),
                spec.Create(dimension),
                new RunOptions { Seed = seed, Evaluations = budget }
            );
        }
        catch (SettingException refusal) when (calls.Count == 0)
        {
            Assert.Matches(@"\d", refusal.Message);
            return false;
        }

        // Where points outside cost nothing, a swarm that never comes back ends without spending its budget.
        bool flewAway = spec.Values.Get(AlgorithmKeys.Boundary).Name == "unevaluated" && result.StopReason == StopReason.Idle;
        bool hasFinished = result.StopReason == StopReason.Finished;
        Assert.True(
            result.Evaluations == calls.Count && (calls.Count == budget || flewAway || hasFinished),
            $"{what}: {calls.Count} calls"
        );
        Assert.True(
            spec.Values.Get(AlgorithmKeys.Boundary).Name == "none"
                || calls.TrueForAll(call => call.Point.Select((x, d) => x >= lower[d] && x <= upper[d]).All(inside => inside)),
            $"{what}: outside"
        );
        (double[] point, double value) = calls.OrderBy(call => double.IsNaN(call.Value)).ThenBy(call => call.Value).First();
        Assert.True(value.Equals(result.Best) && point.SequenceEqual(result.Position), $"{what}: the best is {value}, not {result.Best}");
        return true;
    }
}
