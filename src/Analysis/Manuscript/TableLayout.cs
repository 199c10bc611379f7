using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>A column of a table, with its estimated width in points at 8 pt.</summary>
/// <param name="Wraps">Whether its names, or else its heading, are set in several lines.</param>
internal sealed record TableColumn(int Index, bool IsName, double Width, bool Wraps);

/// <summary>Fits a table to a page, by wrapping its text and dividing its columns, and not by shrinking.</summary>
internal static class TableLayout
{
    /// <summary>On each side of a cell.</summary>
    public const double Padding = 3;

    // As shares of the page's width.
    private const double WidestName = 0.252;
    private const double WidestLastName = 0.562;

    private const double MarkWidth = 7;
    private const double Bolder = 1.15;

    /// <summary>Each part repeats the leading names.</summary>
    public static List<List<TableColumn>> Parts(IReadOnlyList<TableEntry> headings, TableEntry[][] rows, double textWidth)
    {
        TableColumn Column(int index, double roomForName) => Measure(index, headings[index], [.. rows.Select(row => row[index])], roomForName);

        TableColumn[] leading = [.. Enumerable.Range(0, headings.Count - 1).Select(index => Column(index, WidestName * textWidth))];

        // Text in the last column, such as a setting's value, must stay beside the names that it belongs to.
        double roomLeft = textWidth - WidthOf(leading.TakeWhile(column => column.IsName).Take(2)) - (2 * Padding) - 1;
        TableColumn[] columns = [.. leading, Column(leading.Length, Math.Min(WidestLastName * textWidth, roomLeft))];
        int keys = Math.Min(Math.Max(Array.FindIndex(columns, column => column.IsName), 0) + 1, columns.Length);
        keys += keys < columns.Length - 1 && columns[keys].IsName && headings[keys].Text == "Problem" ? 1 : 0;
        List<List<TableColumn>> parts =
        [
            [.. columns[..keys]],
        ];
        foreach (TableColumn column in columns[keys..])
        {
            if (parts[^1].Count > keys && WidthOf([.. parts[^1], column]) > textWidth)
            {
                parts.Add([.. columns[..keys]]);
            }

            parts[^1].Add(column);
        }

        return parts;
    }

    public static double WidthOf(IEnumerable<TableColumn> columns) => columns.Sum(column => column.Width + (2 * Padding));

    /// <summary>A wrapped line is seldom full.</summary>
    public static int LinesOf(TableEntry[] row, IEnumerable<TableColumn> columns) =>
        columns.Max(column => column is { IsName: true, Wraps: true } ? 1 + (int)(1.1 * WidthOf(row[column.Index]) / column.Width) : 1);

    private static TableColumn Measure(int index, TableEntry heading, TableEntry[] entries, double roomForName)
    {
        double widest = entries.Select(WidthOf).DefaultIfEmpty().Max();
        double own = WidthOf(heading);
        if (heading.IsName)
        {
            double needed = Math.Max(widest, own);
            return new TableColumn(index, IsName: true, Math.Min(needed, roomForName), Wraps: needed > roomForName);
        }

        double longestPiece = LatexText.Pieces(heading.Text).Select(piece => WidthOf(piece)).DefaultIfEmpty().Max();
        double width = Math.Max(widest, Math.Min(own, Math.Max(longestPiece, own / 3)));
        return new TableColumn(index, IsName: false, width, Wraps: own > width);
    }

    private static double WidthOf(TableEntry entry) =>
        (entry.Text.Sum(letter => WidthOf(letter, entry.IsName)) * (entry.Bold ? Bolder : 1)) + (entry.Mark is null ? 0 : MarkWidth);

    /// <summary>In Computer Modern, which is wider than the journals' Times.</summary>
    private static double WidthOf(char letter, bool isInName) =>
        letter switch
        {
            ' ' or '.' or ',' or ':' or ';' or 'i' or 'l' or 'j' or 'f' => 2.8,
            '-' when isInName => 2.9,
            '(' or ')' or 't' or 'r' or 's' => 3.4,
            >= '0' and <= '9' => 4.3,
            'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' or '∞' => 8.5,
            >= 'a' and <= 'z' => 4.6,
            < '\u2300' => 6.7,
            _ => 42,
        };
}
