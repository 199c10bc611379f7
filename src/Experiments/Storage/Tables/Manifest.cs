using PsoPlug.Analysis.Model;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Storage.Tables;

/// <param name="Key">Its settings and code as text, which with an algorithm's and the run number finds a run.</param>
/// <param name="IsAnimated">Whether run 1 of each algorithm is to have a film.</param>
internal sealed record StoredProblem(string Key, ProblemInfo Info, bool IsAnimated = false)
{
    /// <summary>The texts under which an earlier release stored the same problem. They are not stored themselves.</summary>
    public IEnumerable<string> FormerKeys { get; init; } = [];
}

internal sealed record StoredAlgorithm(string Key, AlgorithmInfo Info);

/// <summary>A run that was made elsewhere, by the places of its problem and algorithm.</summary>
internal sealed record StoredImport(int Problem, int Algorithm, RunRecord Run);

internal sealed record StoredSummary(int Problem, int Algorithm, PublishedSummary Summary);

/// <summary>The study that a store's tables and report show. Runs that it does not name are superseded.</summary>
/// <param name="File">The study file, relative to the result folder.</param>
/// <param name="Written">When the study was last run or submitted, in Unix milliseconds.</param>
internal sealed record Manifest(string Name, string File, int Baseline, string Resolved, string Version, long Written)
{
    public double Floor { get; init; } = StudyResults.DefaultFloor;

    public int? Proposed { get; init; }

    public TestChoice Test { get; init; }

    public FigureChoices Figures { get; init; } = new();

    public List<StoredProblem> Problems { get; init; } = [];

    /// <summary>In the order of the tables, with the imported ones.</summary>
    public List<StoredAlgorithm> Algorithms { get; init; } = [];

    public Dictionary<(int Problem, int Algorithm), ImportedRuns> Imports { get; init; } = [];

    public List<StoredSummary> Summaries { get; init; } = [];

    /// <summary>The algorithms that are run here, which a <see cref="RunId"/> counts.</summary>
    public List<StoredAlgorithm> OwnAlgorithms => Algorithms.FindAll(algorithm => algorithm.Info.ImportedFrom is null);

    /// <summary>This manifest, with the keys that the newer one has for the same problems.</summary>
    public Manifest WithKeysOf(Manifest newer)
    {
        Dictionary<string, string> renamed = [];
        foreach (StoredProblem problem in newer.Problems)
        {
            foreach (string former in problem.FormerKeys)
            {
                renamed[former] = problem.Key;
            }
        }

        return this with
        {
            Problems = Problems.ConvertAll(problem => problem with { Key = renamed.GetValueOrDefault(problem.Key, problem.Key) }),
        };
    }

    /// <summary>Whether this has every problem and algorithm of the other.</summary>
    public bool Includes(Manifest other) =>
        !other.Problems.ExceptBy(Problems.Select(own => own.Key), problem => problem.Key).Any()
        && !other.Algorithms.ExceptBy(Algorithms.Select(own => own.Key), algorithm => algorithm.Key).Any();
}
