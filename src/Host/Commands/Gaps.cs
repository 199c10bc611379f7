using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;

namespace PsoPlug.Host.Commands;

/// <summary>Tells the user which runs a store lacks.</summary>
internal static class Gaps
{
    private const int MostCells = 20;

    public static string Counts(RunCounts counts) =>
        $"runs: {counts.Done} done, {counts.Failed} failed, {counts.Missing} missing, of {counts.Total}";

    /// <summary>Names the runs that failed or are missing, and returns an exit code.</summary>
    public static int Print(Store store)
    {
        RunCounts counts = store.Count();
        Console.WriteLine(Counts(counts));
        List<StoredAlgorithm> algorithms = store.Manifest.OwnAlgorithms;
        List<IGrouping<(int Problem, int Algorithm), RunId>> cells = [.. counts.Pending.GroupBy(run => (run.Problem, run.Algorithm))];
        foreach (IGrouping<(int Problem, int Algorithm), RunId> cell in cells.Take(MostCells))
        {
            string names = $"{store.Manifest.Problems[cell.Key.Problem].Info.Label} / {algorithms[cell.Key.Algorithm].Info.Label}";
            Console.WriteLine(Names.Printable($"  to do: {names} / runs {Ranges(cell)}", longest: 300));
        }

        if (cells.Count > MostCells)
        {
            Console.WriteLine($"  and runs in {cells.Count - MostCells:N0} more cells; summary.csv counts them");
        }

        return counts.Done == counts.Total ? ExitCode.Done : ExitCode.Failed;
    }

    /// <summary>Consecutive runs are equally far from their place in the list.</summary>
    private static string Ranges(IEnumerable<RunId> runs)
    {
        IEnumerable<int[]> ranges = runs.Index().GroupBy(
            each => each.Item.Run - each.Index,
            each => each.Item.Run,
            (_, range) => range.ToArray()
        );
        return string.Join(", ", ranges.Select(range => range.Length == 1 ? $"{range[0]}" : $"{range[0]}-{range[^1]}"));
    }
}
