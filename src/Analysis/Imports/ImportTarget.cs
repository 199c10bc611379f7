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
            scale = new ProblemScale(problems[problem], optimumOf);
            _scales[problem] = scale;
        }

        return scale;
    }

    /// <summary>Where a file or folder holds several algorithms, the entry's name says which one is meant.</summary>
    public static string Choose(IEnumerable<string> algorithms, ImportSpec import)
    {
        List<string> present = [.. algorithms.Distinct()];
        string? named =
            present.Find(name => name == import.Label.Name)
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

    public void WarnIfSuccessIsInDoubt(int problem, List<RunRecord> runs, Location at)
    {
        ProblemScale scale = ScaleOf(problem);
        if (runs.Exists(run => run.IsFeasible && run.Success is null && scale.CanJudge(hasBest: !double.IsNaN(run.Best))))
        {
            string label = Names.Printable(Problems[problem].Label.Text);
            string message = $"The results on '{label}' have too few digits to tell which runs succeeded, so they get no success rate.";
            Diagnostics.Warn(at, message);
        }
    }
}
