using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Exports;

/// <summary>One algorithm's runs on one problem, as IOHprofiler's formats hold them.</summary>
/// <param name="Runs">Those that have a history and a finite value.</param>
internal sealed record IohScenario(ProblemInfo Problem, int FunctionId, RunRecord[] Runs, int LeftOut)
{
    public bool HoldsErrors { get; } = Runs.All(run => run.Optimum is not null);

    public bool Maximize => Problem.Maximize && !HoldsErrors;

    public string DataFile => $"data_f{FunctionId}/{IohFolder.FilePrefix}{FunctionId}_DIM{Problem.Dimension}.dat";

    /// <summary>The readers tell functions apart by their names too, so a numbered one has the same name in every dimension.</summary>
    public string FunctionName => IsNumbered ? $"{Problem.Function}-f{FunctionId}" : Problem.Label;

    public string Suite => IsNumbered ? Problem.Function!.ToUpperInvariant() : "PsoPlug";

    private bool IsNumbered => Problem.Function is not null && FunctionId == Problem.FunctionId;

    /// <summary>A run's errors or values, at each evaluation where they are known and finite.</summary>
    public Milestone[] Rows(RunRecord run) =>
        [
            .. BestSoFar
                .Known(run)
                .Where(point => double.IsFinite(point.Best))
                .Select(point => HoldsErrors ? point with { Best = Traces.Error(Problem, run, point.Best)!.Value } : point),
        ];
}

/// <summary>What IOHprofiler's two formats share: a folder per algorithm, and in it an index per function.</summary>
internal static class IohFolder
{
    public const string FilePrefix = "IOHprofiler_f";

    private const string FolderPrefix = "algorithm-";

    /// <summary>Above the numbers of every suite, so that a problem without one of its own passes for no suite's function.</summary>
    private const int FirstFreeId = 1001;

    /// <summary>Returns warnings about what the formats cannot hold.</summary>
    /// <param name="writeFunction">Writes an algorithm's scenarios of one function into that algorithm's folder.</param>
    public static List<string> Write(StudyResults results, string folder, Action<string, AlgorithmInfo, IohScenario[]> writeFunction)
    {
        RemoveEarlierExport(folder);
        int[] ids = FunctionIds(results);
        long leftOut = 0;
        long sampled = 0;
        foreach ((int a, AlgorithmInfo algorithm) in results.Algorithms.Index().Where(each => !each.Item.IsImported))
        {
            string own = Path.Combine(folder, $"{FolderPrefix}{a + 1}-{Display.Slug(algorithm.Label)}");
            foreach (IGrouping<int, int> function in Enumerable.Range(0, ids.Length).GroupBy(p => ids[p]))
            {
                IohScenario[] scenarios = [.. function.Select(p => Scenario(results.Problems[p], function.Key, results.LoadCell(p, a)))];
                leftOut += scenarios.Sum(scenario => scenario.LeftOut);
                sampled += scenarios.Sum(scenario => scenario.Runs.Count(run => !BestSoFar.IsExact(run)));
                IohScenario[] withRuns = [.. scenarios.Where(scenario => scenario.Runs.Length > 0)];
                if (withRuns.Length > 0)
                {
                    writeFunction(own, algorithm, withRuns);
                }
            }
        }

        List<string> warnings = [.. ExportWarnings.OnImports(results)];
        if (leftOut > 0)
        {
            warnings.Add(
                $"Warning: the format cannot hold {Display.Count(leftOut, "run")} that failed or found no feasible, finite value."
                    + " Success rates and running times from these files flatter their algorithms."
            );
        }

        if (sampled > 0)
        {
            bool hasFronts = results.Problems.Any(problem => problem.Objectives > 1);
            warnings.Add(
                $"Warning: the store has only samples of the progress of {Display.Count(sampled, "run")}, so their running times are too high. "
                    + (hasFronts ? "Fronts are scored only at those samples." : "'psoplug run --rerun' makes them exact.")
            );
        }

        return warnings;
    }

    /// <summary>
    /// A suite's function keeps its number in every dimension. Any other problem, and one whose number is taken, is numbered by its
    /// place in the study: from 1, or from 1001 if the study has numbered functions.
    /// </summary>
    private static int[] FunctionIds(StudyResults results)
    {
        IReadOnlyList<ProblemInfo> problems = results.Problems;
        int firstFree = problems.Any(problem => problem.FunctionId is not null) ? FirstFreeId : 1;
        int[] ids = [.. Enumerable.Range(firstFree, problems.Count)];
        Dictionary<int, List<ProblemInfo>> holders = [];
        foreach ((int p, ProblemInfo problem) in problems.Index())
        {
            if (problem.FunctionId is not int id || id >= FirstFreeId || IsAltered(results, p))
            {
                continue;
            }

            holders.TryAdd(id, []);
            if (holders[id].TrueForAll(other => other.Function == problem.Function && other.Dimension != problem.Dimension))
            {
                holders[id].Add(problem);
                ids[p] = id;
            }
        }

        return ids;
    }

    /// <summary>A function that is shifted, or whose optimum is lost to other bounds or to constraints, is not the suite's.</summary>
    private static bool IsAltered(StudyResults results, int problem)
    {
        IEnumerable<RunRecord> runs = Enumerable.Range(0, results.Algorithms.Count).SelectMany(a => results.LoadCell(problem, a));
        return results.Problems[problem].Shift > 0 || runs.FirstOrDefault(run => run.Failure is null) is { Optimum: null };
    }

    private static IohScenario Scenario(ProblemInfo problem, int id, IReadOnlyList<RunRecord> all)
    {
        RunRecord[] runs = [.. all.Where(run => run.Failure is null && run.Trace.Length > 0 && double.IsFinite(run.Trace[^1].Best))];
        return new IohScenario(problem, id, runs, all.Count - runs.Length);
    }

    /// <summary>The readers scan the whole folder, so files of an earlier export would pass for results.</summary>
    private static void RemoveEarlierExport(string folder)
    {
        foreach (DirectoryInfo earlier in Directory.CreateDirectory(folder).GetDirectories(FolderPrefix + "*"))
        {
            foreach (FileInfo file in earlier.GetFiles(FilePrefix + "*", SearchOption.AllDirectories))
            {
                file.Delete();
            }
        }
    }
}
