using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;

namespace PsoPlug.Analysis.Imports;

/// <summary>A row of a sheet, and the index of its problem.</summary>
internal sealed record MatchedRow(int Problem, SheetRow Row);

/// <summary>Reads a CSV file: of runs, or of a paper's means and deviations.</summary>
internal static class SheetImport
{
    private const int LargestFile = 256 << 20;

    public static ImportedResults Read(ImportSpec import, ImportTarget target)
    {
        var file = new Location(import.Path);
        if (Path.GetExtension(import.Path).ToLowerInvariant() is ".xlsx" or ".xls" or ".ods" or ".zip" or ".mat")
        {
            throw new ImportException(
                file,
                "This kind of file cannot be read. Save a sheet as CSV, or unpack an archive and give its folder."
            );
        }

        string text = TextFile.Read(import.Path, target.Diagnostics, LargestFile);
        Sheet sheet =
            Sheet.Read(import.Path, text, Headings.Problem, Headings.AnyResult)
            ?? throw new ImportException(
                new Location(import.Path, 1, 1),
                "No row is a header. Runs need the columns problem, run, and error or best; "
                    + "a paper's table needs problem, mean error or mean value, deviation and runs."
            );

        var results = new ImportedResults(new Source(import.Path, ContentHash.OfText(Path.GetFileName(import.Path) + text), [import.Path]));
        List<MatchedRow> rows = Match(sheet, import, target);
        if (sheet.Find(Headings.AnyMean) is not null && sheet.Find(Headings.Run) is null)
        {
            new SummaryRows(sheet, rows, target).AddTo(results);
        }
        else
        {
            new RunRows(sheet, rows, target).AddTo(results);
        }

        return results;
    }

    private static List<MatchedRow> Match(Sheet sheet, ImportSpec import, ImportTarget target)
    {
        int? algorithmColumn = sheet.Find(Headings.Algorithm);
        int? problemColumn = sheet.Find(Headings.Problem);

        // A lone cell below the table is a note.
        List<SheetRow> table = [.. sheet.Rows];
        while (table.Count > 0 && table[^1].Cells.Count(cell => cell.Length > 0) == 1 && IsNote(table[^1], table, problemColumn))
        {
            table.RemoveAt(table.Count - 1);
        }

        foreach (SheetRow row in table)
        {
            RequireFilled(sheet, row, algorithmColumn);
            RequireFilled(sheet, row, problemColumn);
        }

        string algorithm = ImportTarget.Choose(table.Select(row => row[algorithmColumn]), import);
        table.RemoveAll(row => row[algorithmColumn] != algorithm);
        var matcher = new ProblemMatcher(target.Problems, table.Select(row => row[problemColumn]));
        Func<SheetRow, long?> dimensionOf = ReaderOfDimensions(sheet, table, problemColumn);
        List<MatchedRow> matched = [];
        foreach (SheetRow row in table)
        {
            if (matcher.Find(row[problemColumn], dimensionOf(row), row.At) is { } problem)
            {
                sheet.RequireNoExtraCells(row);
                matched.Add(new MatchedRow(problem, row));
            }
        }

        matcher.Report(new Location(import.Path), target.Diagnostics);
        return matched;
    }

    private static Func<SheetRow, long?> ReaderOfDimensions(Sheet sheet, List<SheetRow> table, int? problemColumn)
    {
        if (Headings.OfRunsCsv.Any(heading => sheet.Find([heading]) is null))
        {
            int? column = sheet.Find(Headings.Dimension);
            return row => column is null ? null : NumberStyle.ReadCount(row[column], row.At, "dimension", least: 1);
        }

        // In runs.csv a column d is a variable. The positions show the dimension, except those of failed and imported runs.
        int? position = sheet.Find(Headings.Position);
        long? OfPosition(SheetRow row) => row[position].Length == 0 ? null : row[position].Count(' ') + 1;

        Dictionary<string, long?> byProblem = [];
        foreach (SheetRow row in table.Where(row => row[position].Length > 0))
        {
            byProblem.TryAdd(row[problemColumn], OfPosition(row));
        }

        return row => OfPosition(row) ?? byProblem.GetValueOrDefault(row[problemColumn]);
    }

    /// <summary>A row that was cut short still names a problem of the rows above.</summary>
    private static bool IsNote(SheetRow last, List<SheetRow> table, int? problemColumn) =>
        !table.Exists(row => row != last && row[problemColumn] == last[problemColumn]);

    private static void RequireFilled(Sheet sheet, SheetRow row, int? column)
    {
        if (column is not null && row[column].Length == 0)
        {
            throw new ImportException(
                row.At,
                $"This row's {sheet.Header[column]} is empty. Fill it in on every row, without merged cells."
            );
        }
    }
}
