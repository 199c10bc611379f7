using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Report;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Page => _folder.Read("report.html");

    private string[] Figures => [.. Directory.GetFiles(_folder.PathOf("figures")).Select(Path.GetFileNameWithoutExtension).Order()];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_largest_example_gives_a_few_megabytes_and_its_papers_figures()
    {
        HtmlReport.Write(Swept(runs: 100, samples: 100), _folder.Root);
        Assert.InRange(Page.Length, 0, 3_000_000);
        Assert.Equal(12, Figures.Count(name => name.StartsWith("sweep-2-rate-p", StringComparison.Ordinal)));
        Assert.Superset(
            new HashSet<string>
            {
                "ranks",
                "targets-all",
                "effects-1-mutated-all",
                "heat-1-mutated-all",
                "sheet-1",
                "sweep-problems-2-gkls-radius",
            },
            Figures.ToHashSet()
        );
        Assert.Superset(new HashSet<string> { "none", "cauchy", "0.1", "5", "success rate (%)" }, TextsOf("sweep-2-rate-all").ToHashSet());
    }

    [Fact]
    public void One_run_gives_its_best_point_its_history_and_each_variable_and_no_comparison()
    {
        ProblemInfo problem = Problem("f", 1) with
        {
            Variables = [new("rate", IsLogarithmic: true), new("kernel", Choices: ["linear", "rbf"])],
        };
        RunRecord run = Run(1, 0.25) with
        {
            Position = [0.003, 1],
            EvaluatedPoints =
            [
                new(1, 900, 0, [0.1, 0]),
                new(2, double.NaN, 0, [1e-5, 0]),
                new(3, 0, 2, [1e-4, 1]),
                new(500, 0.25, 0, [0.003, 1]),
            ],
        };
        HtmlReport.Write(Of([problem], ["a"], (_, _) => [run]), _folder.Root);
        Assert.Equal(["diversity-p1-f", "history-p1-f", "variables-p1-f"], Figures);
        Assert.Superset(new HashSet<string> { "rate", "kernel", "rbf", "1e-3" }, TextsOf("variables-p1-f").ToHashSet());
        Assert.Contains("<td>0.003</td>", Page);
        Assert.DoesNotContain("Ranking", Page);
    }

    [Fact]
    public void The_study_chooses_the_lines_and_an_import_without_traces_is_named()
    {
        StudyResults study = WithImported(OneProblem(Runs([1, 2]), Runs([3, 4]), Runs([5, 6]), ImportedRuns([7, 8])), 3);
        HtmlReport.Write(study with { Figures = new([2, 3], 1e-3, 1e6) }, _folder.Root);
        Assert.Equal(["a2"], TextsOf("convergence-p1-f").Where(text => text.StartsWith('a')));
        Assert.Superset(new HashSet<string> { "a2", "a3 (imported)" }, TextsOf("box-p1-f").ToHashSet());
        Assert.Contains("1e6", TextsOf("convergence-p1-f"));
        Assert.Contains("not drawn: a3 (imported).", Page);
    }

    [Fact]
    public void A_grid_of_many_lines_gets_main_effects_and_a_heat_map_in_their_place()
    {
        AlgorithmInfo[] algorithms =
        [
            .. Enumerable.Range(0, 64).Select(a => new AlgorithmInfo($"g{a}", "g", [new("u", $"{a / 8}"), new("v", $"{a % 8}")])),
        ];
        HtmlReport.Write(Of([Problem("f", 2)], [], (_, a) => Runs([a + 0.5, a + 0.5])) with { Algorithms = algorithms }, _folder.Root);
        Assert.DoesNotContain(Figures, name => name.StartsWith("sweep", StringComparison.Ordinal));
        Assert.Superset(new HashSet<string> { "u", "v", "median error" }, TextsOf("effects-1-g-p1-f").ToHashSet());
        Assert.Superset(Enumerable.Range(0, 64).Select(a => $"{a}.5").ToHashSet(), TextsOf("heat-1-g-p1-f").ToHashSet());
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(1, 3)]
    [InlineData(2, double.PositiveInfinity)]
    public void A_sweeps_median_counts_infeasible_runs_as_the_worst(int infeasible, double median)
    {
        RunRecord[] runs = [.. Runs([1, 2, 3]).Select(run => run.Run > infeasible ? run : run with { Violation = 1, Error = null })];
        var study = new Comparison.StudyComparison(OneProblem(runs));
        Assert.Equal(median, Analysis.Figures.SweepOutcome.For(study, study.Problems).Of(study.Problems[0], 0));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void A_study_without_a_finished_run_says_so(int failed)
    {
        StudyResults study = Of(
            [Problem("f"), Problem("g") with { AuditOf = 0 }],
            ["a", "b", "c"],
            (_, _) => Enumerable.Range(1, failed).Select(Failed)
        );
        Assert.Equal("There are too few finished runs to rank the algorithms.", HtmlReport.Write(study, _folder.Root)[0]);
        Assert.Contains("The study lacks", Page);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-5, -5)]
    [InlineData(-1e4, 1e-3)]
    [InlineData(1, 1 + 1e-15)]
    [InlineData(5e-324, 1e-310)]
    [InlineData(-1.7e308, 1.7e308)]
    [InlineData(double.NegativeInfinity, double.PositiveInfinity)]
    [InlineData(double.NaN, 1)]
    public void Any_values_give_well_formed_figures(double low, double high)
    {
        HtmlReport.Write(OneProblem(Runs([low, low, high]), [Run(1, high, samples: 1), Run(2, low, samples: 0)]), _folder.Root);
        Assert.DoesNotMatch("NaN|Infinity", Page);
        Assert.All(Figures, name => Assert.NotEmpty(TextsOf(name)));
    }

    [Theory]
    [InlineData(3000, 2, "of 3,000 problems")]
    [InlineData(2, 3000, "of 3,000 algorithms")]
    public void A_vast_study_gives_a_bounded_page_that_says_what_it_omits(int problems, int algorithms, string admission)
    {
        static ProblemInfo Numbered(int p) => Problem($"f{p}", 1) with { Name = "f", Sweeps = [new("n", $"{p}")] };
        StudyResults study = Of([.. Enumerable.Range(0, problems).Select(Numbered)], [], (p, a) => [Run(1, p + a)]) with
        {
            Algorithms = [.. Enumerable.Range(0, algorithms).Select(a => new AlgorithmInfo($"a{a}", "a", [new("k", $"v{a}")]))],
        };
        HtmlReport.Write(study, _folder.Root);
        Assert.InRange(Page.Length, 0, 5_000_000);
        Assert.Contains(admission, Page);
    }

    [Fact]
    public void Stale_figures_go_and_the_users_files_stay()
    {
        HtmlReport.Write(Awkward(), _folder.Root);
        File.Copy(_folder.PathOf("figures/ranks.svg"), _folder.PathOf("figures/for-my-paper.svg"));
        _folder.Write("figures/box-mine.svg", "<svg/>");
        HtmlReport.Write(OneProblem(Runs([1, 2])), _folder.Root);
        Assert.Equal(
            ["box-mine", "box-p1-f", "convergence-p1-f", "diversity-p1-f", "exploration-p1-f", "for-my-paper", "targets-p1-f"],
            Figures
        );
    }

    [Fact]
    public void The_page_does_not_depend_on_the_locale()
    {
        HtmlReport.Write(Awkward(), _folder.Root);
        string page = Page;
        CultureInfo.CurrentCulture = Locales.Unusual;
        HtmlReport.Write(Awkward(), _folder.Root);
        Assert.Equal(page, Page);
    }

    [Fact]
    public void Names_stay_text_in_figures()
    {
        HtmlReport.Write(Awkward(), _folder.Root);
        Assert.All(Figures, name => Assert.NotEmpty(TextsOf(name)));
        HashSet<string> texts = [.. TextsOf("convergence-p1-b")];
        Assert.Superset(new HashSet<string> { AwkwardNames[0], AwkwardNames[2], AwkwardNames[4], "a_b% a_b%" }, texts);
    }

    [SkippableFact]
    public void In_Chromium_names_stay_text_nothing_is_fetched_and_the_film_moves()
    {
        string chromium = Needs.Program("chromium");
        HtmlReport.Write(Awkward(), _folder.Root);
        const string Probe = """
            <script>
            addEventListener("load", () => setTimeout(() => {
              const all = selector => [...document.querySelectorAll(selector)];
              const dot = all("[data-iterations] circle")[0], slider = all(".controls input")[0];
              const before = dot.getBoundingClientRect().x;
              slider.value = 2;
              slider.dispatchEvent(new Event("input"));
              document.title = encodeURIComponent(JSON.stringify({
                heading: all("h1")[0].textContent,
                names: all("#ranking td.name").map(cell => cell.textContent),
                injected: all("b, i, u, img").length,
                fetched: performance.getEntriesByType("resource").length + all("[src], link:not([href^='data:'])").length,
                brokenLinks: all("a[href^='#']").filter(link => !document.querySelector(link.hash)).length,
                overflow: Math.max(0, document.documentElement.scrollWidth - innerWidth),
                clippedTexts: all("svg text").filter(text => {
                  const inner = text.getBoundingClientRect(), outer = text.ownerSVGElement.getBoundingClientRect();
                  return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.bottom > outer.bottom + 1;
                }).map(text => text.textContent),
                moved: dot.getBoundingClientRect().x - before,
                label: all(".controls output")[0].value,
              }));
            }));
            </script>
            """;
        string page = _folder.Write("probed.html", Page.Replace("</body>", Probe + "</body>", StringComparison.Ordinal));
        ShellResult result = Shell.Run(
            chromium,
            [
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                $"--user-data-dir={_folder.PathOf("profile")}",
                .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
                "--virtual-time-budget=2000",
                "--dump-dom",
                new Uri(page).AbsoluteUri,
            ]
        );

        JsonElement seen = JsonElement.Parse(Uri.UnescapeDataString(Regex.Match(result.Output, "<title>(.*?)</title>").Groups[1].Value));
        Assert.Equal(AwkwardNames[3], seen.GetProperty("heading").GetString());
        Assert.Superset(AwkwardNames[1..6].Append("<b> (baseline)").ToHashSet(), seen.GetProperty("names").Deserialize<HashSet<string>>());
        Assert.All(["injected", "fetched", "brokenLinks", "overflow"], count => Assert.Equal(0, seen.GetProperty(count).GetInt32()));
        Assert.Empty(seen.GetProperty("clippedTexts").Deserialize<string[]>());
        Assert.True(seen.GetProperty("moved").GetDouble() > 100);
        Assert.Equal("iteration 10", seen.GetProperty("label").GetString());
    }

    private IEnumerable<string> TextsOf(string figure) =>
        XDocument
            .Load(_folder.PathOf($"figures/{figure}.svg"))
            .Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value);
}
