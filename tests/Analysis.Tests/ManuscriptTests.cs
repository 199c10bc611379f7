using System.Text.RegularExpressions;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Manuscript;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public sealed class ManuscriptTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void The_document_includes_every_figure_and_compiles_within_its_margins()
    {
        string pdflatex = Needs.Program("pdflatex");
        string figures = LatexExport.WriteWithFigures(Awkward(), _folder.Root, _folder.PathOf("my 50% draft/paper.tex"), PaperLayout.TwoColumns);
        IEnumerable<string> included = Regex
            .Matches(_folder.Read("my 50% draft/paper.tex"), @"\\includegraphics\{paper-figures/(.*?)\}")
            .Select(match => match.Groups[1].Value);
        Assert.Equal(Directory.GetFiles(figures).Select(Path.GetFileName).Order(), included.Order());
        Assert.Superset(new HashSet<string> { "ranks.pdf", "audit.pdf", "swarm-p1-b-a1.pdf", "box-p1-b.pdf" }, included.ToHashSet());

        string[] arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"];
        ShellResult result = Shell.Run(pdflatex, arguments, _folder.PathOf("my 50% draft"));
        Assert.True(result.ExitCode == 0, result.Output);
        Assert.DoesNotContain("Overfull", result.Output);
        Assert.DoesNotContain("found PDF version", result.Output);
        Assert.All(Directory.GetFiles(figures), file => Assert.Equal(0, Shell.Run(Needs.Program("qpdf"), ["--check", file]).ExitCode));
    }

    [SkippableFact]
    public void A_figure_is_a_vector_drawing_one_column_wide_with_its_fonts_embedded()
    {
        string Inspect(string program, string file, params string[] more) =>
            Shell.Run(Needs.Program(program), [_folder.PathOf($"p-figures/{file}.pdf"), .. more]).Output;

        StudyResults study = Of(
            [.. "fghi".Select(name => Problem($"{name}", 3))],
            ["Jančauskas φ", "x_{1}"],
            (p, a) => Scattered(p + a, 1, runs: 3)
        );
        LatexExport.WriteWithFigures(study, _folder.Root, _folder.PathOf("p.tex"), PaperLayout.TwoColumns);
        Assert.Matches(@"Page size: +250 x", Inspect("pdfinfo", "convergence-p1-f"));
        Assert.Matches(@"Page size: +513\.5\d* x", Inspect("pdfinfo", "sheet-1"));
        Assert.All(["Jančauskas φ", "x_{1}", "evaluations"], text => Assert.Contains(text, Inspect("pdftotext", "sheet-1", "-")));
        string[] fonts = Inspect("pdffonts", "sheet-1").Split('\n', StringSplitOptions.RemoveEmptyEntries)[2..];
        Assert.Equal(2, fonts.Length);
        Assert.All(fonts, font => Assert.Matches(@"Inter.* yes +yes +yes", font));
        Assert.DoesNotContain("/Subtype/Image", _folder.Read("p-figures/sheet-1.pdf"));
    }

    [Fact]
    public void A_suite_has_a_table_for_each_dimension_with_a_row_for_each_function()
    {
        ProblemInfo[] problems =
        [
            .. from function in Enumerable.Range(1, 29)
            from dimension in new[] { 10, 30 }
            select Problem($"F{function} dimension={dimension}", 2) with
            {
                Dimension = dimension,
            },
        ];
        var study = new StudyComparison(Of(problems, ["a", "b", "c", "d", "e", "f"], (p, a) => Runs([p + a, p + a + 1])));
        ReportTable[] means = [.. PaperTables.Of(study).Where(table => table.Caption.StartsWith("Mean ±", StringComparison.Ordinal))];
        Assert.Equal([(4, 30), (4, 30), (4, 30), (4, 30)], means.Select(table => (table.Headings.Count, table.Rows.Count())));
        Assert.Contains("in 30 dimensions", means[2].Caption);
    }
}
