using System.Text.RegularExpressions;
using PsoPlug.Engine;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;

namespace PsoPlug.Host.Tests;

/// <summary>The scripts and studies of docs/reference/recipes.md, in the page's order.</summary>
public class RecipeTests
{
    [Fact]
    public void The_recipes_spend_the_evaluations_that_their_page_states()
    {
        using var folder = new TempFolder();
        string page = File.ReadAllText(Repository.PathOf("docs/reference/recipes.md"));
        string[] Blocks(string language) =>
            [.. Regex.Matches(page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value)];
        foreach ((int index, string code) in Blocks("csharp").Index())
        {
            folder.Write($"scripts/{index}.csx", code);
        }

        Study[] studies = [.. Blocks("yaml").Select(study => StudyLoader.Load(folder.Write("study.yaml", study), []))];
        RunResult RunTen(int recipe, int algorithm = 1) => Run(studies[recipe], new RunOptions { Iterations = 10 }, algorithm: algorithm);

        Assert.Equal(RunTen(0, algorithm: 0).Position, RunTen(0).Position);
        Assert.Equal(100 + (10 * 50), RunTen(1).Evaluations);
        Assert.Equal(40 + (10 * 80), RunTen(3).Evaluations);
        Assert.Equal(11 * 40, RunTen(4).Evaluations);
        Assert.Equal(10 + (10 * 60), RunTen(5).Evaluations);

        // The adaptive swarm converges when its factor is below 0.23, which is when w is below this.
        double converging = 1 / (1 + (1.5 * Math.Exp(-2.6 * 0.23)));
        int trials = 0;
        var options = new RunOptions { Iterations = 100, OnRecord = (_, _, w) => trials += w < converging ? 1 : 0 };
        long spent = Run(studies[2], options, algorithm: 1).Evaluations;
        Assert.InRange(trials, 1, 99);
        Assert.Equal((101 * 20) + trials, spent);
    }

    private static RunResult Run(Study study, RunOptions options, int algorithm) =>
        Pso.Run(new Problem(x => x.Norm(), [.. Enumerable.Repeat(-100.0, 30)], [100]), study.Algorithms[algorithm].Create(30), options);
}
