using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Files;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Tables;

/// <summary>The CSV files of a result folder. Every run of the tool writes them, so this path loads no library.</summary>
internal static class ResultTables
{
    /// <summary>About 64 MB. The runs of a larger study are read from the store a second time.</summary>
    private const long MostKeptNumbers = 8_000_000;

    private const int NumbersBesidePosition = 32;

    /// <summary>Writes runs.csv and summary.csv, and returns the cells in study order: by problem, then algorithm.</summary>
    /// <param name="onFailure">Is told of each file that cannot be replaced. The other is written all the same.</param>
    public static IReadOnlyList<CellSummary> Write(StudyResults results, string folder, Action<string> onFailure)
    {
        // The columns of runs.csv depend on all the runs, so these are summed up first.
        List<CellSummary> cells = [];
        List<IReadOnlyList<RunRecord>> kept = [];
        long numbers = 0;
        for (int p = 0; p < results.Problems.Count; p++)
        {
            for (int a = 0; a < results.Algorithms.Count; a++)
            {
                IReadOnlyList<RunRecord> runs = results.LoadWithoutHistories(p, a);
                cells.Add(CellSummary.Of(results, p, a, runs));
                numbers += (long)runs.Count * (results.Problems[p].Dimension + NumbersBesidePosition);
                if (numbers <= MostKeptNumbers || cells.Count == 1)
                {
                    kept.Add(runs);
                }
            }
        }

        IReadOnlyList<RunRecord> RunsOf(int cell) =>
            cell < kept.Count ? kept[cell] : results.LoadWithoutHistories(cells[cell].Problem, cells[cell].Algorithm);

        var sweeps = new SweepColumns(results);
        Save(Path.Combine(folder, "runs.csv"), output => new RunsCsv(results, sweeps, cells).Write(RunsOf, output), onFailure);
        Save(Path.Combine(folder, "summary.csv"), output => SummaryCsv.Write(results, sweeps, cells, output), onFailure);
        if (results.Problems.Any(problem => problem.KeepsBests))
        {
            Save(Path.Combine(folder, "bests.csv"), output => PointsCsv.WriteBests(results, output), onFailure);
        }

        if (results.Problems.Any(problem => problem.Objectives > 1))
        {
            Save(Path.Combine(folder, "fronts.csv"), output => PointsCsv.WriteFronts(results, output), onFailure);
        }

        return cells;
    }

    private static void Save(string path, Action<TextWriter> write, Action<string> onFailure)
    {
        try
        {
            AtomicFile.Write(path, write);
        }
        catch (HeldFileException held)
        {
            onFailure(held.Message);
        }
    }
}
