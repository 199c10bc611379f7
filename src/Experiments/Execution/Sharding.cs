using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>Splits runs into shares of equal estimated cost. It depends on the study alone, so every machine finds the same.</summary>
internal static class Sharding
{
    private const double EvaluationsPerSecond = 1e7;
    private const double OverheadInCoordinates = 20;
    private const double CommandInCoordinates = 20_000;

    /// <summary>In units of one coordinate of one evaluation.</summary>
    public static double Cost(Study study, RunId run)
    {
        ProblemSpec problem = study.Problems[run.Problem];
        double evaluations = Math.Min(
            problem.Rules.ExpectedEvaluations(study.Algorithms[run.Algorithm].SizeFor(problem.Dimension)) ?? double.MaxValue,
            Math.Min(problem.Rules.Seconds ?? 1e9, 1e9) * EvaluationsPerSecond
        );
        return evaluations * (OverheadInCoordinates + problem.Dimension + (problem.Function is CommandSpec ? CommandInCoordinates : 0));
    }

    /// <summary>
    /// Gives each run, costliest first, to the least loaded share. So a cell's runs are dealt round, which evens out what the
    /// estimate misses.
    /// </summary>
    public static List<RunId>[] Split(Study study, IEnumerable<RunId> runs, int count)
    {
        var shares = new List<RunId>[count];
        var loads = new PriorityQueue<int, (double Load, int Share)>();
        for (int share = 0; share < count; share++)
        {
            shares[share] = [];
            loads.Enqueue(share, (0, share));
        }

        foreach (RunId run in runs.OrderByDescending(run => Cost(study, run)))
        {
            loads.TryDequeue(out int share, out (double Load, int) lightest);
            shares[share].Add(run);
            loads.Enqueue(share, (lightest.Load + Cost(study, run), share));
        }

        return shares;
    }

    /// <summary>Every run of the study once: of twins with the same settings, the first.</summary>
    public static IEnumerable<RunId> AllRuns(Study study)
    {
        int[] algorithms = [.. Enumerable.Range(0, study.Algorithms.Count).DistinctBy(index => study.Algorithms[index].Key)];
        Dictionary<string, int> listed = [];
        for (int problem = 0; problem < study.Problems.Count; problem++)
        {
            string key = study.Problems[problem].Key;
            int runs = study.Problems[problem].Runs;
            int before = listed.GetValueOrDefault(key);
            listed[key] = Math.Max(before, runs);
            foreach (int algorithm in algorithms)
            {
                for (int run = before + 1; run <= runs; run++)
                {
                    yield return new RunId(problem, algorithm, run);
                }
            }
        }
    }
}
