using Microsoft.Data.Sqlite;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Experiments.Storage.Tables;

namespace PsoPlug.Experiments.Storage;

/// <summary>
/// Opens a results.db. It has a rollback journal, which needs only file locks, and not SQLite's write-ahead log, whose shared
/// memory does not work between the machines of a cluster.
/// </summary>
internal static class StoreFile
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>A reader holds up commits while it checks the store, and a study must not fail for that.</summary>
    private static readonly TimeSpan PatienceOfCommits = TimeSpan.FromMinutes(10);

    private static readonly string[] Companions = ["-journal", "-wal"];

    /// <summary>It changes nothing but to roll back what a killed process left. The database has the current format.</summary>
    public static Database OpenToRead(string path)
    {
        StoreHeader header = StoreHeader.Read(path);
        Database? inPlace = header.UsesWriteAheadLog || !header.CanBeLocked ? null : TryOpenInPlace(path);
        return inPlace ?? OpenMigratedCopy(path);
    }

    /// <summary>The file must have passed <see cref="OpenToRead"/>, or not exist.</summary>
    public static Database OpenToWrite(string path)
    {
        if (!File.Exists(path))
        {
            Create(path);
        }

        return Prepared(new Database(path, SqliteOpenMode.ReadWrite, Patience), database =>
        {
            // With this journal, SQLite promises a sound file after a power cut only from FULL on.
            database.ExecuteAll("PRAGMA journal_mode = DELETE; PRAGMA synchronous = FULL");
            Migrations.Apply(database);
            database.WaitForLocks(PatienceOfCommits);
        });
    }

    /// <summary>The first release kept its latest changes in a second file while it ran, and after a kill.</summary>
    public static bool LacksItsLog(string path) => StoreHeader.Read(path).UsesWriteAheadLog && !File.Exists(path + "-wal");

    /// <summary>Null for an older format, and where a journal cannot be rolled back because the folder is read-only.</summary>
    private static Database? TryOpenInPlace(string path)
    {
        SqliteOpenMode mode = File.Exists(path + "-journal") ? SqliteOpenMode.ReadWrite : SqliteOpenMode.ReadOnly;
        try
        {
            Database database = Prepared(new Database(path, mode, Patience), CheckPages);
            if (Migrations.FormatOf(database) == Migrations.CurrentFormat)
            {
                return database;
            }

            database.Dispose();
            return null;
        }
        catch (SqliteException fault) when (fault.SqliteErrorCode is SQLitePCL.raw.SQLITE_READONLY or SQLitePCL.raw.SQLITE_CANTOPEN)
        {
            return null;
        }
    }

    /// <summary>So that the folder may be read-only, and an older tool can still open it.</summary>
    private static Database OpenMigratedCopy(string path)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("psoplug-store-");
        string copy = Path.Combine(folder.FullName, Paths.StoreFileName);
        try
        {
            foreach (string ending in Companions.Prepend("").Where(ending => File.Exists(path + ending)))
            {
                // By content, as File.Copy would keep a read-only file so.
                using var from = new FileStream(path + ending, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
                using FileStream to = File.Create(copy + ending);
                from.CopyTo(to);
            }
        }
        catch
        {
            folder.Delete(recursive: true);
            throw;
        }

        return Prepared(new Database(copy, SqliteOpenMode.ReadWrite, Patience) { Path = path, TemporaryFolder = folder }, database =>
        {
            CheckPages(database);
            database.ExecuteAll("PRAGMA synchronous = OFF");
            Migrations.Apply(database);
        });
    }

    /// <summary>It is made under another name, so that a kill never leaves half a store.</summary>
    private static void Create(string path)
    {
        string draft = path + ".new";
        Array.ForEach([draft, path + "-wal", path + "-shm", path + "-journal"], File.Delete);
        using (var fresh = new Database(draft, SqliteOpenMode.ReadWriteCreate, Patience))
        {
            fresh.ExecuteAll("PRAGMA page_size = 16384; PRAGMA journal_mode = MEMORY");
            fresh.Transact(() =>
            {
                fresh.ExecuteAll($"PRAGMA application_id = {StoreHeader.ApplicationId}; PRAGMA user_version = {Migrations.CurrentFormat}");
                Array.ForEach(Migrations.AllTables, table => table.Create(fresh));
            });
        }

        File.Move(draft, path);
    }

    private static void CheckPages(Database database)
    {
        if (database.Scalar("PRAGMA quick_check(1)") is string verdict and not "ok")
        {
            throw StoreErrors.Damaged(database.Path, verdict);
        }
    }

    /// <summary>Closes the database if its preparation fails.</summary>
    private static Database Prepared(Database database, Action<Database> prepare)
    {
        try
        {
            prepare(database);
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }
}
