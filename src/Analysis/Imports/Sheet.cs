namespace PsoPlug.Analysis.Imports;

/// <summary>A row of a file that is not empty.</summary>
internal sealed record SheetRow(Location At, string[] Cells)
{
    /// <summary>Empty where the sheet has no such column.</summary>
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";

    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>Where tables stand below each other, each with a title and the same header: the number of this row's, from 0.</summary>
    public int Table { get; init; }
}

/// <summary>A table as people save it: perhaps with a title, a header of two rows, and notes below.</summary>
internal sealed class Sheet
{
    private const int MostRowsAboveHeader = 50;

    private readonly string[] _simplified;

    private Sheet(CellGrid grid, List<SheetRow> top, int headerIndex, int problemColumn)
    {
        SheetRow header = top[headerIndex];
        SheetRow? below = top.ElementAtOrDefault(headerIndex + 1);
        bool continuesBelow = below is { Filled: > 1 } && IsLowerHeader(below, header, problemColumn);
        int firstRow = headerIndex + (continuesBelow ? 2 : 1);
        string[] titles = continuesBelow ? FillGaps(Join(header, below!), header) : Join(top.ElementAtOrDefault(headerIndex - 1), header);
        _simplified = Array.ConvertAll(titles, Headings.Simplify);
        Header = header with { Cells = titles };
        Separator = grid.Separator;
        Title = string.Join(' ', top.Take(headerIndex).SelectMany(row => row.Cells));
        Rows = WithoutRepeatedHeaders(grid.Rows.Skip(firstRow), header);
    }

    /// <summary>A heading that stands under several algorithms has the algorithm's name before it.</summary>
    public SheetRow Header { get; }

    public string Separator { get; }

    /// <summary>All that stands above the header.</summary>
    public string Title { get; }

    /// <summary>Each pass parses them anew.</summary>
    public IEnumerable<SheetRow> Rows { get; }

    public int Width => Array.FindLastIndex(Header.Cells, heading => heading.Length > 0) + 1;

    /// <summary>The header is the first row that names the problems and, by preference, a result. Null if there is none.</summary>
    public static Sheet? Find(CellGrid[] grids, string[] problemHeadings)
    {
        int ProblemColumn(SheetRow row) => Array.FindIndex(row.Cells, cell => problemHeadings.Contains(Headings.Simplify(cell)));

        Predicate<SheetRow>[] tests =
        [
            row => ProblemColumn(row) >= 0 && row.Cells.Any(cell => Headings.AnyResult.Contains(Headings.Simplify(cell))),
            row => ProblemColumn(row) >= 0 && row.Filled > 1,
        ];
        foreach (Predicate<SheetRow> isHeader in tests)
        {
            foreach (CellGrid grid in grids)
            {
                List<SheetRow> top = [.. grid.Rows.Take(MostRowsAboveHeader)];
                if (top.FindIndex(isHeader) is var index and >= 0)
                {
                    return new Sheet(grid, top, index, ProblemColumn(top[index]));
                }
            }
        }

        return null;
    }

    public string HeadingOf(int column) => _simplified[column];

    /// <summary>The column with the first of these headings that the sheet has.</summary>
    public int? Find(IEnumerable<string> headings)
    {
        foreach (string heading in headings)
        {
            int column = Array.IndexOf(_simplified, heading);
            if (column >= 0 && Array.LastIndexOf(_simplified, heading) != column)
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

    /// <summary>The column that a study names.</summary>
    public int Named(string heading, Location at)
    {
        int exact = Array.IndexOf(Header.Cells, heading);
        if (exact >= 0 && Array.LastIndexOf(Header.Cells, heading) == exact)
        {
            return exact;
        }

        IEnumerable<string> choices = Header.Cells.Where(cell => cell.Length > 0).Select(cell => Names.Printable(cell, 60));
        return Find([Headings.Simplify(heading)])
            ?? throw new ImportException(
                at,
                $"{Paths.Show(Header.At.File)} has no column '{Names.Printable(heading, 60)}'. {Names.Suggest(heading, choices)}"
            );
    }

    /// <summary>An unquoted decimal comma splits a number in two, and moves the cells after it.</summary>
    public void RequireNoExtraCells(SheetRow row)
    {
        if (Array.FindLastIndex(row.Cells, cell => cell.Length > 0) >= Width)
        {
            throw new ImportException(
                row.At,
                $"This row has more cells than the header's {Width}. If its numbers have decimal commas, save the file with semicolons."
            );
        }
    }

    private static IEnumerable<SheetRow> WithoutRepeatedHeaders(IEnumerable<SheetRow> rows, SheetRow header)
    {
        int table = 0;
        SheetRow? above = null;
        foreach (SheetRow row in rows)
        {
            if (!row.Cells.SequenceEqual(header.Cells))
            {
                yield return table == 0 ? row : row with { Table = table };
            }
            else if (above?.Filled == 1)
            {
                table++;
            }

            above = row;
        }
    }

    private static bool IsLowerHeader(SheetRow below, SheetRow header, int problemColumn) =>
        (below[problemColumn].Length == 0 || below[problemColumn] == header[problemColumn])
        && below.Cells.Any(cell => Headings.AnyResult.Contains(Headings.Simplify(cell)));

    private static string[] FillGaps(string[] titles, SheetRow upper) =>
        [.. titles.Select((title, i) => title.Length > 0 ? title : upper[i])];

    /// <summary>A name in the upper row reaches to the right, over the headings that repeat. Each of those must get one.</summary>
    private static string[] Join(SheetRow? upper, SheetRow lower)
    {
        string[] plain = Array.ConvertAll(lower.Cells, Headings.WithoutCopyNumber);
        string[] titles = new string[Math.Max(plain.Length, upper?.Cells.Length ?? 0)];
        bool hasNames = upper?.Cells.Where(cell => cell.Length > 0).Distinct().Count() > 1;
        string name = "";
        for (int column = 0; column < titles.Length; column++)
        {
            string above = hasNames ? upper![column] : "";
            bool repeats = lower[column].Length > 0 && plain.Count(heading => heading == plain[column]) > 1;
            if (above.Length > 0)
            {
                name = lower[column].Length > 0 ? above : "";
            }

            if (repeats && hasNames && name.Length == 0)
            {
                throw new ImportException(
                    upper!.At,
                    $"No name stands over the first '{Names.Printable(plain[column], 60)}', so the names may be centred over their columns. "
                        + "Put each algorithm's name over the first of its columns."
                );
            }

            titles[column] = repeats && hasNames ? $"{name} {plain[column]}" : lower[column];
        }

        return titles;
    }
}
