namespace PsoPlug.Experiments.Storage.Sql;

/// <summary>The one declaration of a column: its name, its type, and the way between a row's value and its cell.</summary>
/// <param name="Set">Called for a cell that is not null.</param>
internal sealed record Column<TRow>(string Name, string SqlType, Func<TRow, object?> Get, Func<TRow, object, TRow> Set)
{
    public static Column<TRow> Whole(string name, Func<TRow, long?> get, Func<TRow, long, TRow> set) =>
        new(name, "INTEGER", row => get(row), (row, cell) => set(row, (long)cell));

    public static Column<TRow> Flag(string name, Func<TRow, bool?> get, Func<TRow, bool, TRow> set) =>
        Whole(name, row => get(row) is { } flag ? Convert.ToInt64(flag) : null, (row, cell) => set(row, cell != 0));

    /// <summary>It has no type, as REAL would store −0 as 0. SQLite stores NaN as null.</summary>
    public static Column<TRow> Number(string name, Func<TRow, double?> get, Func<TRow, double, TRow> set) =>
        new(name, "", row => get(row), (row, cell) => set(row, (double)cell));

    public static Column<TRow> Text(string name, Func<TRow, string?> get, Func<TRow, string, TRow> set) =>
        new(name, "TEXT", get, (row, cell) => set(row, (string)cell));

    public static Column<TRow> Blob(string name, Func<TRow, byte[]?> get, Func<TRow, byte[], TRow> set) =>
        new(name, "BLOB", get, (row, cell) => set(row, (byte[])cell));

    /// <summary>The same column in a table whose rows hold a <typeparamref name="TRow"/> as one part.</summary>
    public Column<TOuter> Within<TOuter>(Func<TOuter, TRow> part, Func<TOuter, TRow, TOuter> withPart) =>
        new(Name, SqlType, row => Get(part(row)), (row, cell) => withPart(row, Set(part(row), cell)));
}
