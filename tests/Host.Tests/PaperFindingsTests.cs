using MathNet.Numerics.Statistics;

namespace PsoPlug.Host.Tests;

/// <summary>Small versions of the studies in examples/papers, checked against printed figures and the verdicts of docs/evidence/papers.md.</summary>
public class PaperFindingsTests
{
    [Fact]
    public void Uniform_mutation_finds_the_global_basin_more_often_than_Gaussian_and_both_more_often_than_none()
    {
        ILookup<string, double> successes = Run(
            """
            runs: 150
            budget: {iterations: 400}
            success: {distance: 0.3}
            problems: [{name: gkls, function: {use: gkls, minima: 2, radius: 0.6, distance: 1}, dimension: 10}]
            algorithms:
              - {name: none, particles: 25}
              - {name: gaussian, particles: 25, mutation: {use: gaussian, rate: 5}}
              - {name: uniform, particles: 25, mutation: {use: uniform, rate: 5}}
            """,
            row => row["success"] == "true" ? 1 : 0
        );

        AssertClearlyBelow(successes["gkls none"], successes["gkls gaussian"]);
        AssertClearlyBelow(successes["gkls gaussian"], successes["gkls uniform"]);
    }

    [Fact]
    public void Sobol_mutation_helps_only_with_the_optimum_at_the_origin_and_random_numbers_do_as_well()
    {
        ILookup<string, double> best = Run(
            """
            runs: 30
            budget: {iterations: 1000}
            problems:
              - {name: centred, function: rastrigin, dimension: 10, bounds: [-10, 10], start: [2.56, 5.12]}
              - {name: shifted, function: rastrigin, dimension: 10, bounds: [-10, 10], start: [2.56, 5.12], shift: 0.4}
            algorithms:
              - {name: bpso, preset: ldw-pso, particles: 20, boundary: none}
              - {name: sobol, preset: sm-pso1, boundary: none}
              - {name: random, preset: sm-pso1, boundary: none, mutation: {numbers: pseudo-random}}
            """
        );

        AssertMatchesPrinted(5.5382, best["centred bpso"]);
        AssertMatchesPrinted(0.881465, best["centred sobol"]);
        AssertClearlyBelow(best["centred sobol"], best["centred bpso"]);
        AssertWithinNoise(best["centred sobol"], best["centred random"]);
        AssertWithinNoise(best["shifted sobol"], best["shifted bpso"]);
    }

    [Fact]
    public void PSO_TPME_solves_Griewank_in_about_eleven_iterations_only_with_the_optimum_at_the_origin()
    {
        ILookup<string, double> iterations = Run(
            """
            runs: 9
            budget: {iterations: 2000}
            stop: {error: 1e-12}
            problems:
              - {name: centred, function: griewank, dimension: 30, bounds: [-100, 100]}
              - {name: shifted, function: griewank, dimension: 30, bounds: [-100, 100], shift: 0.4}
            algorithms: [{name: tpme, preset: pso-tpme}]
            """,
            row => Workspace.Number(row["iterations"])
        );

        Assert.InRange(iterations["centred tpme"].Median(), 4, 11);
        Assert.Equal(2000, iterations["shifted tpme"].Min());
    }

    [Fact]
    public void PSO_APM_matches_its_table_on_Rastrigin_where_its_gain_is_within_noise()
    {
        ILookup<string, double> best = Run(
            """
            runs: 20
            budget: {evaluations: 100000}
            problems: [{name: rastrigin, function: rastrigin, dimension: 30}]
            algorithms: [{name: pso, preset: inertia-pso}, {name: apm, preset: pso-apm}]
            """
        );

        AssertMatchesPrinted(62.5, best["rastrigin pso"]);
        AssertMatchesPrinted(58.77, best["rastrigin apm"]);
        AssertWithinNoise(best["rastrigin apm"], best["rastrigin pso"]);
    }

    [Fact]
    public void RGMPSO_solves_Rastrigin_only_with_one_draw_and_the_optimum_on_the_diagonal()
    {
        ILookup<string, double> best = Run(
            """
            runs: 7
            budget: {iterations: 2000}
            problems:
              - {name: centred, function: rastrigin, dimension: 30}
              - {name: shifted, function: rastrigin, dimension: 30, shift: 0.4}
            algorithms:
              - {name: one-draw, preset: rgmpso}
              - {name: many-draws, preset: rgmpso, mutation: {per-coordinate: true}}
            """
        );

        // Every local minimum but the global one is above 0.99.
        Assert.InRange(best["centred one-draw"].Max(), 0, 1e-8);
        Assert.True(best["centred many-draws"].Min() > 0.99);
        Assert.True(best["shifted one-draw"].Min() > 0.99);
    }

    /// <summary>A number from each run, the best value by default, under "problem algorithm".</summary>
    private static ILookup<string, double> Run(string study, Func<Dictionary<string, string>, double> read = null)
    {
        using var work = new Workspace();
        return work.RunStudy(study).ToLookup(row => $"{row["problem"]} {row["algorithm"]}", read ?? (row => Workspace.Number(row["best"])));
    }

    private static double SquaredError(IEnumerable<double> sample) => sample.Variance() / sample.Count();

    /// <summary>Welch's statistic.</summary>
    private static double Gap(IEnumerable<double> a, IEnumerable<double> b) =>
        (b.Mean() - a.Mean()) / Math.Sqrt(SquaredError(a) + SquaredError(b));

    private static void AssertClearlyBelow(IEnumerable<double> low, IEnumerable<double> high) =>
        Assert.InRange(Gap(low, high), 2, double.MaxValue);

    private static void AssertWithinNoise(IEnumerable<double> a, IEnumerable<double> b) => Assert.InRange(Gap(a, b), -3, 3);

    /// <summary>Within three standard errors, taking the printed mean to come from 30 runs as scattered as ours.</summary>
    private static void AssertMatchesPrinted(double printed, IEnumerable<double> ours) =>
        Assert.Equal(printed, ours.Mean(), 3 * Math.Sqrt(SquaredError(ours) + (ours.Variance() / 30)));
}
