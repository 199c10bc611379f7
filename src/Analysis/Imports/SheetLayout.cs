using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Keys;

namespace PsoPlug.Analysis.Imports;

/// <summary>Which column of a sheet holds what: as the study says, and otherwise by the usual headings.</summary>
internal sealed class SheetLayout
{
    private readonly Dictionary<ColumnRole, int> _columns = [];
    private readonly HashSet<int> _explained = [];

    public SheetLayout(Sheet sheet, ImportSpec import)
    {
        Sheet = sheet;
        Import = import;
        Filters = [.. import.Values.Get(ImportKeys.Where).Select(filter => (sheet.Named(filter.Heading, filter.At), filter))];
        _explained.UnionWith(
            import.Values.Get(ImportKeys.Ignore).Select(heading => sheet.Named(heading!, import.Values.LocationOf(ImportKeys.Ignore)))
        );
        ReadGivenColumns(import.Values.Get(ImportKeys.Columns));
        IsResultGiven = Headings.Results.Any(_columns.ContainsKey);
        IsRunsCsv = Headings.OfRunsCsv.All(heading => sheet.Find([heading]) is not null);
        IsSummaryCsv = Headings.OfSummaryCsv.All(heading => sheet.Find([heading]) is not null);
        FindUsualColumns();
        _explained.UnionWith(Filters.Select(each => each.Column));
        RequireOneKindOfResult();
    }

    public Sheet Sheet { get; }

    public ImportSpec Import { get; }

    public (int Column, RowFilter Filter)[] Filters { get; }

    /// <summary>Whether the study names the column of the results.</summary>
    public bool IsResultGiven { get; }

    public bool IsRunsCsv { get; }

    public bool IsSummaryCsv { get; }

    /// <summary>The column of means, of whatever they are.</summary>
    public int? Mean { get; private set; }

    /// <summary>Whether a row is a mean over runs, and not a run.</summary>
    public bool IsTable => Mean is not null && this[ColumnRole.Run] is null;

    /// <summary>The columns of which neither the study nor a usual heading says what they are.</summary>
    public IEnumerable<int> Unexplained => Enumerable.Range(0, Sheet.Width).Where(column => !_explained.Contains(column));

    public int? this[ColumnRole role] => _columns.TryGetValue(role, out int column) ? column : null;

    /// <summary>Whether the study names this column, so that its heading need not explain it.</summary>
    public bool IsGiven(ColumnRole role) => Import.Values.Get(ImportKeys.Columns)?.Has(ColumnKeys.ByRole[role]) == true;

    public ImportException Refuse(string cause, string setting) => Advice.Refuse(Import, Sheet.Rows.Prepend(Sheet.Header), cause, setting);

    /// <summary>A heading for a message.</summary>
    public string Show(int? column) => $"'{Names.Printable(Sheet.Header[column], 60)}'";

    /// <summary>For a mapping: the unexplained column that begins with a number, if only one can be meant.</summary>
    public string Example()
    {
        SheetRow? first = Sheet.Rows.FirstOrDefault();
        int[] numeric =
        [
            .. from column in Unexplained
            where first?[column].Any(char.IsAsciiDigit) == true && !Headings.OtherStatistics.Contains(Sheet.HeadingOf(column))
            select column,
        ];
        int[] own = Array.FindAll(numeric, column =>
            Sheet.HeadingOf(column).Contains(Headings.Simplify(Import.Label.Name), StringComparison.Ordinal)
        );
        return (own.Length > 0 ? own : numeric) is [int only] ? Sheet.Header[only] : Advice.SomeHeading;
    }

    private void ReadGivenColumns(KeyValues? given)
    {
        foreach ((ColumnRole role, Key<string?> key) in ColumnKeys.ByRole)
        {
            if (given?.Get(key) is not { } heading)
            {
                continue;
            }

            _columns[role] = Sheet.Named(heading, given.LocationOf(key));
            if (!_explained.Add(_columns[role]))
            {
                throw new ImportException(given.LocationOf(key), $"The column {Show(_columns[role])} is given two meanings. Keep one.");
            }
        }
    }

    private void FindUsualColumns()
    {
        // In a wide table, the columns of this entry have its name.
        string name = Headings.Simplify(Import.Label.Name);
        IEnumerable<string> Own(string[] headings) => headings.SelectMany(heading => new[] { $"{name} {heading}", $"{heading} {name}" });
        bool isWide = Sheet.Find(Own(Headings.AnyResult)) is not null;
        int? Find(string[] headings, bool mustBeOwn)
        {
            int? column = (isWide ? Sheet.Find(Own(headings)) : null) ?? (isWide && mustBeOwn ? null : Sheet.Find(headings));
            return column is int found && _explained.Add(found) ? found : null;
        }

        foreach ((ColumnRole role, string[] headings) in Headings.Usual.Where(each => !_columns.ContainsKey(each.Key)))
        {
            bool isResult = Headings.Results.Contains(role);

            // In runs.csv a column d is a variable, and the positions show the dimension.
            bool isRuledOut = (isResult && IsResultGiven) || (role == ColumnRole.Dimension && IsRunsCsv);
            if (!isRuledOut && Find(headings, mustBeOwn: isResult || role == ColumnRole.Deviation) is int column)
            {
                _columns[role] = column;
            }
        }

        Mean = this[ColumnRole.MeanError] ?? this[ColumnRole.MeanValue] ?? (IsResultGiven ? null : Find(Headings.Mean, mustBeOwn: true));
        if (Mean is null && !Headings.Results.Any(_columns.ContainsKey) && Sheet.Find([name]) is int named && HasDeviations(named))
        {
            Mean = named;
            _explained.Add(named);
        }
    }

    private bool HasDeviations(int column) => Sheet.Rows.FirstOrDefault() is { } row && TableCell.Parse(row[column]).Spread is not null;

    private void RequireOneKindOfResult()
    {
        bool hasRuns = (this[ColumnRole.Error] ?? this[ColumnRole.Errors] ?? this[ColumnRole.Best]) is not null;
        if (!IsTable && !hasRuns)
        {
            ColumnRole likely = this[ColumnRole.Run] is null ? ColumnRole.MeanError : ColumnRole.Error;
            throw Refuse(
                "No column is known to hold this algorithm's results. Runs need error or best, and a paper's table mean-error or mean-value.",
                Advice.Columns(Import, (likely, Example()))
            );
        }

        int? ofTable = this[ColumnRole.Deviation] ?? this[ColumnRole.Statistic];
        if (!IsTable && this[ColumnRole.Run] is null && this[ColumnRole.Errors] is null && ofTable is not null)
        {
            throw Refuse(
                $"The column {Show(ofTable)} belongs to a table of statistics, but no column is known to hold the means.",
                Advice.Columns(Import, (ColumnRole.MeanError, Example()))
            );
        }

        KeyValues? given = Import.Values.Get(ImportKeys.Columns);
        ColumnRole[] unused = IsTable
            ?
            [
                ColumnRole.Error,
                ColumnRole.Errors,
                ColumnRole.Best,
                ColumnRole.Violation,
                .. this[ColumnRole.MeanError] is null ? [] : new[] { ColumnRole.MeanValue },
            ]
            : [ColumnRole.MeanError, ColumnRole.MeanValue, ColumnRole.Deviation, ColumnRole.Runs, ColumnRole.Statistic];
        if (unused.Select(role => ColumnKeys.ByRole[role]).FirstOrDefault(key => given?.Has(key) == true) is { } key)
        {
            string kind = IsTable ? "a table of means" : "runs";
            throw new ImportException(given!.LocationOf(key), $"{key.Name} has no effect, as the sheet is read as {kind}. Leave it out.");
        }
    }
}
