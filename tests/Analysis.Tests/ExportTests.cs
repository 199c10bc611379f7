using System.Globalization;
using System.Text.Json;
using PsoPlug.Analysis.Exports;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public sealed class ExportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private static StudyResults Clear => OneProblem(Runs([5, 6, 7, 8, 9]), Runs([1, 1.5, 2, 2.5, 3]));

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void LaTeX_compiles_as_it_is_and_fits_the_page(bool awkward)
    {
        string pdflatex = Needs.Program("pdflatex"),
            pdftotext = Needs.Program("pdftotext");
        _folder.Write("tables.tex", Export(awkward ? Awkward() : Swept(10, 1), "latex"));
        ShellResult result = Shell.Run(
            pdflatex,
            ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tables.tex"],
            _folder.Root
        );
        Assert.True(result.ExitCode == 0, result.Output);
        Assert.DoesNotContain("Overfull", result.Output);
        string text = Shell.Run(pdftotext, ["tables.pdf", "-"], _folder.Root).Output.Replace(" ", "", StringComparison.Ordinal);
        Assert.All(awkward ? new[] { "<b>", "=1+1", @"\end{document}", "b%" } : ["mutation=cauchy"], name => Assert.Contains(name, text));
    }

    [Fact]
    public void Tables_have_the_best_in_bold_and_significance_marks()
    {
        Assert.Contains(@"f & 7.00E+00 $\pm$ 1.58E+00 & \textbf{2.00E+00 $\pm$ 7.91E-01}$^{+}$ \\", Export(Clear, "latex"));
        Assert.Contains("| f | 7.00E+00 ± 1.58E+00 | **2.00E+00 ± 7.91E-01** + |\n| Wins / ties / losses | – | 1 / 0 / 0 |", Export(Clear, "markdown"));
    }

    [Fact]
    public void Names_stay_text_in_Markdown()
    {
        string markdown = Export(Awkward(), "markdown");
        Assert.All([@"\<b\>", @"a\_b%", @"\[a\|b\]", @"\*s\*"], name => Assert.Contains(name, markdown));
        Assert.DoesNotMatch(@"(?<!\\)<", markdown);
    }

    [Fact]
    public void JSON_has_unrounded_statistics_and_every_cell()
    {
        JsonElement cell = JsonElement.Parse(Export(Clear, "json")).GetProperty("cells")[1];
        Assert.Equal(2.0 / 252, cell.GetProperty("rank_sum").GetProperty("p").GetDouble());
        Assert.Equal("win", cell.GetProperty("rank_sum").GetProperty("verdict").GetString());

        JsonElement awkward = JsonElement.Parse(Export(Awkward(), "json"));
        Assert.Equal(
            AwkwardNames,
            awkward.GetProperty("cells").EnumerateArray().Take(7).Select(item => item.GetProperty("algorithm").GetString())
        );
        Assert.Equal("Infinity", awkward.GetProperty("cells")[3].GetProperty("best").GetProperty("max").GetString());
        Assert.Equal("biased", awkward.GetProperty("audit")[1].GetProperty("verdict").GetString());
    }

    [Fact]
    public void Traces_have_a_row_per_sample_and_one_per_failed_run()
    {
        RunRecord run = Run(1, 0) with { Optimum = 10, Trace = [new(40, 2, 0.5), new(80, 9.5, 0.25)] };
        Assert.Equal(
            "problem,algorithm,run,status,evaluations,best,error,diversity\n"
                + "f,'=a,1,ok,40,2,8,0.5\nf,'=a,1,ok,80,9.5,0.5,0.25\nf,'=a,2,failed,,,,\n",
            Export(Of([Problem("f") with { Maximize = true }], ["=a"], (_, _) => [run, Failed(2)]), "csv")
        );
    }

    [Fact]
    public void Recorded_numbers_are_in_the_traces_and_in_JSON()
    {
        RunRecord plain = Run(1, 0) with { Trace = [new(40, 2, 0.5), new(80, 1, 0.25), new(120, 0, 0.125)] };
        RunRecord recording = plain with { Recorded = [new("w", [new(80, 0.9), new(120, 0.4)])] };
        StudyResults study = OneProblem([plain], [recording]);
        string[] rows = Export(study, "csv").TrimEnd().Split('\n');
        Assert.Equal(["recorded.w", "", "", "", "", "0.9", "0.4"], rows.Select(row => row.Split(',')[^1]));
        JsonElement cell = JsonElement.Parse(Export(study, "json")).GetProperty("cells")[1];
        Assert.Equal(0.4, cell.GetProperty("recorded").GetProperty("w").GetProperty("median").GetDouble());
    }

    private static string Export(StudyResults results, string format)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        Exporter.Write(results, format, output);
        return output.ToString();
    }
}
