using System.Globalization;
using System.Text.Json;
using PsoPlug.Analysis.Exports;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public sealed class FolderExportTests : IDisposable
{
    private static readonly RunRecord Timed = Run(1, 0) with
    {
        Instance = 7,
        Optimum = -1,
        Trace = [new(20, double.NaN, 1), new(40, 2, 0.5), new(80, -0.5, 0.25)],
        Milestones = [new(61, -0.5)],
    };

    private readonly TempFolder _folder = new();

    private string[] Files =>
        [
            .. Directory
                .GetFiles(_folder.Root, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(_folder.Root, file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_info_format_has_the_layout_that_IOHanalyzer_reads()
    {
        CultureInfo.CurrentCulture = Locales.Unusual;
        Export(OneProblem([Timed], [Timed]), "ioh");
        IReadOnlyList<string> warnings = Export(Of([Problem("f")], ["../a, \"b\""], (_, _) => [Timed, Failed(2), Timed]), "ioh");

        Assert.Contains("cannot hold 1 run", warnings[0]);
        Assert.Equal(2, Files.Length);
        Assert.Equal(
            """
            suite = "PsoPlug", funcId = 1, funcName = "f", DIM = 2, maximization = "F", algId = "../a; `b`", algInfo = "test"
            % errors; runs left out: 1
            data_f1/IOHprofiler_f1_DIM2.dat, 7:80|0.5, 7:80|0.5

            """,
            _folder.Read("algorithm-1-a-b/IOHprofiler_f1.info")
        );
        const string Block = """
            "function evaluation" "current f(x)" "best-so-far f(x)" "current af(x)+b" "best af(x)+b" "diversity"
            40 3 3 3 3 0.5
            61 0.5 0.5 0.5 0.5 0.5
            80 0.5 0.5 0.5 0.5 0.25

            """;
        Assert.Equal(Block + Block, _folder.Read("algorithm-1-a-b/data_f1/IOHprofiler_f1_DIM2.dat"));
    }

    [Fact]
    public void The_JSON_format_has_true_ids_dimensions_and_instances()
    {
        CultureInfo.CurrentCulture = Locales.Unusual;
        ProblemInfo f8 = Problem("rosenbrock") with { Function = "bbob", FunctionId = 8 };
        ProblemInfo[] problems = [f8 with { Label = "cut" }, f8, f8 with { Dimension = 5 }, f8 with { Label = "longer" }];
        RunRecord run = Timed with { Recorded = [new("chosen arm", [new(61, 2)])] };
        Assert.Empty(Export(Of(problems, ["a \"b\""], (p, _) => [p == 0 ? run with { Optimum = null } : run]), "ioh-json"));

        Assert.Equal(
            ["IOHprofiler_f1001_cut.json", "IOHprofiler_f1004_longer.json", "IOHprofiler_f8_bbob-f8.json"],
            Files.Where(file => file.EndsWith(".json", StringComparison.Ordinal)).Select(Path.GetFileName)
        );
        const string Runs = """[{"instance": 7, "evals": 80, "best": {"evals": 61, "y": 0.5, "x": [-0.5, 0.1]}}]""";
        JsonElement expected = JsonElement.Parse(
            $$"""
            {"version": "0.3.22", "suite": "BBOB", "function_id": 8, "function_name": "bbob-f8", "maximization": false,
             "algorithm": {"name": "a \"b\"", "info": "test"}, "attributes": ["evaluations", "raw_y", "recorded_chosen_arm"],
             "scenarios": [{"dimension": 2, "path": "data_f8/IOHprofiler_f8_DIM2.dat", "runs": {{Runs}}},
                           {"dimension": 5, "path": "data_f8/IOHprofiler_f8_DIM5.dat", "runs": {{Runs}}}]}
            """
        );
        string index = _folder.Read("algorithm-1-a-b/IOHprofiler_f8_bbob-f8.json");
        Assert.True(JsonElement.DeepEquals(expected, JsonElement.Parse(index)), index);
        Assert.Equal(
            "evaluations raw_y recorded_chosen_arm\n1 inf nan\n40 3 nan\n61 0.5 2\n",
            _folder.Read("algorithm-1-a-b/data_f8/IOHprofiler_f8_DIM5.dat")
        );
    }

    [Fact]
    public void Runs_without_milestones_are_exported_with_a_warning() =>
        Assert.Contains("only samples of the progress of 1 run", Export(OneProblem([Run(1, 1)]), "ioh-json").Single());

    [Fact]
    public void A_2017_file_has_the_error_at_each_of_14_checkpoints()
    {
        ProblemInfo problem = Problem("F5", 2) with { Function = "cec2017", FunctionId = 5, Dimension = 10, Evaluations = 100 };
        RunRecord[] runs = [Falling(1, last: 100, solved: false), Falling(2, last: 25, solved: true)];
        StudyResults results = WithImported(Of([problem, Problem("other")], ["My_PSO", "my pso", "jSO"], (_, _) => runs), 2);

        Assert.Collection(
            Export(results, "cec"),
            warning => Assert.Equal("Imported results are left out: jSO.", warning),
            warning => Assert.EndsWith("F5 has a budget other than 100,000 evaluations and 2 runs in place of 51.", warning)
        );
        Assert.Equal(["My-PSO_5_10.txt", "my-pso-2_5_10.txt"], Files);
        Assert.Equal(
            "999 999\n998 998\n997 997\n995 995\n990 990\n980 980\n970 0\n960 0\n950 0\n940 0\n930 0\n920 0\n910 0\n900 0\n",
            _folder.Read("My-PSO_5_10.txt")
        );
    }

    [Fact]
    public void A_2022_file_ends_with_the_evaluations_used()
    {
        ProblemInfo problem = Problem("F1", 1) with { Function = "cec2022", FunctionId = 1, Dimension = 10, Evaluations = 200_000 };
        Export(Of([problem], ["a"], (_, _) => [Falling(1, last: 600, solved: true) with { Evaluations = 200_000 }]), "cec");
        Assert.Equal(["800", "684", "498", .. Enumerable.Repeat("1e-08", 13), "600"], _folder.Read("a_1_10.txt").TrimEnd().Split('\n'));
    }

    [Fact]
    public void A_study_without_a_competitions_function_is_told_so()
    {
        Assert.Contains("nothing was written", Export(OneProblem([Timed]), "cec").Single());
        Assert.Empty(Files);
    }

    /// <summary>A run whose error is 1,000 less its evaluations, with an optimum of 500.</summary>
    private static RunRecord Falling(int run, int last, bool solved)
    {
        double final = solved ? 1e-9 : 1000 - last;
        return Run(run, final) with
        {
            Optimum = 500,
            Best = 500 + final,
            Evaluations = last,
            Trace = [new(last, 500 + final, 1)],
            Milestones = [.. Enumerable.Range(1, last - 1).Select(evaluations => new Milestone(evaluations, 1500 - evaluations))],
        };
    }

    private IReadOnlyList<string> Export(StudyResults results, string format) => Exporter.WriteFolder(results, format, _folder.Root);
}
