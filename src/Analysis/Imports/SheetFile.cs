using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using PsoPlug.Studies.Algorithms;

namespace PsoPlug.Analysis.Imports;

/// <summary>One way to split a file into cells. Its rows are parsed anew for each pass, so that they never fill the memory.</summary>
/// <param name="Separator">Empty for a workbook.</param>
internal sealed record CellGrid(string Separator, IEnumerable<SheetRow> Rows);

/// <summary>Opens a CSV file or a workbook.</summary>
internal static partial class SheetFile
{
    public const int LargestFile = 256 << 20;

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    public static CellGrid[] Open(ImportSpec import, Diagnostics diagnostics)
    {
        string extension = Path.GetExtension(import.Path).ToLowerInvariant();
        if (extension is ".xls" or ".ods" or ".zip" or ".mat")
        {
            throw new ImportException(
                new Location(import.Path),
                "This kind of file cannot be read. Save a sheet as CSV or .xlsx, or unpack an archive and give its folder."
            );
        }

        if (extension is ".xlsx" or ".xlsm")
        {
            return [new CellGrid("", ReadWorkbook(import))];
        }

        import.RefuseIfGiven(ImportKeys.Sheet, "only an Excel file has sheets");
        string text = TextFile.Read(import.Path, diagnostics, LargestFile);
        return Array.ConvertAll(Separators, separator => new CellGrid(separator, ReadText(import.Path, text, separator)));
    }

    private static List<SheetRow> ReadWorkbook(ImportSpec import)
    {
        using var file = new FileStream(import.Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        TextFile.RequireAtMost(LargestFile, file.Length);
        try
        {
            string sheet = ChooseSheet(file.GetSheetNames(), import);
            var settings = new OpenXmlConfiguration { FillMergedCells = true, EnableSharedStringCache = false };
            List<SheetRow> rows = [];
            int line = 0;
            foreach (
                IDictionary<string, object?> row in file.Query(sheetName: sheet, excelType: ExcelType.XLSX, configuration: settings)
                    .Cast<IDictionary<string, object?>>()
            )
            {
                line++;
                rows.Add(new SheetRow(new Location(import.Path, line, 1), [.. row.Values.Select(TextOf)]));
            }

            return rows.FindAll(row => row.Filled > 0);
        }
        catch (Exception fault) when (fault is not (ImportException or OutOfMemoryException))
        {
            throw new ImportException(
                new Location(import.Path),
                $"It cannot be read as a workbook. Save it again, or as CSV. {fault.Message}"
            );
        }
    }

    private static string ChooseSheet(List<string> sheets, ImportSpec import)
    {
        string? wanted = import.Values.Get(ImportKeys.Sheet);
        if (wanted is null && sheets.Count == 1)
        {
            return sheets[0];
        }

        if (sheets.Find(sheet => sheet.Trim().Equals(wanted?.Trim(), StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        string listed = string.Join(", ", sheets.Select(sheet => $"'{Names.Printable(sheet, 40)}'"));
        throw new ImportException(
            import.At,
            $"{Paths.Show(import.Path)} has the sheets {listed}. Name one: {Advice.Mapping(import, "sheet: NAME")}"
        );
    }

    /// <summary>A number keeps the fifteen digits that a spreadsheet holds, whatever its cell shows.</summary>
    private static string TextOf(object? cell) =>
        cell is double number
            ? number.ToString("G15", CultureInfo.InvariantCulture)
            : Clean(Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "");

    private static IEnumerable<SheetRow> ReadText(string path, string text, string separator)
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
            var row = new SheetRow(new Location(path, parser.RawRow, 1), Array.ConvertAll(parser.Record!, Clean));
            if (row.Filled > 0)
            {
                yield return row;
            }
        }
    }

    /// <summary>Without the invisible characters and the guards that spreadsheets put round text.</summary>
    private static string Clean(string cell)
    {
        string text = Invisible().Replace(cell, "").Replace('\u00A0', ' ').Replace('\u202F', ' ').Trim().TrimStart('\'');
        return text is ['=', '"', .., '"'] ? text[2..^1] : text;
    }

    [GeneratedRegex(@"[\u200B\uFEFF\u001A]")]
    private static partial Regex Invisible();
}
