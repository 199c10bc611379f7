using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Experiments.Storage.Tables;

namespace PsoPlug.Experiments.Storage;

/// <summary>Joins stores in one transaction, so that a refused merge changes nothing.</summary>
internal static class Merger
{
    /// <summary>The stores in these folders and in their shards folders.</summary>
    public static List<ResultFolder> FindStores(IEnumerable<ResultFolder> folders) =>
        [.. folders.SelectMany(folder => folder.Shards.Prepend(folder)).Where(folder => folder.HasStore).DistinctBy(folder => folder.Path)];

    /// <summary>The target takes the given manifest, or else the sources' newest. The caller holds the target's lock.</summary>
    public static T Merge<T>(List<ResultFolder> sources, ResultFolder target, Manifest? manifest, Func<Store, T> afterwards)
    {
        manifest ??= Newest(sources, target);
        List<ResultFolder> others = sources.FindAll(source => source.Path != target.Path);
        return target.Write(
            manifest,
            store =>
            {
                foreach (ResultFolder source in others)
                {
                    Snapshot.CopySources(source, target);
                    new RecordsFolder(source.Path).CopyTablesTo(new RecordsFolder(target.Path));
                    if (Path.GetDirectoryName(source.Path) == target.PathOf("shards"))
                    {
                        // Its runs now count in the target.
                        ProgressFile.Delete(source);
                    }
                }

                return afterwards(store);
            },
            database => others.ForEach(source => Import(source, database, manifest.Name))
        );
    }

    private static Manifest Newest(List<ResultFolder> sources, ResultFolder target)
    {
        List<(ResultFolder Folder, Manifest Manifest)> studies = [];
        foreach (ResultFolder source in sources)
        {
            if (source.ReadManifest() is { } manifest)
            {
                studies.Add((source, manifest));
            }
        }

        if (studies.Count == 0)
        {
            throw new UserException("None of these stores holds a study yet. Run the shards first.");
        }

        // A store of another study is refused when its turn comes.
        string name = studies[0].Manifest.Name;
        studies.RemoveAll(study => study.Manifest.Name != name);
        (ResultFolder from, Manifest newest) = studies.MaxBy(study => study.Manifest.Written);
        if (studies.Exists(study => !newest.Includes(study.Manifest) || !study.Manifest.Includes(newest)))
        {
            Console.Error.WriteLine(
                $"warning: The stores hold different versions of the study. The tables show the newest, from {from.Shown}."
            );
        }

        return newest with
        {
            File = target.ReadManifest()?.File ?? Paths.Relative(target.Path, from.PathOf(newest.File)),
        };
    }

    private static void Import(ResultFolder source, Database target, string name)
    {
        using IDisposable? idle = source.LockIfWritable();
        if (source.ReadManifest() is not { } manifest)
        {
            return;
        }

        if (manifest.Name != name)
        {
            throw new UserException(
                $"{source.Shown} holds the study '{Names.Printable(manifest.Name)}', not '{Names.Printable(name)}'. "
                    + "Merge the stores of one study."
            );
        }

        using Database from = StoreFile.OpenToRead(source.StorePath);
        using var incoming = new RunTable(from);
        using var stored = new RunTable(target);
        Dictionary<long, long> ids = from.Query("SELECT id, text FROM settings")
            .ToDictionary(row => (long)row[0]!, row => ManifestTables.Intern(target, (string)row[1]!));
        void Reconcile(long problem, long algorithm, RunRecord run)
        {
            RunRecord known = stored.Find(ids[problem], ids[algorithm], run.Run)!;
            if (known.Failure is null && run.Failure is null && RunChecksum.OfResult(known) != RunChecksum.OfResult(run))
            {
                string cell = $"{LabelOf(from, "problems", problem)} / {LabelOf(from, "algorithms", algorithm)}";
                throw Conflict(cell, source, run, known);
            }

            if (TellsMore(run, known))
            {
                stored.Insert(ids[problem], ids[algorithm], run);
            }
        }

        incoming.CopyTo(stored, ids, Reconcile);
    }

    private static bool TellsMore(RunRecord run, RunRecord known)
    {
        if (run.Failure is not null || known.Failure is not null)
        {
            return run.Failure is null;
        }

        if ((run.Film is null) != (known.Film is null))
        {
            return run.Film is not null;
        }

        if (run.Rechecks != known.Rechecks)
        {
            return run.Rechecks is not null;
        }

        return run.Milestones is not null && known.Milestones is null;
    }

    private static string LabelOf(Database database, string table, long id) =>
        database.Scalar($"SELECT label FROM {table} WHERE settings = ?", id) as string ?? "superseded settings";

    private static UserException Conflict(string cell, ResultFolder source, RunRecord run, RunRecord known) =>
        new(
            $"Conflict: {cell} / run {run.Run} has the best value {Numbers.Exact(run.Best)} in {source.Shown}, "
                + $"and a different result, with {Numbers.Exact(known.Best)}, in another store. Nothing was merged. "
                + "A seconds budget or a component that does not repeat (see 'psoplug check') can cause this; leave one of the stores out."
        );
}
