using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Tests;

internal static class TableColumns
{
    public static string[] Column(this ReportTable table, string heading)
    {
        int column = table.Headings.ToList().FindIndex(entry => entry.Text == heading);
        Assert.True(column >= 0, $"The table has no column '{heading}'.");
        return [.. table.Rows.Select(row => row[column].Text)];
    }

    public static string[] Lines(this ReportTable table) =>
        [.. table.Rows.Prepend([.. table.Headings]).Select(row => string.Join(" | ", row.Select(entry => entry.Text)))];
}
