using PsoPlug.Analysis.Imports;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>Takes from a study what its report needs.</summary>
internal static class StudyManifest
{
    public static Manifest Of(Study study, string resolved, string folder)
    {
        HashSet<string> sweptByAlgorithms = [.. study.AlgorithmLabels.SelectMany(label => label.Sweeps).Select(sweep => sweep.Name)];
        long now = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        return new Manifest(study.Name, Paths.Relative(folder, study.File), study.Baseline, resolved, Installation.Version, now)
        {
            Floor = study.Values.Get(StudyKeys.Floor),
            Proposed = study.Proposed,
            Test = study.Values.Get(StudyKeys.Test),
            Figures = FiguresOf(study),
            Problems = study.Problems.ConvertAll(problem => Of(problem, sweptByAlgorithms)),
            Algorithms = study.InTableOrder(Of, Of),
            Imports = study.Imports.SelectMany(RunsOf).ToDictionary(),
            Summaries = [.. study.Imports.SelectMany(SummariesOf)],
        };
    }

    private static AlgorithmInfo InfoOf(Label label) => new(label.Text, label.Name, label.Sweeps);

    private static StoredAlgorithm Of(AlgorithmSpec algorithm) =>
        new(algorithm.Key, InfoOf(algorithm.Label) with { Clamps = algorithm.Clamps, UncheckedPreset = algorithm.UncheckedPreset });

    private static StoredAlgorithm Of(ImportSpec import)
    {
        string key = YamlWriter.Flow(new MapNode().Add("imported", YamlWriter.Text(import.Label.Text)));
        return new StoredAlgorithm(key, InfoOf(import.Label) with { ImportedFrom = Path.GetFileName(import.Path) });
    }

    private static IEnumerable<((int Problem, int Algorithm), ImportedRuns)> RunsOf(ImportSpec import) =>
        ImportedResults.Of(import).Runs.Select(cell => ((cell.Key, import.Place), cell.Value));

    private static IEnumerable<StoredSummary> SummariesOf(ImportSpec import) =>
        ImportedResults.Of(import).Summaries.Select(cell => new StoredSummary(cell.Key, import.Place, cell.Value));

    private static StoredProblem Of(ProblemSpec problem, HashSet<string> sweptByAlgorithms)
    {
        // A name swept on both sides needs two columns.
        List<SweptValue> sweeps = problem.Label.Sweeps.ConvertAll(sweep =>
            sweptByAlgorithms.Contains(sweep.Name) ? sweep with { Name = $"problem.{sweep.Name}" } : sweep
        );
        var info = new ProblemInfo(
            problem.Label.Text,
            problem.Label.Name,
            sweeps,
            problem.Dimension,
            problem.PrefersMore,
            problem.Runs,
            problem.Values.Get(ProblemKeys.Shift),
            problem.AuditOf
        )
        {
            Function = BundledFunction.NameOf(problem),
            FunctionId = BundledFunction.IdOf(problem),
            Alterations = AlterationsOf(problem),
            Evaluations = problem.Rules.Evaluations,
            Variables = Array.ConvertAll(problem.Variables, each => new VariableInfo(each.Name, each.IsLogarithmic, each.Choices)),
            Equalities = problem.EqualityCount,
            StartsAtCentre = AuditProblems.StartsAtCentre(problem),
            AuditKind = problem.AuditKind,
            StopError = problem.Measure is null ? problem.Rules.Stop?.Error : null,
            StopValue = problem.Measure is null ? problem.Rules.Stop?.Value : null,
            Measure = problem.Measure,
            KeepsBests = problem.Values.Get(ProblemKeys.KeepBests),
            Rechecks = problem.Rechecks,
            Objectives = problem.ObjectiveCount,
            MaximizedObjectives = Array.ConvertAll(problem.MaximizedObjectives, m => (long)m),
            FrontSize = problem.Values.Find(ProblemKeys.FrontSize),
            ReferencePoint = problem.Values.Get(ProblemKeys.ReferencePoint),
        };
        return new StoredProblem(problem.Key, info, problem.Values.Get(ProblemKeys.Animate)) { FormerKeys = problem.FormerKeys };
    }

    private static string? AlterationsOf(ProblemSpec problem)
    {
        Key[] altering =
        [
            ProblemKeys.Rotate,
            ProblemKeys.Noise,
            ProblemKeys.RelativeNoise,
            ProblemKeys.Variables,
            ProblemKeys.Bounds,
            ProblemKeys.Start,
            ProblemKeys.Guesses,
            ProblemKeys.Optimum,
            ProblemKeys.Integers,
            ProblemKeys.Constraints,
            ProblemKeys.Equalities,
        ];
        string[] given = [.. altering.Where(problem.Values.DiffersFromDefault).Select(key => $"'{key.Name}'")];
        return given.Length == 0 || BundledFunction.NameOf(problem) is null ? null : string.Join(", ", given);
    }

    private static FigureChoices FiguresOf(Study study)
    {
        KeyValues? figures = study.Values.Get(StudyKeys.Figures);
        string?[]? names = figures?.Get(FigureKeys.Lines);
        double[]? range = figures?.Get(FigureKeys.ErrorRange);
        int[]? lines = names?.SelectMany(name => study.AlgorithmsCalled(name!)).Distinct().ToArray();
        return new FigureChoices(lines, range?[0], range?[1]);
    }
}
