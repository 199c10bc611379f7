using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Report;
using PsoPlug.Analysis.Tables;
using PsoPlug.Analysis.Wording;
using PsoPlug.Experiments.Storage;

namespace PsoPlug.Host.Commands;

/// <summary>Writes a store's tables and report, and tells the user about them. A file that cannot be written costs no other.</summary>
internal static class Outputs
{
    private const int LongestLine = 1000;

    /// <param name="folder">Where to write.</param>
    /// <param name="store">The results.</param>
    /// <param name="withReport">Whether to write the report beside the tables.</param>
    /// <param name="source">The store's folder, if that is another.</param>
    /// <returns>An exit code.</returns>
    public static int Write(ResultFolder folder, Store store, bool withReport, ResultFolder? source = null)
    {
        StudyResults results = store.Results;
        List<string> failures = [];
        IReadOnlyList<CellSummary> cells = ResultTables.Write(results, folder.Path, failures.Add);
        TerminalSummary.Print(results, cells);

        string report = folder.PathOf("report.html");
        if (withReport)
        {
            PrintFindings(HtmlReport.Write(results, folder.Path, source?.Path));
            Console.Error.WriteLine($"Report: {Paths.Show(report)}");
        }
        else
        {
            PrintFindings([.. Warnings.OfCells(results, cells).Select(warning => $"Warning: {warning}")]);
            string note = File.Exists(report) ? " (its report.html is older; 'psoplug report' renews it)" : "";
            Console.Error.WriteLine($"Results: {folder.Shown}{note}");
        }

        return PrintFailures(failures);
    }

    /// <returns>An exit code.</returns>
    public static int WriteTables(ResultFolder folder, Store store)
    {
        List<string> failures = [];
        ResultTables.Write(store.Results, folder.Path, failures.Add);
        return PrintFailures(failures);
    }

    private static void PrintFindings(IReadOnlyList<string> lines)
    {
        if (lines.Count > 0)
        {
            Console.WriteLine();
        }

        foreach (string line in lines)
        {
            Console.WriteLine(Names.Printable(line, LongestLine));
        }
    }

    private static int PrintFailures(List<string> failures)
    {
        failures.ForEach(failure => Console.Error.WriteLine($"error: {failure}"));
        return failures.Count == 0 ? ExitCode.Done : ExitCode.Failed;
    }
}
