using System.Diagnostics;
using System.Globalization;
using PsoPlug.Presets;

namespace PsoPlug.Engine.Tests;

public class PresetTests
{
    private const int Evaluations = 1500;

    [Fact]
    public void Every_preset_gives_the_tools_numbers_by_name_and_through_ask_and_tell()
    {
        string[] files = Directory.GetFiles(Repository.PathOf("plugins/presets"), "*.yaml");
        Assert.Equal(files.Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal), Preset.Names);

        List<Dictionary<string, string>> rows = RunTool();
        Assert.Equal(Preset.Names.Except(Repository.SpecialPresets), rows.Select(row => row["algorithm"]));
        Assert.All(rows, row =>
        {
            var options = new RunOptions { Seed = long.Parse(row["seed"], null), Evaluations = Evaluations };
            double[] expected = [.. $"{row["best"]} {row["position"]}".Split().Select(x => double.Parse(x, CultureInfo.InvariantCulture))];
            IFunction function = new Functions.Rastrigin();
            function.Prepare(new FunctionContext(4, 1));

            var problem = new Problem(function.Evaluate, [-4, -4, -4, -4], [5]);
            RunResult direct = Pso.Run(problem, Preset.Create(row["algorithm"], 4), options);
            Assert.Equal(expected, direct.Position.Prepend(direct.Best));

            using var asked = new AskTellRun(new Problem([-4, -4, -4, -4], [5]), Preset.Create(row["algorithm"], 4), options);
            while (!asked.IsFinished)
            {
                asked.Tell([.. asked.Ask().Select(x => function.Evaluate(x))]);
            }

            Assert.Equal(expected, asked.Result.Position.Prepend(asked.Result.Best));
        });
    }

    [Fact]
    public void A_name_matches_in_any_case_and_an_unknown_one_gets_the_list()
    {
        Assert.Equal(16, Preset.Create("SPSO_2007", dimension: 9).Particles);
        Assert.Contains("psoplug-1", Assert.Throws<SettingException>(() => Preset.Create("psoplug", 2)).Message);
    }

    private static List<Dictionary<string, string>> RunTool()
    {
        using var folder = new TempFolder();
        folder.Write(
            "study.yaml",
            $$"""
            runs: 1
            budget: {evaluations: {{Evaluations}}}
            problems: [{function: rastrigin, dimension: 4, bounds: [-4, 5]}]
            algorithms: [{{string.Join(", ", Preset.Names.Except(Repository.SpecialPresets))}}]
            """
        );
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        string tool = Repository.PathOf($"src/Host/bin/{configuration}/net10.0/psoplug.dll");
        var environment = new Dictionary<string, string> { ["PSOPLUG_CACHE"] = folder.PathOf("cache") };
        using Process process = Shell.Start("dotnet", [tool, "run", "study.yaml", "--out", "out", "--no-report"], folder.Root, environment);
        ShellResult result = Shell.Finish(process);
        Assert.True(result.ExitCode == 0, result.Error);

        string[][] lines = [.. File.ReadAllLines(folder.PathOf("out/runs.csv")).Select(line => line.Split(','))];
        return [.. lines[1..].Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
