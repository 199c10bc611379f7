using System.Text.Json;
using PsoPlug.Analysis.Files;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Exports;

/// <summary>The format of IOHexperimenter's Analyzer logger: a JSON index per function, and a .dat file per dimension.</summary>
internal static class IohJsonExport
{
    /// <summary>The release of IOHexperimenter whose files these follow. Readers choose their parser by it.</summary>
    private const string FormatVersion = "0.3.22";

    public static IReadOnlyList<string> Write(StudyResults results, string folder) =>
        IohFolder.Write(results, folder, (own, algorithm, scenarios) => WriteFunction(results.Name, own, algorithm, scenarios));

    private static void WriteFunction(string study, string folder, AlgorithmInfo algorithm, IohScenario[] scenarios)
    {
        IEnumerable<RunRecord> runs = scenarios.SelectMany(scenario => scenario.Runs);
        string[] recorded = [.. runs.SelectMany(run => run.Recorded).Select(series => series.Name).Distinct()];
        string[] columns = ["evaluations", "raw_y", .. ColumnsOf(recorded)];
        foreach (IohScenario scenario in scenarios)
        {
            AtomicFile.Write(Path.Combine(folder, scenario.DataFile), output => WriteData(scenario, columns, recorded, output));
        }

        IohScenario first = scenarios[0];
        var index = new
        {
            version = FormatVersion,
            suite = first.Suite,
            function_id = first.FunctionId,
            function_name = first.FunctionName,
            maximization = first.Maximize,
            algorithm = new { name = algorithm.Label, info = study },
            attributes = columns,
            scenarios = scenarios.Select(scenario => new
            {
                dimension = scenario.Problem.Dimension,
                path = scenario.DataFile,
                runs = scenario.Runs.Select(run => Shape(scenario, run)),
            }),
        };
        string path = Path.Combine(folder, $"{IohFolder.FilePrefix}{first.FunctionId}_{Display.Slug(first.FunctionName)}.json");
        AtomicFile.Write(path, output => output.Write(JsonSerializer.Serialize(index) + "\n"));
    }

    /// <summary>Columns are split at spaces, and must differ from each other and from the reader's own.</summary>
    private static List<string> ColumnsOf(string[] recorded)
    {
        List<string> columns = [];
        foreach (string name in recorded)
        {
            string column = "recorded_" + Display.Slug(name).Replace('-', '_');
            columns.Add(columns.Contains(column) ? $"{column}_{columns.Count + 1}" : column);
        }

        return columns;
    }

    private static object Shape(IohScenario scenario, RunRecord run)
    {
        Milestone[] rows = scenario.Rows(run);
        Milestone best = Array.Find(rows, row => row.Best == rows[^1].Best);
        return new
        {
            instance = run.Instance,
            evals = rows[^1].Evaluations,
            best = new
            {
                evals = best.Evaluations,
                y = best.Best,
                x = run.Position.All(double.IsFinite) ? run.Position : [],
            },
        };
    }

    private static void WriteData(IohScenario scenario, string[] columns, string[] recorded, TextWriter output)
    {
        foreach (RunRecord run in scenario.Runs)
        {
            output.Write(string.Join(' ', columns) + "\n");
            Milestone[] rows = scenario.Rows(run);

            // IOHanalyzer looks the recorded numbers up by raw_y, and counts the rows instead if a value repeats.
            rows = recorded.Length > 0 ? [.. rows.DistinctBy(row => row.Best)] : rows;

            // iohinspector begins a new run at each row for evaluation 1. Where that value is unknown, the worst credits nothing.
            if (rows[0].Evaluations > 1)
            {
                rows = [new Milestone(1, scenario.Maximize ? double.NegativeInfinity : double.PositiveInfinity), .. rows];
            }

            foreach ((long evaluations, double value) in rows)
            {
                IEnumerable<double> numbers = recorded.Select(name => run.RecordedAt(name, evaluations) ?? double.NaN).Prepend(value);
                output.Write($"{evaluations} {string.Join(' ', numbers.Select(Number))}\n");
            }
        }
    }

    private static string Number(double value) =>
        value switch
        {
            double.NaN => "nan",
            double.PositiveInfinity => "inf",
            double.NegativeInfinity => "-inf",
            _ => Display.Exact(value),
        };
}
