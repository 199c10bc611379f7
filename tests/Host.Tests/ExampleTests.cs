using System.Text.RegularExpressions;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Tuning;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Host.Tests;

/// <summary>The examples, and the studies and scripts that the docs show.</summary>
public class ExampleTests
{
    public static IEnumerable<string> Studies =>
        Directory
            .GetFiles(Repository.PathOf("examples"), "*.yaml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Where(path => !Regex.IsMatch(path, @"\b(results|bin|obj)\b"));

    public static TheoryData<string> Examples => [.. Studies];

    public static TheoryData<string> Pages =>
        [
            .. Manual
                .Where(page => Regex.IsMatch(File.ReadAllText(page), "```(yaml|csharp)\n"))
                .Select(page => Path.GetRelativePath(Repository.Root, page).Replace('\\', '/'))
                .Where(page => page != "docs/reference/components.md"),
        ];

    private static string[] Manual =>
        [
            .. Directory.GetFiles(Repository.Root, "*.md"),
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
        ];

    [Fact]
    public void The_quickstart_prints_what_the_readme_shows_and_no_warning()
    {
        using var work = new Workspace { StartsAfresh = true };
        ShellResult result = work.Succeed("run", Repository.PathOf("examples/quickstart.yaml"));

        Assert.Contains("beside-leader is better than no-mutation", result.Output);
        Assert.Contains($"```text\n{result.Output.ReplaceLineEndings("\n")}```", File.ReadAllText(Repository.PathOf("README.md")));
        Assert.DoesNotContain("warning", result.Error, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("beside-leader", work.Read("results/quickstart/report.html"));
    }

    [Theory]
    [InlineData("examples/beside-leader.csx")]
    [InlineData("examples/quickstart.yaml")]
    public void The_readme_shows_the_quickstart_as_it_is(string file) =>
        Assert.Contains($" {file}\n{File.ReadAllText(Repository.PathOf(file))}```", File.ReadAllText(Repository.PathOf("README.md")));

    [Fact]
    public void Every_link_of_the_manual_leads_to_a_file_and_heading()
    {
        static string Anchor(string heading) => Regex.Replace(heading.ToLowerInvariant(), @"[^\w\- ]", "").Replace(' ', '-');

        List<string> broken = [];
        foreach (string page in Manual)
        {
            string prose = Regex.Replace(File.ReadAllText(page), "```.*?```", "", RegexOptions.Singleline);
            foreach (Match link in Regex.Matches(prose, @"\]\((?!http)(?<file>[^)#\s]*)(#(?<anchor>[^)\s]+))?\)"))
            {
                string file = link.Groups["file"].Value;
                string target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), file);
                IEnumerable<string> anchors = File.Exists(target)
                    ? File.ReadLines(target).Where(line => line.StartsWith('#')).Select(line => Anchor(line.TrimStart('#', ' ')))
                    : [];
                if (!Path.Exists(target) || (link.Groups["anchor"].Success && !anchors.Contains(link.Groups["anchor"].Value)))
                {
                    broken.Add($"{Path.GetFileName(page)}: {link.Value}");
                }
            }
        }

        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }

    [Fact]
    public void The_way_from_an_idea_to_a_paper_has_at_most_6000_words()
    {
        string[] steps = [.. Manual.Select(File.ReadAllText).Where(page => Regex.IsMatch(page, @"^# \d\. "))];
        Assert.NotEmpty(steps);
        Assert.InRange(steps.Sum(page => Regex.Count(page, @"\S+")), 1, 6000);
    }

    [SkippableTheory]
    [MemberData(nameof(Examples))]
    public void Every_cell_of_an_example_runs(string study) => RunBriefly(Repository.PathOf(study));

    /// <summary>On a page, C# that declares a component is a script, and YAML is a study or the part of one.</summary>
    [SkippableTheory]
    [MemberData(nameof(Pages))]
    public void What_a_page_shows_runs(string page)
    {
        using var folder = new TempFolder();
        string text = File.ReadAllText(Repository.PathOf(page));
        string[] Blocks(string language) =>
            [.. Regex.Matches(text, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value)];

        foreach ((int index, string code) in Blocks("csharp").Index())
        {
            if (code.Contains("[Component("))
            {
                folder.Write($"scripts/{index}.csx", code);
            }
            else
            {
                Assert.All(code.Split('\n'), line =>
                    Assert.Contains(line, File.ReadAllText(Repository.PathOf("examples/library/Program.cs")))
                );
            }
        }

        foreach (Match file in Regex.Matches(text, "```(csv|python) (?<name>.*?)\n(?<text>.*?)```", RegexOptions.Singleline))
        {
            folder.Write(file.Groups["name"].Value, file.Groups["text"].Value);
        }

        Blocks("python").ToList().ForEach(code => folder.Write("model.py", code));
        foreach (string study in Blocks("yaml").DefaultIfEmpty(""))
        {
            RunBriefly(folder.Write("study.yaml", study + (study.Contains("problems:") ? "" : StudyText.OneProblem)));
        }
    }

    [SkippableFact]
    public void The_python_pages_session_runs()
    {
        using var folder = new TempFolder();
        Match session = Regex.Match(
            File.ReadAllText(Repository.PathOf("docs/guide/python.md")),
            "```python session.py\n(.*?)```",
            RegexOptions.Singleline
        );
        Dictionary<string, string> environment = new() { ["PSOPLUG_TOOL"] = Workspace.Tool, ["PYTHONPATH"] = Repository.PathOf("python") };
        ShellResult result = Shell.Run(Needs.Python("pandas"), ["-B", "-c", session.Groups[1].Value], folder.Root, "", environment);
        Assert.True(result.Output.Contains("de is better than random-search"), result.Error);
    }

    [Fact]
    public void The_library_example_repeats_a_run_of_the_tool()
    {
        using var work = new Workspace();
        Dictionary<string, string> row = work.RunStudy(
            """
            runs: 1
            budget: {evaluations: 50000}
            problems: [{function: rastrigin, dimension: 10}]
            algorithms: [{topology: ring, velocity: {use: inertia, w: {from: 0.9, to: 0.4}, c1: 2, c2: 2}, mutation: {use: gaussian, rate: 1}}]
            """
        )[0];
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        string output = Shell
            .Run("dotnet", [Repository.PathOf($"examples/library/bin/{configuration}/net10.0/PsoPlug.Library.dll"), row["seed"]])
            .Output;
        Assert.Contains($"rastrigin: {row["best"]}", output);
        Assert.Contains("iteration 1000: ", output);
    }

    private static ProblemSpec Shortened(ProblemSpec problem) =>
        problem
            .With(ProblemKeys.Runs, 1)
            .With(ProblemKeys.Budget, problem.Values.Get(ProblemKeys.Budget).With(BudgetKeys.Evaluations, 300));

    private static Study Untuned(OpenStudy open) =>
        new TunedStudy(open, open.Algorithms.ConvertAll(algorithm => algorithm.Untuned)).LoadConfirmation();

    private static void RunBriefly(string path)
    {
        string text = File.ReadAllText(path);
        if (text.Contains("[python"))
        {
            Needs.Program("python3");
        }

        if (text.Contains("python:"))
        {
            Needs.Python(
                text.Contains("rivals.py") ? "scipy, pyswarms"
                : text.Contains("features.py") ? "sklearn"
                : "numpy"
            );
        }

        if (text.Contains("[octave"))
        {
            Needs.Program("octave");
        }

        CecData.ProvideInProcess(text);
        Study study = Regex.IsMatch(text, @"\b(between|among):")
            ? Untuned(new OpenStudy(path, [], CodeLoader.Create))
            : StudyLoader.Load(path, []);
        study = study with { Problems = study.Problems.ConvertAll(Shortened) };
        Assert.All(Sharding.AllRuns(study), run => Assert.Null(new Attempt(study, run).Execute(1, null, CancellationToken.None).Failure));
    }
}
