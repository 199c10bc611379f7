using PsoPlug.Analysis.Comparison;

namespace PsoPlug.Analysis.Wording;

/// <summary>A table of plain text, which the page and each export escape in their own way.</summary>
/// <param name="Rows">May be made as they are read.</param>
internal sealed record ReportTable(string Caption, IReadOnlyList<TableEntry> Headings, IEnumerable<TableEntry[]> Rows)
{
    /// <summary>A row for each item. Columns that have nothing to say are left out.</summary>
    public static ReportTable Of<T>(string caption, T[] rows, params (TableEntry Heading, Func<T, TableEntry> Value)[] columns)
    {
        var used = columns.Where(column => rows.Length == 0 || rows.Any(row => column.Value(row).Text != Display.Absent)).ToArray();
        return new ReportTable(
            caption,
            [.. used.Select(column => column.Heading)],
            rows.Select(row => used.Select(column => column.Value(row)).ToArray())
        );
    }
}

/// <param name="IsName">Text, set to the left; otherwise a number.</param>
/// <param name="Link">The id of a part of the page.</param>
internal sealed record TableEntry(string Text, bool IsName = false, bool Bold = false, Mark? Mark = null, string? Link = null)
{
    public string Symbol =>
        Mark switch
        {
            Comparison.Mark.Win => "+",
            Comparison.Mark.Loss => "−",
            Comparison.Mark.Tie => "≈",
            _ => "",
        };

    public static implicit operator TableEntry(string number) => new(number);

    public static TableEntry Name(string text) => new(text, IsName: true);
}
