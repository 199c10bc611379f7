namespace PsoPlug.Experiments.Storage.Sql;

/// <summary>A table's name and columns, from which its SQL is made.</summary>
/// <param name="constraint">Such as its primary key.</param>
internal class Table(string name, (string Name, string SqlType)[] columns, string? constraint = null)
{
    public string Name => name;

    public string InsertSql =>
        $"INSERT OR REPLACE INTO {name} ({ColumnNames}) VALUES ({string.Join(", ", Array.ConvertAll(columns, _ => "?"))})";

    public string SelectSql => $"SELECT {ColumnNames} FROM {name}";

    private string ColumnNames => string.Join(", ", Array.ConvertAll(columns, column => column.Name));

    public void Create(Database database)
    {
        List<string> parts = [.. Array.ConvertAll(columns, column => $"{column.Name} {column.SqlType}")];
        if (constraint is not null)
        {
            parts.Add(constraint);
        }

        database.ExecuteAll($"CREATE TABLE IF NOT EXISTS {name} ({string.Join(", ", parts)})");
    }

    /// <summary>Creates the table or adds the columns that it lacks, whose cells are then null.</summary>
    public void Complete(Database database)
    {
        Create(database);
        HashSet<object?> present = [.. database.Query("SELECT name FROM pragma_table_info(?)", name).Select(row => row[0])];
        foreach ((string column, string type) in columns)
        {
            if (!present.Contains(column))
            {
                database.ExecuteAll($"ALTER TABLE {name} ADD COLUMN {column} {type}");
            }
        }
    }
}

/// <summary>A table that is written and read whole.</summary>
/// <param name="blank">A row before any cell is set.</param>
internal sealed class Table<TRow>(string name, TRow blank, params Column<TRow>[] columns)
    : Table(name, Array.ConvertAll(columns, column => (column.Name, column.SqlType)))
{
    public void Replace(Database database, IEnumerable<TRow> rows)
    {
        database.ExecuteAll($"DELETE FROM {Name}");
        using Statement insert = database.Prepare(InsertSql);
        foreach (TRow row in rows)
        {
            insert.Execute(Array.ConvertAll(columns, column => column.Get(row)));
        }
    }

    public List<TRow> ReadAll(Database database) => [.. Stream(database)];

    /// <summary>In the order in which they were written.</summary>
    public IEnumerable<TRow> Stream(Database database)
    {
        foreach (object?[] cells in database.Query($"{SelectSql} ORDER BY rowid"))
        {
            TRow row = blank;
            for (int i = 0; i < columns.Length; i++)
            {
                if (cells[i] is { } cell)
                {
                    row = columns[i].Set(row, cell);
                }
            }

            yield return row;
        }
    }
}
