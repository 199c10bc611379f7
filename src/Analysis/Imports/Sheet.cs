using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace PsoPlug.Analysis.Imports;

/// <summary>A row under a sheet's header.</summary>
internal sealed record SheetRow(Location At, string[] Cells)
{
    /// <summary>Empty where the sheet has no such column.</summary>
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";
}

/// <summary>A table as a spreadsheet saves it: with any usual separator, and perhaps with a title and empty rows.</summary>
internal sealed partial class Sheet
{
    private const int MostRowsAboveHeader = 50;

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    private readonly string[] _headings;

    private Sheet(SheetRow header, string separator, List<SheetRow> rows)
    {
        _headings = Array.ConvertAll(header.Cells, Simplify);
        Header = header;
        Separator = separator;
        Rows = rows;
    }

    public SheetRow Header { get; }

    public string Separator { get; }

    public List<SheetRow> Rows { get; }

    /// <summary>The header is the first row that has a heading of each of the groups. Null if there is none.</summary>
    public static Sheet? Read(string path, string text, params string[][] requiredHeadings)
    {
        bool IsHeader(SheetRow row) => requiredHeadings.All(group => row.Cells.Any(cell => group.Contains(Simplify(cell))));

        foreach (string separator in Separators)
        {
            int headerIndex = ReadRows(path, text, separator).Take(MostRowsAboveHeader).ToList().FindIndex(IsHeader);
            if (headerIndex >= 0)
            {
                List<SheetRow> rows = [.. ReadRows(path, text, separator).Skip(headerIndex)];
                return new Sheet(rows[0], separator, [.. rows.Skip(1).Where(row => !row.Cells.SequenceEqual(rows[0].Cells))]);
            }
        }

        return null;
    }

    /// <summary>The column with the first of these headings that the sheet has.</summary>
    public int? Find(string[] headings)
    {
        foreach (string heading in headings)
        {
            int column = Array.IndexOf(_headings, heading);
            if (column >= 0 && Array.LastIndexOf(_headings, heading) != column)
            {
                throw new ImportException(Header.At, $"Two columns are headed '{Header[column]}'. Remove or rename one.");
            }

            if (column >= 0)
            {
                return column;
            }
        }

        return null;
    }

    /// <summary>An unquoted decimal comma splits a number in two, and moves the cells after it.</summary>
    public void RequireNoExtraCells(SheetRow row)
    {
        int width = Array.FindLastIndex(_headings, heading => heading.Length > 0) + 1;
        if (row.Cells.Skip(width).Any(cell => cell.Length > 0))
        {
            throw new ImportException(
                row.At,
                $"This row has more cells than the header's {width}. If its numbers have decimal commas, save the file with semicolons."
            );
        }
    }

    /// <summary>"Std. Dev." and "std_dev" are both "std dev".</summary>
    private static string Simplify(string heading) => NotLetters().Replace(heading.ToLowerInvariant(), " ").Trim();

    private static IEnumerable<SheetRow> ReadRows(string path, string text, string separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            HasHeaderRecord = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        while (parser.Read())
        {
            string[] cells = Array.ConvertAll(parser.Record!, Clean);
            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new SheetRow(new Location(path, parser.RawRow, 1), cells);
            }
        }
    }

    /// <summary>Without the invisible characters and the guards that spreadsheets put round text.</summary>
    private static string Clean(string cell)
    {
        string text = Invisible().Replace(cell, "").Replace('\u00A0', ' ').Replace('\u202F', ' ').Trim().TrimStart('\'');
        return text is ['=', '"', .., '"'] ? text[2..^1] : text;
    }

    [GeneratedRegex(@"[^\p{L}\d]+")]
    private static partial Regex NotLetters();

    [GeneratedRegex(@"[\u200B\uFEFF\u001A]")]
    private static partial Regex Invisible();
}
