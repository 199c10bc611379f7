using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Tuning;
using PsoPlug.Studies.Errors;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tests;

/// <summary>The race alone, on made-up costs.</summary>
public class RacingTests
{
    private const string Space = """
        a: {between: [0, 1]}
        b: {between: [1e-4, 1], log: true}
        idle: {between: [0, 1]}
        kind: {among: [poor, {use: good, c: {between: [1, 20], integer: true}}, bad]}
        """;

    [Fact]
    public void The_test_agrees_with_R()
    {
        // Computed with rank() and qt() in R, where friedman.test() gives p = 0.004.
        double[][] costs =
        [
            [1, 2, 3, 4],
            [1, 3, 2, 4],
            [2, 1, 3, 4],
            [1, 2, 4, 3],
            [1, 2, 2, 4],
            [1, 3, 2, 4],
        ];
        var ranks = new RankSums([.. costs.Select(block => block.Select(Feasible).ToArray())]);
        Assert.Equal([7, 13.5, 16.5, 23], ranks.Sums);
        Assert.Equal(5.191877423, ranks.Allowance(), 6);
        Assert.Equal(
            double.PositiveInfinity,
            new RankSums([.. costs.Take(2).Select(block => block.Select(Feasible).ToArray())]).Allowance()
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_race_finds_a_planted_optimum_and_tells_which_value_is_idle(int seed)
    {
        OpenValues space = Read(Space);
        var noise = new Random(seed);
        double Cost(double[] point, int block)
        {
            double[] x = [.. space.Values.Zip(point, (value, share) => value.ValueAt(share))];
            double ofKind = x[3] == 1 ? Math.Abs(x[4] - 7) / 20 : 1;
            double cost = (2 * Math.Abs(x[0] - 0.3)) + (Math.Abs(Math.Log10(x[1]) + 3) / 2) + ofKind + (0.2 * noise.NextDouble());
            return cost * Math.Pow(10, block % 7);
        }

        IteratedRace race = Run(space, 2000, seed, Cost);
        List<TunedValue> values = Importance.Of(space, race.Candidates, race.Leader);
        Assert.InRange(values[0].Winner.Value, 0.2, 0.4);
        Assert.InRange(values[1].Winner.Value, 4e-4, 2.5e-3);
        Assert.Equal(1, values[3].Winner);
        Assert.InRange(values[2].Importance, 0, 0.01);
        Assert.All([0, 1, 3], index => Assert.True(values[index].Importance > values[2].Importance + 0.01));
    }

    [Theory]
    [InlineData(Space, 30)]
    [InlineData(Space, 101)]
    [InlineData(Space, 777)]
    [InlineData("a: {among: [x, y]}", 5000)]
    [InlineData("a: {between: [1, 3], integer: true}", 200)]
    public void A_race_keeps_to_its_budget_and_repeats_no_candidate(string text, int budget)
    {
        OpenValues space = Read(text);
        var noise = new Random(1);
        IteratedRace race = Run(space, budget, 1, (_, _) => noise.Next(3));
        Assert.InRange(race.RunsMade, 10, budget);
        Assert.Equal(race.RunsMade, race.Candidates.Sum(candidate => candidate.Results.Count));
        Assert.Distinct(race.Candidates.Select(candidate => space.Describe(candidate.Point)));
    }

    [Fact]
    public void Each_whole_number_gets_an_equal_share_and_a_narrow_range_keeps_its_digits()
    {
        IReadOnlyList<OpenValue> values = Read("{a: {between: [1, 4], integer: true}, b: {between: [1000, 1001]}}").Values;
        Assert.Equal([1, 1, 2, 3, 4, 4], new[] { 0, 0.24, 0.26, 0.74, 0.76, 1 }.Select(values[0].ValueAt));
        Assert.Equal(1000.123, values[1].ValueAt(0.12345));
    }

    [Fact]
    public void One_range_used_twice_through_an_alias_is_two_values()
    {
        OpenValues space = Read("{a: &range {between: [0, 10]}, b: *range}");
        Assert.Equal("{a: 1, b: 9}", YamlWriter.Flow(space.Fill([0.1, 0.9])));
    }

    [Fact]
    public void Runs_below_the_floor_rank_by_speed_and_failures_come_last()
    {
        static RunRecord Run(double error, long at) =>
            new()
            {
                Run = 1,
                Seed = 1,
                Best = error,
                Error = error,
                Optimum = 0,
                Evaluations = 1000,
                Trace = [new(10, 5, 0), new(at, error, 0)],
            };
        RunRecord[] inOrder =
        [
            Run(1e-9, 200),
            Run(1e-30, 300),
            Run(1, 20),
            Run(0, 20) with
            {
                Violation = 1,
            },
            Run(0, 20) with
            {
                Failure = "",
            },
        ];
        RaceResult[] results =
        [
            .. inOrder.Select(run => RaceResult.Of(run, new ProblemInfo("f", "f", [], 2, Maximize: false, Runs: 1), floor: 1e-8)),
        ];
        Assert.Equal(results, results.Reverse().Order());
    }

    private static RaceResult Feasible(double cost) => new(RaceStanding.Feasible, cost);

    private static OpenValues Read(string text)
    {
        var diagnostics = new Diagnostics();
        var entry = (MapNode)YamlReader.Read(text, "space", diagnostics);
        List<OpenValue> values = new OpenValueReader(new ValueReader(diagnostics), _ => false).Read(entry);
        diagnostics.ThrowIfAny();
        return new OpenValues(entry, values);
    }

    private static IteratedRace Run(OpenValues space, int budget, int seed, Func<double[], int, double> cost)
    {
        var race = new IteratedRace(space, budget, new RandomSource(seed), new FormulaTrack(cost));
        race.Run((_, _) => { });
        return race;
    }

    private sealed class FormulaTrack(Func<double[], int, double> cost) : IRaceTrack
    {
        public void Hold(IReadOnlyList<Candidate> candidates, int blockLimit, Action<RunMaker> race) =>
            race(runs =>
            {
                foreach ((Candidate candidate, int block) in runs)
                {
                    Assert.InRange(block, 0, blockLimit - 1);
                    candidate.Results.Add(block, Feasible(cost(candidate.Point, block)));
                }
            });
    }
}
