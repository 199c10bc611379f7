using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>Reads and writes the manifest's rows.</summary>
internal static class ManifestTables
{
    private const string ProblemSide = "problem";
    private const string AlgorithmSide = "algorithm";

    /// <summary>Null for a store that was killed before its first study was written.</summary>
    public static Manifest? Read(Database database)
    {
        if (ManifestColumns.Study.ReadAll(database) is not [Manifest study])
        {
            return null;
        }

        ILookup<string, SweptValue> sweeps = ManifestColumns
            .Sweeps.ReadAll(database)
            .ToLookup(row => row.Side + row.Place, row => new SweptValue(row.Name, row.Value));
        using Statement findKey = database.Prepare("SELECT text FROM settings WHERE id = ?");
        string KeyOf(long id) => (string)findKey.Query([id]).First()[0]!;

        StoredProblem Problem(ProblemRow row) =>
            new(KeyOf(row.Settings), row.Info with { Sweeps = [.. sweeps[ProblemSide + row.Place]] }, row.IsAnimated);

        StoredAlgorithm Algorithm(AlgorithmRow row) =>
            new(KeyOf(row.Settings), row.Info with { Sweeps = [.. sweeps[AlgorithmSide + row.Place]] });

        return study with
        {
            Problems = ManifestColumns.Problems.ReadAll(database).ConvertAll(Problem),
            Algorithms = ManifestColumns.Algorithms.ReadAll(database).ConvertAll(Algorithm),
            Imports = ReadImports(database),
            Summaries = ManifestColumns.Summaries.ReadAll(database),
        };
    }

    public static void Write(Database database, Manifest manifest)
    {
        List<ProblemRow> problems = [];
        List<AlgorithmRow> algorithms = [];
        List<SweepRow> sweeps = [];
        foreach (StoredProblem problem in manifest.Problems)
        {
            foreach (string former in problem.FormerKeys)
            {
                database.Execute("UPDATE OR IGNORE settings SET text = ? WHERE text = ?", problem.Key, former);
            }

            int place = problems.Count;
            problems.Add(new ProblemRow(place, Intern(database, problem.Key), problem.Info, problem.IsAnimated));
            sweeps.AddRange(problem.Info.Sweeps.Select(sweep => new SweepRow(ProblemSide, place, sweep.Name, sweep.Value)));
        }

        foreach (StoredAlgorithm algorithm in manifest.Algorithms)
        {
            int place = algorithms.Count;
            algorithms.Add(new AlgorithmRow(place, Intern(database, algorithm.Key), algorithm.Info));
            sweeps.AddRange(algorithm.Info.Sweeps.Select(sweep => new SweepRow(AlgorithmSide, place, sweep.Name, sweep.Value)));
        }

        ManifestColumns.Study.Replace(database, [manifest]);
        ManifestColumns.Problems.Replace(database, problems);
        ManifestColumns.Algorithms.Replace(database, algorithms);
        ManifestColumns.Sweeps.Replace(database, sweeps);
        ManifestColumns.Imports.Replace(
            database,
            manifest.Imports.SelectMany(cell => cell.Value, (cell, run) => new StoredImport(cell.Key.Problem, cell.Key.Algorithm, run))
        );
        ManifestColumns.Summaries.Replace(database, manifest.Summaries);
    }

    /// <summary>The number by which runs refer to these settings. It adds them if they are new.</summary>
    public static long Intern(Database database, string key)
    {
        database.Execute("INSERT OR IGNORE INTO settings (text) VALUES (?)", key);
        return IdOf(database, key);
    }

    public static long IdOf(Database database, string key) => (long)database.Scalar("SELECT id FROM settings WHERE text = ?", key)!;

    private static Dictionary<(int, int), ImportedRuns> ReadImports(Database database)
    {
        Dictionary<(int, int), ImportedRuns> cells = [];
        foreach ((int problem, int algorithm, RunRecord run) in ManifestColumns.Imports.Stream(database))
        {
            cells.TryAdd((problem, algorithm), []);
            cells[(problem, algorithm)].Add(run);
        }

        return cells;
    }
}
