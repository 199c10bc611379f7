using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Manuscript;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Exports;

/// <summary>The findings and <see cref="PaperTables"/> in GitHub's Markdown.</summary>
internal static class MarkdownExport
{
    private const string Special = @"\`*_[]<>|&~$#";

    public static void Write(StudyComparison study, TextWriter output)
    {
        output.Write($"# {Escape(study.Results.Name)}\n\n");
        foreach (string line in StudyFindings.InShort(study))
        {
            output.Write($"- {Escape(line)}\n");
        }

        foreach (ReportTable table in PaperTables.Of(study))
        {
            output.Write($"\n{Escape(table.Caption)}\n\n");
            WriteRow(table.Headings.Select(Set), output);
            WriteRow(table.Headings.Select(heading => heading.IsName ? ":--" : "--:"), output);
            foreach (TableEntry[] row in table.Rows)
            {
                WriteRow(row.Select(Set), output);
            }
        }

        var methods = new MethodsParagraph(study);
        output.Write(
            $"\n## Methods\n\n{Escape(methods.Text)}\n\n{string.Concat(methods.References.Select(each => $"- {Escape(each)}\n"))}"
        );
    }

    private static void WriteRow(IEnumerable<string> entries, TextWriter output) => output.Write($"| {string.Join(" | ", entries)} |\n");

    private static string Set(TableEntry entry)
    {
        string text = entry.Bold ? $"**{Escape(entry.Text)}**" : Escape(entry.Text);
        return $"{text} {entry.Symbol}".TrimEnd();
    }

    private static string Escape(string text) => string.Concat(Display.Line(text).Select(c => Special.Contains(c) ? $"\\{c}" : $"{c}"));
}
