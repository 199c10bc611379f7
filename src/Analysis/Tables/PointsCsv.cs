using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Tables;

/// <summary>The files with a row for each of a run's final points.</summary>
internal static class PointsCsv
{
    public static void WriteBests(StudyResults results, TextWriter output)
    {
        var csv = new CsvRows(output);
        csv.Texts(["problem", "algorithm", "run", "particle", "value", "violation", "position"]).EndRow();
        foreach ((ProblemInfo problem, AlgorithmInfo algorithm, RunRecord run) in Runs(results, problem => problem.KeepsBests))
        {
            foreach ((int particle, FinalPoint point) in run.FinalPoints.Index())
            {
                csv.Text(problem.Label).Text(algorithm.Label).Integer(run.Run).Integer(particle);
                csv.Number(point.Values[0]).Number(point.Violation).Numbers(point.Position).EndRow();
            }
        }
    }

    public static void WriteFronts(StudyResults results, TextWriter output)
    {
        var csv = new CsvRows(output);
        string[] objectives = ObjectiveColumns(results.Problems);
        string[] columns = ["problem", "algorithm", "run", .. objectives, "position"];
        string[] variables = [.. results.Problems.SelectMany(problem => problem.Variables).Select(variable => variable.Name).Distinct()];
        csv.Texts(columns).Texts(variables.Select(name => columns.Contains(name) ? "variable." + name : name)).EndRow();
        foreach ((ProblemInfo problem, AlgorithmInfo algorithm, RunRecord run) in Runs(results, problem => problem.Objectives > 1))
        {
            foreach (FinalPoint point in run.FinalPoints)
            {
                csv.Text(problem.Label).Text(algorithm.Label).Integer(run.Run);
                WriteValues(csv, point.Values, objectives.Length);
                csv.Numbers(point.Position);
                foreach (string name in variables)
                {
                    WriteVariable(csv, problem, point.Position, name);
                }

                csv.EndRow();
            }
        }
    }

    /// <summary>None if every problem has one objective.</summary>
    public static string[] ObjectiveColumns(IEnumerable<ProblemInfo> problems)
    {
        int most = problems.Max(problem => problem.Objectives);
        return most == 1 ? [] : [.. Enumerable.Range(1, most).Select(m => $"f{m}")];
    }

    public static void WriteValues(CsvRows csv, double[] values, int columns)
    {
        for (int m = 0; m < columns; m++)
        {
            csv.Number(m < values.Length ? values[m] : null);
        }
    }

    /// <summary>Empty if the problem has no such variable.</summary>
    public static void WriteVariable(CsvRows csv, ProblemInfo problem, double[] position, string name)
    {
        for (int d = 0; d < problem.Variables.Count && d < position.Length; d++)
        {
            if (problem.Variables[d].Name != name)
            {
                continue;
            }

            if (problem.Variables[d].WordOf(position[d]) is string word)
            {
                csv.Text(word);
            }
            else
            {
                csv.Number(position[d]);
            }

            return;
        }

        csv.Text("");
    }

    private static IEnumerable<(ProblemInfo, AlgorithmInfo, RunRecord)> Runs(StudyResults results, Func<ProblemInfo, bool> isWanted) =>
        from problem in results.Problems.Index()
        where isWanted(problem.Item)
        from algorithm in results.Algorithms.Index()
        from run in results.Stream(problem.Index, algorithm.Index)
        select (problem.Item, algorithm.Item, run);
}
