using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Manuscript.LatexText;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>A table for booktabs, as floats of one column or two that are no longer than a page.</summary>
internal static class LatexTable
{
    /// <summary>The layout counts on 8 pt, which \footnotesize is only in a paper of 10 pt.</summary>
    private const string Font = @"\fontsize{8}{9.5}\selectfont";

    /// <summary>The widths are estimates, so this takes up what they miss. It leaves a table that fits as it is.</summary>
    private const string FitToLine = @"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}";

    /// <summary>A long table is cut into pages here, as longtable would need a second run and cannot go in a two-column paper.</summary>
    public static void Write(ReportTable table, Floats floats)
    {
        TableEntry[][] rows = [.. table.Rows];
        string caption = table.Caption;
        foreach (List<TableColumn> columns in TableLayout.Parts(table.Headings, rows, floats.Paper.TextWidth))
        {
            foreach (List<TableEntry[]> page in Pages(rows, columns, floats.Paper.TableLines))
            {
                string label = floats.NewLabel("tab", table.Caption.Split(' ')[0]);
                string body =
                    $"\\caption{{{Escape(caption)}}}\n\\label{{{label}}}\n{Font}\\setlength{{\\tabcolsep}}{{{Points(TableLayout.Padding)}}}\n"
                    + $"{FitToLine}{{%\n{Tabular(table, columns, page)}}}\n";
                floats.Write("table", isWide: TableLayout.WidthOf(columns) > floats.Paper.ColumnWidth, body);
                caption = "Continued.";
            }
        }
    }

    private static string Tabular(ReportTable table, List<TableColumn> columns, List<TableEntry[]> rows)
    {
        string Line(IEnumerable<string> cells) => string.Join(" & ", cells) + " \\\\\n";
        string Row(TableEntry[] row) =>
            (row[0].Text == PaperTables.TallyRow ? "\\midrule\n" : "") + Line(columns.Select(column => Set(row[column.Index], column)));

        return $"\\begin{{tabular}}{{{string.Concat(columns.Select(Alignment))}}}\n\\toprule\n"
            + Line(columns.Select(column => Heading(table.Headings[column.Index].Text, column)))
            + $"\\midrule\n{string.Concat(rows.Select(Row))}\\bottomrule\n\\end{{tabular}}";
    }

    private static List<List<TableEntry[]>> Pages(TableEntry[][] rows, List<TableColumn> columns, int linesPerPage)
    {
        List<List<TableEntry[]>> pages = [];
        int linesLeft = 0;
        foreach (TableEntry[] row in rows)
        {
            int lines = TableLayout.LinesOf(row, columns);
            if (lines > linesLeft)
            {
                pages.Add([]);
                linesLeft = linesPerPage;
            }

            pages[^1].Add(row);
            linesLeft -= lines;
        }

        return pages;
    }

    private static string Points(double width) => Display.Format(Math.Ceiling(width), "0") + "pt";

    private static string Alignment(TableColumn column) =>
        column switch
        {
            { IsName: false } => "r",
            { Wraps: true } => $@">{{\raggedright\arraybackslash}}p{{{Points(column.Width)}}}",
            _ => "l",
        };

    private static string Heading(string text, TableColumn column) =>
        column switch
        {
            { Wraps: false } => Escape(text),
            { IsName: true } => Breakable(text),
            _ => $@"\parbox[b]{{{Points(column.Width)}}}{{\raggedleft {Breakable(text)}\strut}}",
        };

    private static string Set(TableEntry entry, TableColumn column)
    {
        // A minus in an exponent stays a hyphen, as in the field's tables.
        string signed = entry.IsName ? entry.Text : entry.Text.Replace('-', '−').Replace("E−", "E-", StringComparison.Ordinal);
        string text = column is { IsName: true, Wraps: true } ? Breakable(signed) : Escape(signed);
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
