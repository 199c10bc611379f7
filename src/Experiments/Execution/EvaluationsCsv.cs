using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Tables;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;

namespace PsoPlug.Experiments.Execution;

/// <summary><c>export --format evaluations</c>: a row for each recorded evaluation, also of runs that have not finished.</summary>
internal static class EvaluationsCsv
{
    public const string Format = "evaluations";

    private static readonly string[] Columns = ["problem", "algorithm", "run", "evaluation", "status", "value", "violation"];

    /// <returns>A warning if some runs have no record, or null.</returns>
    public static string? Write(ResultFolder folder, Manifest manifest, TextWriter output)
    {
        List<RecordedRun> runs = [.. FindRuns(folder, manifest)];
        if (runs.Count == 0)
        {
            throw new UserException(
                $"{folder.Shown} has no recorded evaluations. They are recorded for a problem with a program, or with cache: true."
            );
        }

        List<string> variables = [.. runs.Select(run => run.Problem).Distinct().SelectMany(NamesOf).Distinct()];
        var csv = new CsvRows(output);
        csv.Texts(Columns).Texts(variables.Select(name => Columns.Contains(name) ? "variable." + name : name)).EndRow();
        runs.ForEach(run => WriteRun(csv, run, variables));

        long all = manifest.Problems.Sum(problem => (long)problem.Info.Runs) * manifest.OwnAlgorithms.Count;
        return runs.Count == all
            ? null
            : $"{all - runs.Count:N0} of {all:N0} runs have no recorded evaluations. They have not started, have no program or cache, "
                + "or were so quick and long that only run 1 is kept.";
    }

    private static IEnumerable<RecordedRun> FindRuns(ResultFolder folder, Manifest manifest)
    {
        var records = new RecordsFolder(folder.Path);
        foreach (StoredProblem problem in manifest.Problems)
        {
            foreach (StoredAlgorithm algorithm in manifest.OwnAlgorithms)
            {
                foreach (int run in records.RunsWithTables(problem.Key, algorithm.Key).Where(run => run <= problem.Info.Runs))
                {
                    yield return new RecordedRun(problem.Info, algorithm.Info, run, records.TableOf(problem.Key, algorithm.Key, run));
                }
            }
        }
    }

    private static List<string> NamesOf(ProblemInfo problem) =>
        [.. Enumerable.Range(0, problem.Dimension).Select(d => problem.Variables.Count > 0 ? problem.Variables[d].Name : $"x{d}")];

    private static void WriteRun(CsvRows csv, RecordedRun run, List<string> variables)
    {
        Dictionary<string, int> coordinates = NamesOf(run.Problem).Index().ToDictionary(name => name.Item, name => name.Index);
        int[] columns = [.. variables.Select(name => coordinates.GetValueOrDefault(name, -1))];
        foreach (EvaluationRow row in run.Table.Rows())
        {
            csv.Text(run.Problem.Label).Text(run.Algorithm.Label).Integer(run.Run).Integer(row.Evaluation);
            csv.Text(Names.Kebab(row.Status.ToString()));
            csv.Number(row.Status == EvaluationStatus.Ok ? row.Value : null).Number(row.Violation);
            foreach (int d in columns)
            {
                if (d >= 0 && run.Problem.Variables.ElementAtOrDefault(d)?.WordOf(row.Position[d]) is { } word)
                {
                    csv.Text(word);
                }
                else
                {
                    csv.Number(d < 0 ? null : row.Position[d]);
                }
            }

            csv.EndRow();
        }
    }

    private sealed record RecordedRun(ProblemInfo Problem, AlgorithmInfo Algorithm, int Run, EvaluationTable Table);
}
