using PsoPlug.Analysis.Fronts;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Storage;

internal sealed record FinishedRun(RunId Id, RunRecord Record);

/// <summary>The runs in a results.db, addressed by their places in its manifest. Its maker closes the database.</summary>
internal sealed class Store : IDisposable
{
    private const string RunsOfFunction = "runs WHERE problem IN (SELECT id FROM settings WHERE instr(text, ?) > 0)";

    private readonly Database _database;
    private readonly RunTable _runs;
    private readonly List<long> _problemIds;
    private readonly List<long> _ownAlgorithmIds;

    public Store(Database database, Manifest manifest)
    {
        _database = database;
        _runs = new RunTable(database);
        Manifest = manifest;
        _problemIds = manifest.Problems.ConvertAll(problem => ManifestTables.IdOf(database, problem.Key));
        _ownAlgorithmIds = manifest.OwnAlgorithms.ConvertAll(algorithm => ManifestTables.IdOf(database, algorithm.Key));
    }

    public Manifest Manifest { get; }

    /// <summary>For a store that is being written, the study that it showed before.</summary>
    public Manifest? Previous { get; init; }

    public StudyResults Results
    {
        get
        {
            List<long> algorithmIds = Manifest.Algorithms.ConvertAll(algorithm => ManifestTables.IdOf(_database, algorithm.Key));
            ProblemInfo[] problems = [.. Manifest.Problems.Select((_, place) => Settled(place))];

            IEnumerable<RunRecord> StreamCell(int problem, int algorithm) =>
                Manifest.Algorithms[algorithm].Info.ImportedFrom is null
                    ? Stream(problem, algorithmIds[algorithm]).Select(run => FrontScores.Judge(problems[problem], run))
                    : Manifest.Imports.GetValueOrDefault((problem, algorithm)) ?? [];

            return new StudyResults(
                Manifest.Name,
                problems,
                Manifest.Algorithms.ConvertAll(algorithm => algorithm.Info),
                Manifest.Baseline,
                Manifest.Resolved,
                Manifest.Version,
                (problem, algorithm) =>
                    Manifest.Imports.GetValueOrDefault((problem, algorithm))
                    ?? (IReadOnlyList<RunRecord>)[.. StreamCell(problem, algorithm)]
            )
            {
                StreamCell = StreamCell,
                Floor = Manifest.Floor,
                Proposed = Manifest.Proposed,
                Test = Manifest.Test,
                Figures = Manifest.Figures,
                Summaries = Manifest.Summaries.ToDictionary(each => (each.Problem, each.Algorithm), each => each.Summary),
            };
        }
    }

    public RunRecord? Find(RunId run) => _runs.Find(_problemIds[run.Problem], _ownAlgorithmIds[run.Algorithm], run.Run);

    /// <summary>The oldest finished run on a problem, even one of an algorithm that the study no longer has.</summary>
    public RunRecord? FindAnyFinished(int problem)
    {
        const string Sql = "SELECT algorithm, run FROM runs WHERE problem = ? AND failure IS NULL ORDER BY rowid LIMIT 1";
        return _database.Query(Sql, _problemIds[problem]).FirstOrDefault() is [long algorithm, long run]
            ? _runs.Find(_problemIds[problem], algorithm, (int)run)
            : null;
    }

    public void Save(List<FinishedRun> batch) =>
        _database.Transact(() =>
        {
            foreach (FinishedRun run in batch)
            {
                _runs.Insert(_problemIds[run.Id.Problem], _ownAlgorithmIds[run.Id.Algorithm], run.Record);
            }
        });

    /// <summary>Drops the runs of the manifest's problems and algorithms, all at once, so that old and new runs never mix.</summary>
    /// <param name="functionKeys">Functions that may have changed unseen. Their superseded runs go too, or they could come back.</param>
    public void ForgetRuns(IEnumerable<string> functionKeys) =>
        _database.Transact(() =>
        {
            _database.Execute(
                "DELETE FROM runs WHERE problem IN (SELECT settings FROM problems) AND algorithm IN (SELECT settings FROM algorithms)"
            );
            foreach (string key in functionKeys)
            {
                _database.Execute($"DELETE FROM {RunsOfFunction}", key);
            }
        });

    /// <summary>Whether any problem with this objective or constraint has a run, superseded or not.</summary>
    public bool HasRunsOf(string functionKey) =>
        _database.Scalar($"SELECT 1 FROM {RunsOfFunction} AND failure IS NULL", functionKey) is not null;

    /// <summary>The keys of the problems and algorithms that have a finished run.</summary>
    public HashSet<string> KeysWithRuns()
    {
        const string Sql = """
            SELECT text FROM settings
            WHERE id IN (SELECT problem FROM runs WHERE failure IS NULL) OR id IN (SELECT algorithm FROM runs WHERE failure IS NULL)
            """;
        return [.. _database.Query(Sql).Select(row => (string)row[0]!)];
    }

    public RunCounts Count() => new RunCounter(Manifest.Problems, _problemIds, _ownAlgorithmIds).Count(_database);

    public void Dispose() => _runs.Dispose();

    /// <summary>A problem with what only the runs of all its algorithms can tell.</summary>
    private ProblemInfo Settled(int problem) =>
        FrontScores.Settle(Manifest.Problems[problem].Info, _ownAlgorithmIds.SelectMany(algorithm => Stream(problem, algorithm)));

    /// <summary>A film stays in the store when <c>animate</c> is taken out of the study, but is not shown.</summary>
    private IEnumerable<RunRecord> Stream(int place, long algorithmId)
    {
        StoredProblem problem = Manifest.Problems[place];
        foreach (RunRecord run in _runs.Select(_problemIds[place], algorithmId, 1, problem.Info.Runs))
        {
            yield return run.Film is null || problem.IsAnimated ? run : run with { Film = null };
        }
    }
}
