using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>What a column of an imported sheet holds.</summary>
internal enum ColumnRole
{
    Problem,
    Algorithm,
    Dimension,
    Run,
    Error,
    Errors,
    Best,
    Evaluations,
    Status,
    Violation,
    MeanError,
    MeanValue,
    Deviation,
    Runs,
    Statistic,
}

/// <summary>The keys of <c>results</c>, where it says how a file is to be read.</summary>
internal static class ImportKeys
{
    public const string WithoutF2 = "1-29";
    public const string AsInCode = "1-30";

    public static readonly KeySet All = new("results");

    public static readonly Key<string?> File = All.Add<string?>(
        new("file", Formats.Text, Effect.Consumed, "A CSV or Excel file, a competition's file, or a folder of such.")
    );

    public static readonly Key<string?> Sheet = All.Add<string?>(
        new("sheet", Formats.Text, Effect.Recorded, "The name of the sheet, if an Excel file has several.")
    );

    public static readonly Key<KeyValues> Columns = All.Add<KeyValues>(
        new("columns", Formats.Mapping(ColumnKeys.All), Effect.Recorded, "The heading of each column that is not found by its usual name.")
    );

    public static readonly Key<RowFilter[]> Where = All.Add<RowFilter[]>(
        new("where", RowFilter.Format, Effect.Recorded, "Takes only the rows that have these cells, as in {Method: jSO}.") { Default = [] }
    );

    public static readonly Key<string?[]> Ignore = All.Add<string?[]>(
        new("ignore", Formats.List(Formats.Text), Effect.Recorded, "The headings of columns that do not matter.") { Default = [] }
    );

    public static readonly Key<int> Runs = All.Add<int>(
        new(
            "runs",
            Formats.Whole(1, Limits.Runs),
            Effect.Recorded,
            "The number of runs on each problem, for a table that does not give it."
        )
    );

    public static readonly Key<string?> Numbering = All.Add<string?>(
        new(
            "numbering",
            new(new ChoiceShape(() => [WithoutF2, AsInCode]), given => given.Reader.Choice(given.Node, given.Name, WithoutF2, AsInCode)),
            Effect.Recorded,
            "How the file counts CEC 2017: 1-30 with a gap at 2, as the code does, or 1-29, as the revised report does."
        )
    );
}

/// <summary>The keys of <c>columns</c>, one for each <see cref="ColumnRole"/>.</summary>
internal static class ColumnKeys
{
    public static readonly KeySet All = new("columns");

    public static readonly Dictionary<ColumnRole, Key<string?>> ByRole = new([
        Add(ColumnRole.Problem, "The problem's name or number."),
        Add(ColumnRole.Algorithm, "The algorithm, of which the entry's name picks one."),
        Add(ColumnRole.Dimension, "The dimension."),
        Add(ColumnRole.Run, "The run's number."),
        Add(ColumnRole.Error, "A run's final error."),
        Add(ColumnRole.Errors, "The errors of all runs, with spaces between them."),
        Add(ColumnRole.Best, "A run's best value."),
        Add(ColumnRole.Evaluations, "The evaluations that a run used."),
        Add(ColumnRole.Status, "ok or failed."),
        Add(ColumnRole.Violation, "By how much a run's best point breaks the constraints."),
        Add(ColumnRole.MeanError, "The mean of the runs' errors."),
        Add(ColumnRole.MeanValue, "The mean of the runs' best values."),
        Add(ColumnRole.Deviation, "The standard deviation over the runs."),
        Add(ColumnRole.Runs, "The number of runs."),
        Add(ColumnRole.Statistic, "For a table with a row for the mean and one for the deviation: the column that says which a row is."),
    ]);

    private static KeyValuePair<ColumnRole, Key<string?>> Add(ColumnRole role, string summary) =>
        new(role, All.Add<string?>(new(Names.Kebab(role.ToString()), Formats.Text, Effect.Recorded, summary)));
}

/// <summary>Keeps the rows whose cell under a heading is this one.</summary>
internal sealed record RowFilter(string Heading, string Cell, Location At)
{
    public static Format<RowFilter[]> Format { get; } = new(new NamedItemsShape(new TextShape()), Read, (filters, _) => Write(filters));

    private static RowFilter[]? Read(GivenValue given)
    {
        if (given.Node is not MapNode map)
        {
            given.Reader.Refuse(given.Node, given.Name, "a mapping from headings to cells, such as {Method: jSO}");
            return null;
        }

        return
        [
            .. map.Entries.Select(entry => new RowFilter(entry.Written, given.Reader.Text(entry.Value, entry.Written) ?? "", entry.At)),
        ];
    }

    private static MapNode Write(RowFilter[] filters) =>
        new([.. filters.Select(filter => new Entry(filter.Heading, default, YamlWriter.Text(filter.Cell)))]);
}
