using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Manuscript.LatexText;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>A table for booktabs, no wider than the line and no longer than a page.</summary>
internal static class LatexTable
{
    /// <summary>Names and headings longer than these, in characters, are wrapped.</summary>
    private const int LongestName = 42;

    private const int LongestHeading = 18;
    private const int LinesPerPage = 58;

    /// <summary>Shrinks the table only if it is too wide.</summary>
    private const string FitToLine = @"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}";

    /// <summary>A long table is cut into pages here, as longtable would need a second run and cannot go in a two-column paper.</summary>
    public static void Write(ReportTable table, TextWriter output)
    {
        TableEntry[][] rows = [.. table.Rows];
        string columns = string.Concat(table.Headings.Select((heading, i) => Column(heading, rows.Select(row => row[i]))));
        foreach ((int page, List<TableEntry[]> part) in Pages(rows).Index())
        {
            string caption = page == 0 ? Escape(table.Caption) : "Continued.";
            output.Write($"\n\\begin{{table}}[H]\n\\centering\\footnotesize\n\\caption{{{caption}}}\n\\smallskip\n");
            output.Write($"{FitToLine}{{%\n\\begin{{tabular}}{{{columns}}}\n\\toprule\n");
            output.Write(string.Join(" & ", table.Headings.Select(heading => Escape(heading.Text))) + " \\\\\n\\midrule\n");
            foreach (TableEntry[] row in part)
            {
                output.Write(row[0].Text == PaperTables.TallyRow ? "\\midrule\n" : "");
                output.Write(string.Join(" & ", row.Select(Set)) + " \\\\\n");
            }

            output.Write("\\bottomrule\n\\end{tabular}}\n\\end{table}\n");
        }
    }

    private static List<List<TableEntry[]>> Pages(TableEntry[][] rows)
    {
        List<List<TableEntry[]>> pages = [];
        int linesLeft = 0;
        foreach (TableEntry[] row in rows)
        {
            int lines = 1 + (row.Max(entry => entry.Text.Length) / LongestName);
            if (lines > linesLeft)
            {
                pages.Add([]);
                linesLeft = LinesPerPage;
            }

            pages[^1].Add(row);
            linesLeft -= lines;
        }

        return pages;
    }

    private static string Column(TableEntry heading, IEnumerable<TableEntry> entries)
    {
        if (heading.IsName)
        {
            return entries.Any(entry => entry.Text.Length > LongestName) ? @">{\raggedright\arraybackslash}p{64mm}" : "l";
        }

        // A heading can wrap only at its spaces, so a long word keeps its own width.
        bool wraps = heading.Text.Length > LongestHeading && heading.Text.Split(' ').All(word => word.Length <= LongestHeading + 2);
        bool entriesFit = entries.All(entry => entry.Text.Length <= LongestHeading + 2);
        return wraps && entriesFit ? @">{\raggedleft\arraybackslash}b{34mm}" : "r";
    }

    private static string Set(TableEntry entry)
    {
        string text = Escape(entry.IsName ? entry.Text : entry.Text.Replace('-', '−'));
        string mark = entry.Mark switch
        {
            Mark.Win => "$^{+}$",
            Mark.Loss => "$^{-}$",
            Mark.Tie => @"$^{\approx}$",
            _ => "",
        };
        return entry.Bold ? $"\\textbf{{{text}}}{mark}" : text + mark;
    }
}
