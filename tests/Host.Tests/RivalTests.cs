using PsoPlug.Engine;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;

namespace PsoPlug.Host.Tests;

/// <summary>The rival presets, loaded as a study loads them.</summary>
public class RivalTests
{
    [Theory]
    [InlineData("cso", 100 + (10 * 50))]
    [InlineData("sl-pso", 103 + (10 * 102))]
    [InlineData("gl-pso", 50 + (9 * 100))]
    [InlineData("gwo", 11 * 30)]
    [InlineData("woa", 11 * 30)]
    [InlineData("{preset: hcldms-pso, boundary: clamp}", 11 * 40)]
    [InlineData("{preset: dms-pso, boundary: clamp}", 11 * 30)]
    [InlineData("{preset: hclpso, boundary: clamp}", 11 * 40)]
    [InlineData("{preset: upso, boundary: clamp}", 11 * 40)]
    [InlineData("{preset: fdr-pso, boundary: clamp}", 11 * 40)]
    public void Ten_iterations_cost_what_the_method_spends(string algorithm, int evaluations) =>
        Assert.Equal(evaluations, Run(Read(algorithm), new RunOptions { Iterations = 10 }).Evaluations);

    [Fact]
    public void APSO_records_its_constants_and_pays_for_one_trial_in_each_converging_iteration()
    {
        List<(string Name, double Value)> records = [];
        var options = new RunOptions { Iterations = 201, OnRecord = (_, name, value) => records.Add((name, value)) };
        long spentIn200 = 0;
        options.OnProgress = progress => spentIn200 = progress.Swarm.Iteration == 200 ? progress.Swarm.Evaluations : spentIn200;
        Run(Read("{preset: apso, boundary: clamp}"), options);

        // The trial comes between an estimate and the moves that it governs, and there is none before the first moves.
        ILookup<string, double> series = records.ToLookup(record => record.Name, record => record.Value);
        Assert.Equal(["w", "c1", "c2", "evolutionary-factor", "state"], series.Select(each => each.Key));
        Assert.Equal((201 * 20) + series["state"].Skip(1).Count(state => state == 3), spentIn200);
        Assert.All(series["w"], w => Assert.InRange(w, 0.4, 0.9));
        Assert.All(series["c1"].Zip(series["c2"], (c1, c2) => c1 + c2), sum => Assert.InRange(sum, 3, 4 + 1e-12));
    }

    [Fact]
    public void CLPSO_comes_near_its_published_mean_on_Rastrigin()
    {
        // Table IV of Liang et al. 2006 has 4.85e-10. The constants of their flowchart give about 1e-4.
        Study study = StudyLoader.Load(Repository.PathOf("examples/rivals/clpso.yaml"), []);
        int rastrigin = study.Problems.FindIndex(problem => problem.Key.Contains("rastrigin"));
        RunId run = Sharding.AllRuns(study).First(id => id.Problem == rastrigin && id.Algorithm == 0);
        Assert.InRange(new Attempt(study, run).Execute(1, null, CancellationToken.None).Best, 0, 1e-7);
    }

    // The bounds are the ranges of the authors' own code, or two orders around their table's mean.
    [Theory]
    [InlineData("gwo", 15_000, -100, 100, 2e-29, 6e-27)]
    [InlineData("woa", 15_000, -100, 100, 3e-83, 2e-74)]
    [InlineData("hclpso", 40_000, -20, 180, 1e-13, 1e-9)]
    [InlineData("gl-pso", 40_000, -20, 180, 2e-8, 7e-8)]
    [InlineData("olpso", 200_000, -100, 100, 1e-40, 1e-36)]
    public void A_rival_ends_where_its_authors_do_on_the_sphere(
        string preset,
        int budget,
        double lower,
        double upper,
        double least,
        double most
    )
    {
        Study study = Read(preset);
        var sphere = new Problem(x => Math.Pow(x.Norm(), 2), [.. Enumerable.Repeat(lower, 30)], [upper]);
        double Best(int seed) => Pso.Run(sphere, study.Algorithms[0].Create(30), new RunOptions { Seed = seed, Evaluations = budget }).Best;

        Assert.InRange(Enumerable.Range(1, 15).Select(Best).Order().ElementAt(7), least, most);
    }

    [Theory]
    [InlineData("bare-bones")]
    [InlineData("bare-bones-jumps")]
    [InlineData("ldw-pso")]
    [InlineData("sm-pso1")]
    [InlineData("fpso")]
    [InlineData("m-pso")]
    [InlineData("pso-m")]
    public void A_baseline_that_sticks_to_the_walls_under_clamp_does_not_as_bundled(string preset)
    {
        double[] weights = [.. Enumerable.Range(0, 30).Select(d => Math.Pow(1e3, d / 29.0))];
        double Elliptic(ReadOnlySpan<double> x) => ((x - 80) * weights).Norm();
        int EndsOnWall(string algorithm)
        {
            Study study = Read(algorithm);
            return Enumerable
                .Range(1, 5)
                .Count(seed =>
                    Run(study, new RunOptions { Seed = seed, Evaluations = 10_000 }, Elliptic).Position.Any(x => Math.Abs(x) == 100)
                );
        }

        Assert.NotEqual(0, EndsOnWall($"{{preset: {preset}, boundary: clamp}}"));
        Assert.Equal(0, EndsOnWall(preset));
    }

    private static Study Read(string algorithm) => StudyText.Read($"{StudyText.OneProblem}algorithms: [{algorithm}]");

    private static RunResult Run(Study study, RunOptions options, Func<ReadOnlySpan<double>, double> objective = null)
    {
        var problem = new Problem(objective ?? (x => x.Norm()), [.. Enumerable.Repeat(-100.0, 30)], [100]);
        return Pso.Run(problem, study.Algorithms[0].Create(30), options);
    }
}
