using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Tables;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Execution;

/// <summary><c>export --format evaluations</c>: a row for each recorded evaluation, also of runs that have not finished.</summary>
internal static class EvaluationsCsv
{
    public const string Format = "evaluations";

    private static readonly string[] Columns = ["problem", "algorithm", "run", "evaluation", "status", "value", "violation"];

    /// <returns>Warnings of what is missing.</returns>
    public static List<string> Write(ResultFolder folder, Store store, TextWriter output)
    {
        Manifest manifest = store.Manifest;
        List<RecordedRun> runs = [.. FindRuns(folder, store)];
        if (runs.Count == 0)
        {
            throw new UserException(
                $"{folder.Shown} has no recorded evaluations. They are recorded for a problem with a program or with cache: true, "
                    + "and for a Python function that is slow or has record: true."
            );
        }

        List<string> variables = [.. runs.Select(run => run.Problem).Distinct().SelectMany(NamesOf).Distinct()];
        var csv = new CsvRows(output);
        string[] objectives = PointsCsv.ObjectiveColumns(runs.Select(run => run.Problem));
        string[] columns = [.. Columns, .. objectives];
        csv.Texts(columns).Texts(variables.Select(name => columns.Contains(name) ? "variable." + name : name)).EndRow();
        List<string> warnings = [];
        foreach (RecordedRun run in runs)
        {
            long missing = WriteRun(csv, run, objectives.Length, variables);
            if (missing > 0)
            {
                warnings.Add(
                    $"The export lacks {Names.Count(missing, "evaluation")}, as {Paths.Show(run.Table.Path)} is damaged or cut short."
                );
            }
        }

        long all = manifest.Problems.Sum(problem => (long)problem.Info.Runs) * manifest.OwnAlgorithms.Count;
        if (runs.Count < all)
        {
            warnings.Add(
                $"{all - runs.Count:N0} of {all:N0} runs have no recorded evaluations. They have not started, have no program or cache, have a quick Python function, "
                    + "or were so quick and long that only run 1 is kept."
            );
        }

        return warnings;
    }

    private static IEnumerable<RecordedRun> FindRuns(ResultFolder folder, Store store)
    {
        var records = new RecordsFolder(folder.Path);
        foreach ((int p, StoredProblem problem) in store.Manifest.Problems.Index())
        {
            foreach ((int a, StoredAlgorithm algorithm) in store.Manifest.OwnAlgorithms.Index())
            {
                foreach (int run in records.RunsWithTables(problem.Key, algorithm.Key).Where(run => run <= problem.Info.Runs))
                {
                    long evaluations = store.Find(new RunId(p, a, run))?.Evaluations ?? 0;
                    yield return new RecordedRun(
                        problem.Info,
                        algorithm.Info,
                        run,
                        records.TableOf(problem.Key, algorithm.Key, run),
                        evaluations
                    );
                }
            }
        }
    }

    private static List<string> NamesOf(ProblemInfo problem) =>
        [.. Enumerable.Range(0, problem.Dimension).Select(d => problem.Variables.Count > 0 ? problem.Variables[d].Name : $"x{d}")];

    /// <summary>Returns how many evaluations the record lacks.</summary>
    private static long WriteRun(CsvRows csv, RecordedRun run, int objectives, List<string> variables)
    {
        Dictionary<string, int> coordinates = NamesOf(run.Problem).Index().ToDictionary(name => name.Item, name => name.Index);
        int[] columns = [.. variables.Select(name => coordinates.GetValueOrDefault(name, -1))];
        long written = 0;
        long damaged = 0;
        foreach (EvaluationRow row in run.Table.Rows(() => damaged++))
        {
            written++;
            csv.Text(run.Problem.Label).Text(run.Algorithm.Label).Integer(run.Run).Integer(row.Evaluation);
            csv.Text(Names.Kebab(row.Status.ToString()));
            csv.Number(row.Status == EvaluationStatus.Ok && row.Values.Length == 0 ? row.Value : null).Number(row.Violation);
            PointsCsv.WriteValues(csv, row.Status == EvaluationStatus.Ok ? row.Values : [], objectives);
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

        return Math.Max(damaged, run.Evaluations - written);
    }

    /// <param name="Evaluations">0 unless the run has finished.</param>
    private sealed record RecordedRun(ProblemInfo Problem, AlgorithmInfo Algorithm, int Run, EvaluationTable Table, long Evaluations);
}
