using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Studies;

/// <summary>A study that has passed every check.</summary>
/// <param name="Values">The keys at the top of its file.</param>
internal sealed record Study(string File, KeyValues Values, List<ProblemSpec> Problems, List<AlgorithmSpec> Algorithms)
{
    public string Name => Values.Get(StudyKeys.Name) ?? Path.GetFileNameWithoutExtension(File);

    /// <summary>The seconds after which a run is given up.</summary>
    public double? Timeout => Values.Find(StudyKeys.Timeout);

    public ClusterSettings Cluster => ClusterSettings.Of(Values.Get(StudyKeys.Cluster));

    /// <summary>What is allowed but probably not meant, each with its file and line.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public long RunCount => Problems.Sum(problem => (long)problem.Runs) * Algorithms.Count;

    public string DefaultFolder => Path.Combine("results", Paths.SafeName(Name));

    /// <summary>The algorithms whose runs were made elsewhere. They are not among <see cref="Algorithms"/>.</summary>
    public List<ImportSpec> Imports { get; init; } = [];

    public List<Label> AlgorithmLabels => InTableOrder(algorithm => algorithm.Label, import => import.Label);

    /// <summary>An index into <see cref="AlgorithmLabels"/>.</summary>
    public int Baseline => IndexOf(StudyKeys.Baseline) ?? (Proposed == 0 && AlgorithmLabels.Count > 1 ? 1 : 0);

    /// <inheritdoc cref="Baseline"/>
    public int? Proposed => IndexOf(StudyKeys.Proposed);

    /// <summary>Something of each algorithm, run or imported, in the order of the study file.</summary>
    public List<T> InTableOrder<T>(Converter<AlgorithmSpec, T> ofOwn, Func<ImportSpec, T> ofImport)
    {
        List<T> all = Algorithms.ConvertAll(ofOwn);
        foreach (ImportSpec import in Imports)
        {
            all.Insert(Math.Min(import.Place, all.Count), ofImport(import));
        }

        return all;
    }

    /// <summary>The indices of the algorithm with exactly this label, or else of all that it names in any spelling.</summary>
    public List<int> AlgorithmsCalled(string name)
    {
        List<Label> labels = AlgorithmLabels;
        int exact = labels.FindIndex(label => label.Text == name);
        return exact >= 0 ? [exact] : [.. Enumerable.Range(0, labels.Count).Where(i => labels[i].AnswersTo(name))];
    }

    /// <summary>Problems with the same settings share their stored runs, so a film that one of them wants is made for all.</summary>
    public bool IsFilmed(RunId run) =>
        run.Run == 1 && Problems.Exists(problem => problem.Values.Get(ProblemKeys.Animate) && problem.Key == Problems[run.Problem].Key);

    public string Describe(RunId run) => $"{Problems[run.Problem].Label.Text} / {Algorithms[run.Algorithm].Label.Text} / run {run.Run}";

    private int? IndexOf(Key<string?> key) => Values.Get(key) is { } name ? AlgorithmsCalled(name).FirstOrDefault() : null;
}

/// <summary>A run's place in a study: two indices, and its number from 1.</summary>
internal readonly record struct RunId(int Problem, int Algorithm, int Run);
