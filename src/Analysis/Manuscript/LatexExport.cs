using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Files;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Manuscript.LatexText;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>A whole document for pdflatex: the findings, the <see cref="PaperTables"/> and the figures.</summary>
internal static class LatexExport
{
    private const string Packages = """
        \usepackage{array,booktabs,graphicx}
        \usepackage[font=small,tableposition=top]{caption}
        \ifdefined\pdfsuppresswarningpagegroup\pdfsuppresswarningpagegroup=1\fi
        \emergencystretch=3em
        \raggedbottom
        \begin{document}
        """;

    private const string End = "\n\\end{document}\n";

    /// <summary>Without figures, as a stream has no place for their files.</summary>
    public static void Write(StudyComparison study, TextWriter output, PaperLayout paper)
    {
        WriteFindingsAndTables(study, new Floats(output, paper), output);
        output.Write($"\n% With --out FILE, the export also writes every figure as a PDF, and includes it here.\n{End}");
    }

    /// <summary>Writes the document, and its figures into a folder beside it. Returns that folder.</summary>
    /// <param name="source">The folder that holds the results.</param>
    public static string WriteWithFigures(StudyResults results, string source, string file, PaperLayout paper)
    {
        var study = new StudyComparison(results);
        string name = Display.Slug(Path.GetFileNameWithoutExtension(file)) + "-figures";
        string folder = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(file))!, name);
        var pdfs = new PdfFolder(folder, paper);
        AtomicFile.Write(file, output =>
        {
            var floats = new Floats(output, paper);
            WriteFindingsAndTables(study, floats, output);
            foreach ((int index, TuningSummary race) in TuningSummary.Read(results, source).Index())
            {
                LatexTable.Write(TuningFigures.Table(race), floats);
                floats.Write([pdfs.Save(TuningFigures.Scores(race, index + 1))]);
            }

            WriteFigures(study, pdfs, floats);
            output.Write(End);
        });
        return folder;
    }

    /// <summary>The columns are a journal's, so what fits here fits there.</summary>
    private static string Preamble(PaperLayout paper) =>
        $"\\documentclass[{(paper.HasTwoColumns ? "twocolumn" : "onecolumn")}]{{article}}\n"
        + $"\\usepackage[a4paper,textwidth={Display.Whole(paper.TextWidth)}pt,columnsep=12pt,vmargin=18mm]{{geometry}}\n{Packages}";

    private static void WriteFindingsAndTables(StudyComparison study, Floats floats, TextWriter output)
    {
        output.Write($"{Preamble(floats.Paper)}\n\\section*{{{Escape(study.Results.Name)}}}\n");
        foreach (string line in StudyFindings.InShort(study))
        {
            output.Write($"\\noindent {Escape(line)}\\par\n");
        }

        var methods = new MethodsParagraph(study);
        output.Write($"\n\\paragraph*{{Methods}} {Escape(methods.Text)}\\par\n");
        foreach (string reference in methods.References)
        {
            output.Write($"\\noindent{{\\small {Escape(reference)}}}\\par\n");
        }

        foreach (ReportTable table in PaperTables.Of(study))
        {
            LatexTable.Write(table, floats);
        }
    }

    private static void WriteFigures(StudyComparison study, PdfFolder pdfs, Floats floats)
    {
        // The problems are drawn first, as the figures across problems sum up their curves.
        var figures = new StudyFigures(study);
        List<SavedFigure> ofProblems = [];
        foreach (ProblemComparison problem in study.Problems)
        {
            ofProblems.AddRange(figures.Of(problem).Concat(figures.SweepsOn(problem)).Select(pdfs.Save));
        }

        IEnumerable<Figure> overall = [.. figures.Ranks(), .. figures.Audit(), .. figures.Sheets(), .. figures.Overall()];
        floats.Flush();
        floats.Write(overall.Select(pdfs.Save));
        floats.Write(ofProblems);
    }
}
