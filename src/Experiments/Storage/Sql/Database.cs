using Microsoft.Data.Sqlite;

namespace PsoPlug.Experiments.Storage.Sql;

/// <summary>A connection to an SQLite file.</summary>
internal sealed class Database : IDisposable
{
    private readonly SqliteConnection _connection;

    /// <param name="path">The file to open.</param>
    /// <param name="mode">Whether to write or create it.</param>
    /// <param name="patience">How long to wait for another process's lock.</param>
    public Database(string path, SqliteOpenMode mode, TimeSpan patience)
    {
        if (SqliteLibrary.Load() is { } fault)
        {
            throw new UserException(fault, ExitCode.Failed);
        }

        Path = path;
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = mode,
            Pooling = false,
        };
        _connection = new SqliteConnection(settings.ToString());
        _connection.Open();
        WaitForLocks(patience);
    }

    /// <summary>The store that messages name, also where a copy of it is open.</summary>
    public string Path { get; init; }

    /// <summary>A folder that is deleted when the connection closes.</summary>
    public DirectoryInfo? TemporaryFolder { get; init; }

    public SQLitePCL.sqlite3 Handle => _connection.Handle!;

    public void WaitForLocks(TimeSpan patience) => SQLitePCL.raw.sqlite3_busy_timeout(Handle, (int)patience.TotalMilliseconds);

    public Statement Prepare(string sql) => new(Handle, sql);

    /// <summary>For several statements without parameters.</summary>
    public void ExecuteAll(string sql) => SqliteException.ThrowExceptionForRC(SQLitePCL.raw.sqlite3_exec(Handle, sql), Handle);

    public void Execute(string sql, params object?[] arguments)
    {
        using Statement statement = Prepare(sql);
        statement.Execute(arguments);
    }

    public IEnumerable<object?[]> Query(string sql, params object?[] arguments)
    {
        using Statement statement = Prepare(sql);
        foreach (object?[] row in statement.Query(arguments))
        {
            yield return row;
        }
    }

    public object? Scalar(string sql, params object?[] arguments) => Query(sql, arguments).FirstOrDefault()?[0];

    public void Transact(Action work)
    {
        ExecuteAll("BEGIN IMMEDIATE");
        try
        {
            work();
            ExecuteAll("COMMIT");
        }
        catch when (SQLitePCL.raw.sqlite3_get_autocommit(Handle) == 0)
        {
            ExecuteAll("ROLLBACK");
            throw;
        }
    }

    public void Dispose()
    {
        _connection.Dispose();
        if (TemporaryFolder is { Exists: true })
        {
            TemporaryFolder.Delete(recursive: true);
        }
    }
}
