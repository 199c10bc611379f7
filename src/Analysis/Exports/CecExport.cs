using PsoPlug.Analysis.Files;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Exports;

/// <summary>The result files of the CEC competitions: Name_F_D.txt, with a column per run and a row per checkpoint.</summary>
internal static class CecExport
{
    public static IReadOnlyList<string> Write(StudyResults results, string folder)
    {
        int[] problems = [.. Enumerable.Range(0, results.Problems.Count).Where(p => IsOfACompetition(results.Problems[p]))];
        if (problems.Length == 0)
        {
            return [$"Warning: nothing was written, as the study has no {Competition.Cec2017} or {Competition.Cec2022} function."];
        }

        // The two competitions use the same file names.
        bool bothYears = problems.DistinctBy(p => results.Problems[p].Function).Count() > 1;
        int[] longestFirst = [.. problems.OrderByDescending(p => results.Problems[p].Evaluations)];
        int[] distinct = [.. longestFirst.DistinctBy(p => FileOf(results.Problems[p], "", bothYears))];
        string[] names = FileNames(results.Algorithms);
        long leftOut = 0;
        long sampled = 0;
        foreach (int p in distinct)
        {
            ProblemInfo problem = results.Problems[p];
            foreach (int a in Enumerable.Range(0, names.Length).Where(a => !results.Algorithms[a].IsImported))
            {
                RunRecord[] runs = [.. results.LoadCell(p, a).Where(run => run.IsFeasible && run.Optimum is not null)];
                leftOut += Math.Max(0, problem.Runs - runs.Length);
                sampled += runs.Count(run => !BestSoFar.IsExact(run) || problem.Evaluations is null);
                if (runs.Length > 0)
                {
                    string path = Path.Combine(folder, FileOf(problem, names[a], bothYears));
                    AtomicFile.Write(path, output => WriteFile(problem, runs, output));
                }
            }
        }

        List<string> warnings = [.. ExportWarnings.OnImports(results)];
        if (distinct.Length < problems.Length)
        {
            string repeated = Display.List(problems.Except(distinct).Select(p => results.Problems[p].Label));
            warnings.Add($"Warning: there is one file for each function and dimension, so these problems are left out: {repeated}.");
        }

        string[] unofficial = [.. distinct.Select(p => results.Problems[p]).Select(Departure).OfType<string>()];
        if (unofficial.Length > 0)
        {
            warnings.Add($"Warning: these files look like the competition's, but do not follow its rules: {Display.List(unofficial)}.");
        }

        if (leftOut > 0)
        {
            warnings.Add($"Warning: the files lack {Display.Count(leftOut, "run")} that failed, found no error or are not yet made.");
        }

        if (sampled > 0)
        {
            warnings.Add(
                $"Warning: the errors of {Display.Count(sampled, "run")} may be too high at the checkpoints."
                    + " They are exact for runs with a budget in evaluations."
            );
        }

        return warnings;
    }

    private static bool IsOfACompetition(ProblemInfo problem) =>
        Competition.Has(problem.Function) && problem is { FunctionId: not null, AuditOf: null };

    private static string? Departure(ProblemInfo problem)
    {
        long budget = Competition.BudgetOf(problem.Function!, problem.Dimension);
        int runs = Competition.RunsOf(problem.Function!);
        string?[] departures =
        [
            problem.Evaluations == budget ? null : $"a budget other than {Display.Whole(budget)} evaluations",
            problem.Runs == runs ? null : $"{Display.Count(problem.Runs, "run")} in place of {runs}",
            problem.Shift == 0 ? null : "a shift",
            problem.Alterations,
        ];
        string all = string.Join(" and ", departures.OfType<string>());
        return all.Length == 0 ? null : $"{problem.Label} has {all}";
    }

    private static string FileOf(ProblemInfo problem, string algorithm, bool inFolderOfYear) =>
        Path.Combine(inFolderOfYear ? problem.Function! : "", $"{algorithm}_{problem.FunctionId}_{problem.Dimension}.txt");

    /// <summary>Names without the underscore that parts them from the numbers, and distinct even where file names ignore case.</summary>
    private static string[] FileNames(IReadOnlyList<AlgorithmInfo> algorithms)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        var names = new string[algorithms.Count];
        for (int a = 0; a < names.Length; a++)
        {
            names[a] = Display.Slug(algorithms[a].Label, keepCase: true);
            while (!taken.Add(names[a]))
            {
                names[a] += $"-{a + 1}";
            }
        }

        return names;
    }

    private static void WriteFile(ProblemInfo problem, RunRecord[] runs, TextWriter output)
    {
        bool is2022 = problem.Function == Competition.Cec2022;
        string Error(RunRecord run, Milestone[] steps, long checkpoint)
        {
            double error = Traces.Error(problem, run, BestSoFar.At(steps, checkpoint))!.Value;
            if (double.IsNaN(error))
            {
                return "Inf";
            }

            double solved = is2022 ? Competition.SolvedError : 0;
            return Display.Exact(error <= Competition.SolvedError ? solved : error);
        }

        Milestone[][] histories = [.. runs.Select(BestSoFar.Of)];
        long budget = problem.Evaluations ?? runs.Max(run => run.Evaluations);
        foreach (long checkpoint in Competition.Checkpoints(problem.Function, problem.Dimension, budget))
        {
            output.Write(string.Join(' ', runs.Zip(histories, (run, steps) => Error(run, steps, checkpoint))) + "\n");
        }

        if (is2022)
        {
            output.Write(string.Join(' ', runs.Select(run => Competition.EvaluationsUsed(problem, run))) + "\n");
        }
    }
}
