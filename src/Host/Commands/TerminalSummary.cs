using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Host.Commands;

/// <summary>The results as the terminal shows them: a row for each problem and algorithm, then the best points.</summary>
internal static class TerminalSummary
{
    private const int MostRows = 100;
    private const int MostBestPoints = 10;
    private const int MostCoordinates = 200;

    public static void Print(StudyResults results, IReadOnlyList<CellSummary> cells)
    {
        List<string[]> rows =
        [
            ["problem", "algorithm", "runs", "mean", "deviation", "median", "median error", "success"],
            .. cells
                .Take(MostRows)
                .Where(cell => results.Problems[cell.Problem].AuditKind != AuditKind.Blind)
                .Select(cell => Row(results, cell)),
        ];
        TextTable.Write(Console.Out, rows, textColumns: 2);
        if (cells.Count > MostRows)
        {
            Console.WriteLine($"… and {cells.Count - MostRows:N0} more rows in summary.csv");
        }

        if (results.Problems.Any(problem => problem.Objectives > 1))
        {
            IEnumerable<string?> scores = results.Problems.Select(problem => problem.ScoreName).Distinct();
            Console.WriteLine($"The values are each front's {string.Join(" or ", scores)}. The fronts are in fronts.csv.");
        }
        else if (results.IsSingleRun)
        {
            PrintOnlyRun(results);
        }

        PrintBestPoints(results, cells);
    }

    /// <summary>A position on one line, or its start if it would flood the terminal.</summary>
    public static string Abridged(IEnumerable<string> coordinates, int count, string whereToLook) =>
        count <= MostCoordinates
            ? string.Join(' ', coordinates)
            : $"{string.Join(' ', coordinates.Take(5))} … ({count:N0} coordinates{whereToLook})";

    private static string[] Row(StudyResults results, CellSummary cell)
    {
        string failed = cell.Failed > 0 ? $" +{cell.Failed} failed" : "";
        string infeasible = cell.Infeasible > 0 ? $" ({cell.Infeasible} {(cell.HasViolation ? "infeasible" : "gave no number")})" : "";
        double? mean = cell.Feasible > 0 ? cell.Mean : null;
        double? deviation = cell.Feasible > 1 ? cell.Deviation : null;
        string meanText = Known(mean);
        double? median = cell.Feasible > 0 ? cell.Median : null;

        // A suite's values are mostly its instances' offsets, and an import may have no values at all.
        bool hasOffsets = results.Problems[cell.Problem].FunctionId is not null || cell.HasSeveralOptima;
        if ((hasOffsets || mean is double.NaN) && cell.Error is { } errors)
        {
            meanText = $"error {Known(errors.Mean)}";
            deviation = cell.Feasible > 1 ? errors.Deviation : null;
            median = null;
        }

        string Known(double? value) => Numbers.Short(cell.IsImported && value is double.NaN ? null : value);

        return
        [
            results.Problems[cell.Problem].Label,
            results.Algorithms[cell.Algorithm].MarkedLabel,
            $"{cell.Runs}{failed}{infeasible}",
            meanText,
            Known(deviation),
            Known(median),
            Known(cell.MedianError),
            cell.SuccessRate is { } rate ? $"{100 * rate:0.#}%" : "-",
        ];
    }

    /// <summary>Programs read these lines.</summary>
    private static void PrintOnlyRun(StudyResults results)
    {
        if (results.LoadCell(0, 0) is not [{ Failure: null } run])
        {
            return;
        }

        Console.WriteLine($"\nbest: {Numbers.Exact(run.Seen?.Best ?? run.Best)}\nposition: {Position(results.Problems[0], run.Position)}");
        if (run.Seen is not null)
        {
            Console.WriteLine($"{Names.Printable(results.Problems[0].Measure ?? "true value")}: {Numbers.Exact(run.Best)}");
        }

        if (run.Violation > 0)
        {
            string broken = run.OutsideBox == true ? "bounds" : "constraints";
            Console.WriteLine($"infeasible: it breaks the {broken} by {Numbers.Exact(run.Violation)}");
        }
    }

    private static string Position(ProblemInfo problem, double[] position)
    {
        IEnumerable<string> words = position.Select((x, d) => problem.Variables.ElementAtOrDefault(d)?.WordOf(x) ?? Numbers.Exact(x));
        return Names.Printable(Abridged(words, position.Length, "; runs.csv has them all"), int.MaxValue);
    }

    /// <summary>Where they say more than a bare position: with the variables' names, or the constraints' values.</summary>
    private static void PrintBestPoints(StudyResults results, IReadOnlyList<CellSummary> cells)
    {
        bool IsPlainSingleRun() =>
            results.IsSingleRun && results.Problems[0].Variables.Count == 0 && results.LoadCell(0, 0) is [{ ConstraintValues: [] }];

        if (IsPlainSingleRun())
        {
            return;
        }

        int shown = 0;
        foreach (IGrouping<int, CellSummary> problem in cells.GroupBy(cell => cell.Problem))
        {
            if (
                shown < MostBestPoints
                && results.Problems[problem.Key].AuditOf is null
                && BestPointTable.Of(results, problem, most: 1) is { } table
            )
            {
                shown++;
                Console.WriteLine($"\nThe best point of {Names.Printable(results.Problems[problem.Key].Label)}:");
                List<string[]> rows =
                [
                    .. table.Rows.Prepend([.. table.Headings]).Select(row => Array.ConvertAll(row, entry => entry.Text)),
                ];
                TextTable.Write(Console.Out, rows, textColumns: rows[0].Length);
            }
        }
    }
}
