using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Storage.Sql;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>Reads and writes rows of the runs table. A problem or algorithm is the number of its row in the settings table.</summary>
internal sealed class RunTable(Database database) : IDisposable
{
    /// <summary>The cells before the run's own.</summary>
    private const int Head = 3;

    public static readonly Table Definition = new(
        "runs",
        [
            ("problem", "INTEGER"),
            ("algorithm", "INTEGER"),
            ("checksum", "INTEGER"),
            .. Array.ConvertAll(RunColumns.All, each => (each.Column.Name, each.Column.SqlType)),
        ],
        "PRIMARY KEY (problem, algorithm, run)"
    );

    /// <summary>What a run is where its cells are null.</summary>
    private static readonly RunRecord Blank = new()
    {
        Run = 0,
        Seed = 0,
        Violation = double.NaN,
        Seconds = double.NaN,
    };

    private Statement? _insert;
    private Statement? _select;

    private Database Database => database;

    public void Insert(long problem, long algorithm, RunRecord run)
    {
        object?[] cells = new object?[Head + RunColumns.All.Length];
        for (int i = 0; i < RunColumns.All.Length; i++)
        {
            cells[Head + i] = RunColumns.All[i].Column.Get(run);
        }

        cells[0] = problem;
        cells[1] = algorithm;
        cells[2] = (long)RunChecksum.OfRow(cells.AsSpan(Head));
        _insert ??= database.Prepare(Definition.InsertSql);
        _insert.Execute(cells);
    }

    /// <summary>The rows are read as they are asked for, so finish with one selection before the next.</summary>
    public IEnumerable<RunRecord> Select(long problem, long algorithm, int firstRun, int lastRun)
    {
        _select ??= database.Prepare($"{Definition.SelectSql} WHERE problem = ? AND algorithm = ? AND run BETWEEN ? AND ? ORDER BY run");
        return _select.Query([problem, algorithm, firstRun, lastRun]).Select(Read);
    }

    public RunRecord? Find(long problem, long algorithm, int run) => Select(problem, algorithm, run, run).FirstOrDefault();

    /// <summary>Copies every row, superseded or not, that the target lacks. They are checked, but not decoded.</summary>
    /// <param name="ids">The target's number for each of this store's settings.</param>
    /// <param name="onKnown">Gets each run that the target has too, with this store's numbers of its problem and algorithm.</param>
    public void CopyTo(RunTable target, Dictionary<long, long> ids, Action<long, long, RunRecord> onKnown)
    {
        using Statement insert = target.Database.Prepare(Definition.InsertSql.Replace("OR REPLACE", "OR IGNORE", StringComparison.Ordinal));
        foreach (object?[] cells in database.Query(Definition.SelectSql))
        {
            Check(cells);
            long problem = (long)cells[0]!;
            long algorithm = (long)cells[1]!;
            cells[0] = ids[problem];
            cells[1] = ids[algorithm];
            insert.Execute(cells);
            if (SQLitePCL.raw.sqlite3_changes(target.Database.Handle) == 0)
            {
                onKnown(problem, algorithm, Read(cells));
            }
        }
    }

    public void CheckEveryRow()
    {
        foreach (object?[] cells in database.Query(Definition.SelectSql))
        {
            Check(cells);
        }
    }

    public void Dispose()
    {
        _insert?.Dispose();
        _select?.Dispose();
    }

    private void Check(object?[] cells)
    {
        if (cells[2] is not long checksum || checksum != RunChecksum.OfRow(cells.AsSpan(Head)))
        {
            throw StoreErrors.Damaged(database.Path, $"a row for run {cells[Head]} does not match its checksum");
        }
    }

    private RunRecord Read(object?[] cells)
    {
        Check(cells);
        RunRecord run = Blank;
        for (int i = 0; i < RunColumns.All.Length; i++)
        {
            if (cells[Head + i] is { } cell)
            {
                run = RunColumns.All[i].Column.Set(run, cell);
            }
        }

        return run;
    }
}
