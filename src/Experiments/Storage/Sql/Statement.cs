using Microsoft.Data.Sqlite;
using SQLitePCL;
using static SQLitePCL.raw;

namespace PsoPlug.Experiments.Storage.Sql;

/// <summary>
/// A prepared statement. A cell is a long, a double, a string, bytes or null. It calls SQLite directly, as the ADO.NET layer
/// would cost more than a short run.
/// </summary>
internal sealed class Statement : IDisposable
{
    private readonly sqlite3 _connection;
    private readonly sqlite3_stmt _statement;

    public Statement(sqlite3 connection, string sql)
    {
        _connection = connection;
        SqliteException.ThrowExceptionForRC(sqlite3_prepare_v2(connection, sql, out _statement), connection);
    }

    public void Execute(object?[] arguments)
    {
        Bind(arguments);
        Step();
    }

    public IEnumerable<object?[]> Query(object?[] arguments)
    {
        Bind(arguments);
        try
        {
            while (Step())
            {
                yield return ReadRow();
            }
        }
        finally
        {
            // A statement that is left part-way would hold its lock.
            sqlite3_reset(_statement);
        }
    }

    public void Dispose() => _statement.Dispose();

    private void Bind(object?[] cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            int code = cells[i] switch
            {
                null => sqlite3_bind_null(_statement, i + 1),
                long whole => sqlite3_bind_int64(_statement, i + 1, whole),
                int whole => sqlite3_bind_int64(_statement, i + 1, whole),
                double number => sqlite3_bind_double(_statement, i + 1, number),
                string text => sqlite3_bind_text(_statement, i + 1, text),
                byte[] bytes => sqlite3_bind_blob(_statement, i + 1, bytes),
                _ => throw new ArgumentException($"A cell cannot hold a {cells[i]!.GetType().Name}.", nameof(cells)),
            };
            SqliteException.ThrowExceptionForRC(code, _connection);
        }
    }

    private bool Step()
    {
        if (sqlite3_step(_statement) == SQLITE_ROW)
        {
            return true;
        }

        SqliteException.ThrowExceptionForRC(sqlite3_reset(_statement), _connection);
        return false;
    }

    private object?[] ReadRow()
    {
        object?[] cells = new object?[sqlite3_column_count(_statement)];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = sqlite3_column_type(_statement, i) switch
            {
                SQLITE_INTEGER => sqlite3_column_int64(_statement, i),
                SQLITE_FLOAT => sqlite3_column_double(_statement, i),
                SQLITE_TEXT => sqlite3_column_text(_statement, i).utf8_to_string(),
                SQLITE_BLOB => sqlite3_column_blob(_statement, i).ToArray(),
                _ => null,
            };
        }

        return cells;
    }
}
