using Microsoft.Data.Sqlite;
using PsoPlug.Analysis.Files;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Experiments.Storage.Tables;

namespace PsoPlug.Experiments.Storage;

/// <summary>A folder of results. One process at a time may write to it.</summary>
internal sealed class ResultFolder(string path)
{
    public const string ResolvedStudy = "resolved.yaml";

    private const string WhichFolder = "Give the folder that 'psoplug run' wrote to, or join shards with 'psoplug merge'.";

    public string Path { get; } = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(path));

    public string Shown => Paths.Show(Path);

    public bool HasStore => File.Exists(StorePath);

    public string StorePath => PathOf(Paths.StoreFileName);

    public IEnumerable<ResultFolder> Shards => Paths.Folders(PathOf("shards")).Select(folder => new ResultFolder(folder));

    public string PathOf(params string[] parts) => System.IO.Path.Combine([Path, .. parts]);

    /// <summary>The operating system releases the lock however the process ends.</summary>
    public IDisposable Lock()
    {
        FileStream held = LockIfOffered();
        if (!FileLocks.AreOffered(held))
        {
            held.Dispose();
            throw StoreErrors.NoLocks(Path);
        }

        AtomicFile.RemoveLeftovers(Path);
        return held;
    }

    /// <summary>For a reader: refuses a folder that a process is running into, as far as locks can tell. Null if it is read-only.</summary>
    public IDisposable? LockIfWritable()
    {
        try
        {
            return LockIfOffered();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public T Read<T>(Func<Store, T> read)
    {
        if (!HasStore)
        {
            throw new UserException($"{Shown} holds no results.db. {WhichFolder}");
        }

        return Guarded(() =>
        {
            using Database database = StoreFile.OpenToRead(StorePath);
            Manifest manifest = ManifestIn(database) ?? throw new UserException($"{Shown} holds no study yet. {WhichFolder}");
            using var store = new Store(database, manifest);
            return read(store);
        });
    }

    /// <summary>The stored manifest, if there is one. It checks the store, and changes nothing.</summary>
    public Manifest? ReadManifest() => Inspect(checkRows: false);

    /// <summary>Makes the manifest the folder's study, unless the folder is another study's. The caller holds the lock.</summary>
    /// <param name="manifest">The study.</param>
    /// <param name="work">What to do with the store.</param>
    /// <param name="import">Runs in the same transaction as the change of manifest, before it.</param>
    public T Write<T>(Manifest manifest, Func<Store, T> work, Action<Database>? import = null)
    {
        RefuseStrayFiles();
        Manifest? previous = Inspect(checkRows: true)?.WithKeysOf(manifest);
        if (previous is not null)
        {
            RefuseIfForeign(manifest, previous);
        }

        return Guarded(() =>
        {
            using Database database = StoreFile.OpenToWrite(StorePath);
            database.Transact(() =>
            {
                import?.Invoke(database);
                ManifestTables.Write(database, manifest);
            });
            AtomicFile.Write(PathOf(ResolvedStudy), file => file.Write(manifest.Resolved));
            using var store = new Store(database, manifest) { Previous = previous };
            return work(store);
        });
    }

    private FileStream LockIfOffered()
    {
        if (File.Exists(Path))
        {
            throw new UserException($"{Shown} is a file, but results need a folder. Give another --out.");
        }

        Directory.CreateDirectory(Path);
        try
        {
            return new FileStream(PathOf(".lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0);
        }
        catch (IOException fault) when (FileLocks.IsHeldElsewhere(fault))
        {
            throw new UserException(
                $"{Shown} is in use by another psoplug process. Wait for that to end, or give each process its own --out."
            );
        }
    }

    private Manifest? Inspect(bool checkRows)
    {
        if (!HasStore)
        {
            return null;
        }

        return Guarded(() =>
        {
            using Database database = StoreFile.OpenToRead(StorePath);
            if (checkRows)
            {
                using var runs = new RunTable(database);
                runs.CheckEveryRow();
            }

            return ManifestIn(database);
        });
    }

    private Manifest? ManifestIn(Database database)
    {
        Manifest? manifest = ManifestTables.Read(database);
        if (manifest is null && StoreFile.LacksItsLog(StorePath))
        {
            throw new UserException(
                $"{Paths.Show(StorePath)} was copied without results.db-wal, which holds its study and latest runs. "
                    + "Copy that file too. If it is gone, delete results.db and the files beside it, and run the study again."
            );
        }

        return manifest;
    }

    private void RefuseStrayFiles()
    {
        string[] outputs = ["runs.csv", "summary.csv", "report.html", ResolvedStudy];
        if (!HasStore && Array.Find(outputs, name => File.Exists(PathOf(name))) is { } stray)
        {
            throw new UserException(
                $"{Shown} has a {stray} but no results.db, so that may be another study's. Give another --out, or empty the folder."
            );
        }
    }

    private void RefuseIfForeign(Manifest manifest, Manifest stored)
    {
        if (stored.Name != manifest.Name)
        {
            throw new UserException(
                $"{Shown} holds the results of the study '{Names.Printable(stored.Name)}', not '{Names.Printable(manifest.Name)}'. "
                    + "Give another --out."
            );
        }

        // An edited or moved study is the same study. While its file is still there, another may only add to it.
        if (stored.File != manifest.File && stored.File != ResolvedStudy && File.Exists(PathOf(stored.File)) && !manifest.Includes(stored))
        {
            throw new UserException(
                $"{Shown} holds the results of {Paths.Show(System.IO.Path.GetFullPath(PathOf(stored.File)))}, "
                    + "a different study with the same name. Give this one another name, or another --out."
            );
        }
    }

    private T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException fault)
        {
            throw StoreErrors.Explain(StorePath, fault);
        }
    }
}
