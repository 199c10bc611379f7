using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;

namespace PsoPlug.Analysis.Imports;

/// <summary>A row of a sheet, and the index of its problem.</summary>
internal readonly record struct MatchedRow(int Problem, SheetRow Row);

/// <summary>Reads a sheet: of runs, or of a paper's means and deviations.</summary>
internal static class SheetImport
{
    public static ImportedResults Read(ImportSpec import, ImportTarget target)
    {
        var layout = new SheetLayout(FindSheet(import, target.Diagnostics), import);
        IEnumerable<SheetRow> table = OwnRows(layout, out List<string> problems);
        var matcher = new ProblemMatcher(target.Problems, problems, import);
        IEnumerable<MatchedRow> rows = Match(layout, table, matcher);
        var strays = new StrayColumns(layout, target);
        var doubts = new SheetDoubts(layout, target);
        foreach (MatchedRow row in rows)
        {
            layout.Sheet.RequireNoExtraCells(row.Row);
            strays.Add(row);
            doubts.Add(row);
        }

        matcher.Report(new Location(import.Path), target.Diagnostics);
        strays.Judge();
        doubts.Judge();
        string hash = ContentHash.OfText(Path.GetFileName(import.Path) + ContentHash.OfFile(import.Path));
        var results = new ImportedResults(new Source(import.Path, hash, [import.Path])) { OtherName = OtherName(layout, table) };
        if (layout.IsTable)
        {
            new SummaryRows(layout, [.. rows], target).AddTo(results);
        }
        else
        {
            new RunRows(layout, rows, target).AddTo(results);
        }

        return results;
    }

    private static string? OtherName(SheetLayout layout, IEnumerable<SheetRow> table)
    {
        string name = table.FirstOrDefault()?[layout[ColumnRole.Algorithm]] ?? "";
        return name.Length == 0 || Names.Normalise(name) == Names.Normalise(layout.Import.Label.Name) ? null : name;
    }

    private static Sheet FindSheet(ImportSpec import, Diagnostics diagnostics)
    {
        CellGrid[] grids = SheetFile.Open(import, diagnostics);
        string? given = import.Values.Get(ImportKeys.Columns)?.Get(ColumnKeys.ByRole[ColumnRole.Problem]);
        if (Sheet.Find(grids, given is null ? Headings.Usual[ColumnRole.Problem] : [Headings.Simplify(given)]) is { } sheet)
        {
            return sheet;
        }

        SheetRow[] top = grids.Select(grid => grid.Rows.Take(4).ToArray()).MaxBy(rows => rows.Sum(row => row.Filled))!;
        string[] widest = top.MaxBy(row => row.Filled)?.Cells ?? [Advice.SomeHeading];
        throw Advice.Refuse(
            import,
            top,
            $"No row is a header with a column '{Names.Printable(given ?? "problem", 60)}'.",
            Advice.Columns(import, (ColumnRole.Problem, widest[0]))
        );
    }

    /// <summary>The rows of this entry's algorithm that pass the study's filters.</summary>
    /// <param name="problems">The names of their problems.</param>
    private static IEnumerable<SheetRow> OwnRows(SheetLayout layout, out List<string> problems)
    {
        int? problem = layout[ColumnRole.Problem];
        int? algorithm = layout[ColumnRole.Algorithm];
        IEnumerable<SheetRow> rows = WithoutNotes(layout.Sheet.Rows, problem);
        if (layout[ColumnRole.Statistic] is not null)
        {
            rows = FilledDown(rows, [problem, layout[ColumnRole.Dimension], algorithm, .. layout.Filters.Select(each => each.Column)]);
        }

        foreach ((int column, RowFilter filter) in layout.Filters)
        {
            rows = Filtered(rows, layout, column, filter);
        }

        HashSet<(string Algorithm, string Problem)> cells = [];
        foreach (SheetRow row in rows)
        {
            RequireFilled(layout, row, algorithm);
            RequireFilled(layout, row, problem);
            cells.Add((row[algorithm], row[problem]));
        }

        string chosen = ImportTarget.Choose(cells.Select(cell => cell.Algorithm), layout.Import);
        problems = [.. cells.Where(cell => cell.Algorithm == chosen).Select(cell => cell.Problem)];
        return rows.Where(row => row[algorithm] == chosen);
    }

    private static IEnumerable<SheetRow> Filtered(IEnumerable<SheetRow> rows, SheetLayout layout, int column, RowFilter filter)
    {
        bool Passes(SheetRow row)
        {
            RequireFilled(layout, row, column);
            bool isSameNumber =
                Numbers.TryParse(row[column], out double cell) && Numbers.TryParse(filter.Cell, out double wanted) && cell == wanted;
            return isSameNumber || row[column] == filter.Cell;
        }

        if (!rows.Any(Passes))
        {
            string choices = Names.Suggest(filter.Cell, rows.Select(row => Names.Printable(row[column], 60)).Distinct().Take(100));
            throw new ImportException(filter.At, $"No row has '{Names.Printable(filter.Cell, 60)}' under {layout.Show(column)}. {choices}");
        }

        return rows.Where(Passes);
    }

    private static IEnumerable<MatchedRow> Match(SheetLayout layout, IEnumerable<SheetRow> table, ProblemMatcher matcher)
    {
        Func<SheetRow, long?> dimensionOf = ReaderOfDimensions(layout, table);
        int? column = layout[ColumnRole.Problem];
        return from row in table
               let problem = matcher.Find(row[column], dimensionOf(row), row.At)
               where problem is not null
               select new MatchedRow(problem.Value, row);
    }

    private static Func<SheetRow, long?> ReaderOfDimensions(SheetLayout layout, IEnumerable<SheetRow> table)
    {
        if (layout[ColumnRole.Dimension] is int column)
        {
            return row => NumberStyle.ReadCount(row[column].Trim('D', 'd', '=', '-', ' '), row.At, "dimension", least: 1);
        }

        if (!layout.IsRunsCsv)
        {
            return _ => null;
        }

        // The positions show the dimension, except those of failed and imported runs.
        int? problem = layout[ColumnRole.Problem];
        int? position = layout.Sheet.Find(["position"]);
        long? OfPosition(SheetRow row) => row[position].Length == 0 ? null : row[position].Count(' ') + 1;

        Dictionary<string, long?> byProblem = [];
        foreach (SheetRow row in table.Where(row => row[position].Length > 0))
        {
            byProblem.TryAdd(row[problem], OfPosition(row));
        }

        return row => OfPosition(row) ?? byProblem.GetValueOrDefault(row[problem]);
    }

    /// <summary>A lone cell below the table is a note, unless it names a problem of the rows above, as a row that was cut short does.</summary>
    private static IEnumerable<SheetRow> WithoutNotes(IEnumerable<SheetRow> rows, int? problem)
    {
        HashSet<string> problems = [];
        List<SheetRow> possibleNotes = [];
        foreach (SheetRow row in rows)
        {
            possibleNotes.Add(row);
            if (row.Filled == 1 && !problems.Contains(row[problem]))
            {
                continue;
            }

            problems.Add(row[problem]);
            foreach (SheetRow earlier in possibleNotes)
            {
                yield return earlier;
            }

            possibleNotes.Clear();
        }
    }

    /// <summary>Where a problem has a row for each statistic, only the first names it.</summary>
    private static IEnumerable<SheetRow> FilledDown(IEnumerable<SheetRow> rows, int?[] columns)
    {
        SheetRow? above = null;
        foreach (SheetRow row in rows)
        {
            above = row with
            {
                Cells = [.. row.Cells.Select((cell, i) => cell.Length == 0 && columns.Contains(i) ? above?[i] ?? "" : cell)],
            };
            yield return above;
        }
    }

    private static void RequireFilled(SheetLayout layout, SheetRow row, int? column)
    {
        if (column is not null && row[column].Length == 0)
        {
            throw new ImportException(
                row.At,
                $"This row's {layout.Sheet.Header[column]} is empty. Fill it in on every row, without merged cells. "
                    + "If each statistic has a row, write "
                    + Advice.Mapping(layout.Import, Advice.Columns(layout.Import, (ColumnRole.Statistic, Advice.SomeHeading)))
            );
        }
    }
}
