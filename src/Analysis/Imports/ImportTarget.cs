using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>The study that results are brought into.</summary>
/// <param name="problems">The study's own, without the audit's.</param>
internal sealed class ImportTarget(List<ProblemSpec> problems, Func<ProblemSpec, int, double?> optimumOf, Diagnostics diagnostics)
{
    private readonly Dictionary<int, ProblemScale> _scales = [];

    public List<ProblemSpec> Problems => problems;

    public Diagnostics Diagnostics => diagnostics;

    public ProblemScale ScaleOf(int problem)
    {
        if (!_scales.TryGetValue(problem, out ProblemScale? scale))
        {
            scale = new ProblemScale(problems[problem], optimumOf, diagnostics);
            _scales[problem] = scale;
        }

        return scale;
    }

    /// <summary>Where a file or folder holds several algorithms, the entry's name says which one is meant.</summary>
    public static string Choose(IEnumerable<string> algorithms, ImportSpec import)
    {
        List<string> present = [.. algorithms.Distinct()];
        string? named = present.Find(name => name == import.Label.Name)
            ?? present.Find(name => Names.Normalise(name) == Names.Normalise(import.Label.Name));
        if (named is not null || present.Count <= 1)
        {
            return named ?? present.FirstOrDefault("");
        }

        throw new ImportException(
            import.At,
            $"{Paths.Show(import.Path)} holds several algorithms, so this entry's name must be one of them. "
                + Names.Suggest(import.Label.Name, present.Select(name => Names.Printable(name, 60)))
        );
    }

    /// <summary>What can be told only from all the runs on a problem.</summary>
    public void CheckRuns(int problem, ImportedRuns runs, ImportSpec import, Location at)
    {
        ProblemScale scale = ScaleOf(problem);
        string label = Names.Printable(Problems[problem].Label.Text);
        if (import.Values.Find(ImportKeys.Runs) is int expected && expected != runs.Count)
        {
            throw new ImportException(at, $"The study says runs: {expected}, but there are {runs.Count} on '{label}'. Mend one of them.");
        }

        if (runs.Any(run => run.IsFeasible && run.Success is null && scale.CanJudge(hasBest: !double.IsNaN(run.Best))))
        {
            Diagnostics.Warn(
                at,
                $"The results on '{label}' have too few digits to tell which runs succeeded, so they get no success rate."
            );
        }
    }
}
