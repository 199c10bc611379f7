using PsoPlug.Engine;
using PsoPlug.Studies;

namespace PsoPlug.Host.Tests;

/// <summary>Binary swarms, comparisons under constraints, and measures other than the best value.</summary>
public sealed class BitsAndConstraintsTests : IDisposable
{
    private readonly Workspace _work = new();

    [Theory]
    [InlineData("s1", 0.5, 0.731059)]
    [InlineData("s2", 0.5, 0.622459)]
    [InlineData("s3", 0.5, 0.562177)]
    [InlineData("s4", -3, 0.268941)]
    [InlineData("v1", -0.5, 0.469116)]
    [InlineData("v2", 0.5, 0.462117)]
    [InlineData("v3", 0.75, 0.6)]
    [InlineData("v4", -0.5, 0.423845)]
    public void A_transfer_sets_or_flips_a_bit_with_the_chance_of_its_formula(string name, double velocity, double chance)
    {
        ITransfer transfer = ForBits($"{{transfer: {name}}}").Transfer;
        var random = new RandomSource(1);
        double ShareOfOnes(bool bit) => Enumerable.Range(0, 200_000).Count(_ => transfer.NextBit(bit, velocity, random)) / 200_000.0;

        Assert.Equal(chance, ShareOfOnes(bit: false), 0.005);
        Assert.Equal(name[0] == 's' ? chance : 1 - chance, ShareOfOnes(bit: true), 0.005);
    }

    [Fact]
    public void The_objective_and_the_components_see_only_bits()
    {
        static bool AreBits(ReadOnlySpan<double> x) => x.ToArray().All(bit => bit is 0 or 1);

        int faults = 0;
        double Ones(ReadOnlySpan<double> x)
        {
            faults += AreBits(x) ? 0 : 1;
            return x.Count(1.0);
        }

        var options = new RunOptions
        {
            Evaluations = 3000,
            OnProgress = progress => faults += AreBits(progress.Swarm.Position(3)) && AreBits(progress.Swarm.Best(3)) ? 0 : 1,
        };
        Algorithm algorithm = ForBits("{preset: binary-pso, mutation: [bit-flip, cauchy, {use: gaussian, target: global-best}]}");
        Assert.Equal(0, Pso.Run(new Problem(Ones, new double[12], [1]) { Binary = true }, algorithm, options).Best);
        Assert.Equal(0, faults);
    }

    [Fact]
    public void A_shift_moves_the_optimum_away_from_all_ones()
    {
        Dictionary<string, string> row = _work.RunStudy(
            """
            runs: 1
            budget: {evaluations: 15000}
            problems: [{function: onemax, dimension: 60, shift: 1}]
            algorithms: [binary-pso]
            """
        )[0];
        Assert.Equal(("60", "0"), (row["best"], row["error"]));
        Assert.InRange(row["position"].Split().Count(bit => bit == "1"), 15, 45);
    }

    [Theory]
    [InlineData("epsilon")]
    [InlineData("stochastic")]
    [InlineData("{use: penalty, factor: 0.5}")]
    public void A_comparison_steers_the_swarm_but_the_reported_best_is_the_best_feasible_point(string comparison)
    {
        (RunResult Result, List<double> Seen) Run(string algorithm)
        {
            List<double> seen = [];
            var problem = new Problem(x => x[0], [-5, -5], [5]);
            problem.AddConstraint(x => 1 + (x[1] * x[1]) - x[0]);
            var options = new RunOptions { Evaluations = 4000, OnEvaluation = point => seen.Add(point.Violation > 0 ? 99 : point.Value) };
            Study study = StudyText.Read($"problems: [{{function: spring}}]\nalgorithms: [{algorithm}]");
            return (Pso.Run(problem, study.Algorithms[0].Create(2), options), seen);
        }

        (RunResult result, List<double> seen) = Run($"{{comparison: {comparison}}}");
        Assert.Equal((seen.Min(), 0.0), (result.Best, result.Violation));
        Assert.NotEqual(Run("canonical").Seen, seen);
    }

    [Theory]
    [InlineData("{comparison: epsilon}", "comparison has no effect")]
    [InlineData("binary-pso", "this problem is not binary")]
    public void A_slot_that_cannot_act_is_reported(string algorithm, string message)
    {
        _work.Write("study.yaml", $"{StudyText.OneProblem}algorithms: [{algorithm}]");
        Assert.Contains(message, _work.Pipe("", "validate", "study.yaml").Error);
    }

    [Fact]
    public void A_recorded_number_can_decide_the_verdict_and_the_bests_are_kept()
    {
        ShellResult run = _work.Succeed("run", Repository.PathOf("examples/niching/niching.yaml"), "--out", "out", "--set", "runs=10");
        Assert.Contains("ring is better than star", run.Output);

        List<Dictionary<string, string>> bests = _work.Rows("out/bests.csv");
        Assert.Equal(2 * 10 * 100, bests.Count);
        Assert.All(_work.Rows(), row =>
        {
            IEnumerable<string> peaks =
                from best in bests
                where best["algorithm"] == row["algorithm"] && best["run"] == row["run"] && Workspace.Number(best["value"]) < 1e-4
                select string.Concat(best["position"].Split().Select(x => (int)(3 * Workspace.Number(x))));
            Assert.Equal(peaks.Distinct().Count(), Workspace.Number(row["measure"]));
        });
    }

    public void Dispose() => _work.Dispose();

    private static Algorithm ForBits(string algorithm) =>
        StudyText.Read($"problems: [{{function: onemax, dimension: 12}}]\nalgorithms: [{algorithm}]").Algorithms[0].Create(12);
}
