using PsoPlug.Analysis.Comparison;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>What a study found, in sentences.</summary>
internal static class StudyFindings
{
    private const double HiddenLevel = 0.01;

    public static IReadOnlyList<string> InShort(StudyComparison study) =>
        [.. Headlines(study), .. AuditSentences.Of(study), .. Notes(study), .. Warnings.Of(study).Select(warning => "Warning: " + warning)];

    public static IEnumerable<string> Headlines(StudyComparison study) => Headline.Of(study);

    /// <summary>Where the study's shape changed how it was judged.</summary>
    public static IEnumerable<string> Notes(StudyComparison study)
    {
        string?[] notes =
            study.Results.Algorithms.Count == 1 ? [] : [OnBlocks(study), OnPairs(study), OnFloor(study), OnStop(study), OnRounding(study)];
        return notes.Append(OnNoise(study)).Append(OnImports(study)).OfType<string>().Concat(FrontSentences.Of(study));
    }

    private static string? OnBlocks(StudyComparison study)
    {
        string[] shared =
        [
            .. study.Blocks.Where(block => block.Length > 1).Select(block => $"{Name(block[0].Info.Label)} and {block.Length - 1} more"),
        ];
        if (shared.Length == 0)
        {
            return null;
        }

        return $"Problems that share random numbers count as one block in mean ranks and in tests across problems: {List(shared)}."
            + $" The {study.Problems.Count} problems make {Count(study.Blocks.Length, "block")}.";
    }

    private static string? OnPairs(StudyComparison study)
    {
        string[] paired = [.. study.Problems.Where(problem => problem.IsPaired).Select(problem => problem.Info.Label)];
        if (paired.Length == 0)
        {
            return null;
        }

        return "Where the optimum is unknown and values depend on the run's instance, each run is compared only with those on the same"
            + $" instance and seed: {List(paired)}.";
    }

    private static string? OnFloor(StudyComparison study)
    {
        bool HidesDifferences(ProblemComparison problem)
        {
            IEnumerable<double> errors = problem.Outcomes.SelectMany(cell => cell).Select(outcome => outcome.Score);
            return problem.Ties.Floor == study.Results.Floor && errors.Where(error => error < problem.Ties.Floor).Distinct().Skip(1).Any();
        }

        int problems = study.Problems.Count(HidesDifferences);
        if (problems == 0)
        {
            return null;
        }

        return $"Errors below {Format(study.Results.Floor, "0.###e0")} count as equal, which ties runs on {Count(problems, "problem")}."
            + " The study's 'floor' sets this.";
    }

    private static string? OnStop(StudyComparison study)
    {
        bool Stops(ProblemComparison problem) =>
            problem.Ties.Floor != study.Results.Floor && problem.Samples.Any(sample => sample.Outcomes.Any(outcome => outcome.ReachedStop));

        ProblemComparison[] problems = [.. study.Problems.Where(Stops)];
        if (problems.Length == 0)
        {
            return null;
        }

        IEnumerable<string> efforts =
            from entry in study.Ranking.Entries
            let mean = problems.Average(problem => problem.Cells[entry.Algorithm].MeanEvaluations)
            where double.IsFinite(mean)
            orderby mean
            select $"{study.Label(entry.Algorithm)} {Whole(mean)}";
        return $"Runs that reached the 'stop' target count as equal, on {Count(problems.Length, "problem")}. Mean evaluations there: {List(efforts)}.";
    }

    private static string? OnNoise(StudyComparison study)
    {
        string[] noisy = [.. study.Problems.Where(problem => problem.Info.Rechecks is not null).Select(problem => problem.Info.Label)];
        return noisy.Length == 0
            ? null
            : $"Under noise, a run is judged by the true or rechecked value of the point that it returns: {List(noisy)}. Curves show the values seen.";
    }

    private static string? OnRounding(StudyComparison study)
    {
        int baseline = study.Reference;
        bool HidesAVerdict(ProblemComparison problem, int algorithm)
        {
            if (study.IsImported(algorithm) || study.IsImported(baseline) || problem.Contrasts[algorithm] is not { P: > HiddenLevel } tied)
            {
                return false;
            }

            RunOutcome[] Exact(int a) => [.. problem.Outcomes[a].Select(outcome => outcome with { Margin = 0 })];
            return tied.Mark == Mark.Tie
                && ProblemTests.OfRuns(Exact(algorithm), Exact(baseline), problem.Ties, study.Results.Test).P < HiddenLevel;
        }

        IEnumerable<int> algorithms = Enumerable.Range(0, study.Results.Algorithms.Count);
        int problems = study.Problems.Count(problem => !problem.IsPaired && algorithms.Any(a => HidesAVerdict(problem, a)));
        if (problems == 0)
        {
            return null;
        }

        return $"Values that agree to twelve digits count as equal, which hides a steady difference on {Count(problems, "problem")}."
            + " If the function is exact to more digits, write 'floor: 0', or subtract its large constant.";
    }

    private static string? OnImports(StudyComparison study)
    {
        string[] imported =
        [
            .. study
                .Results.Algorithms.Where(algorithm => algorithm.IsImported)
                .Select(algorithm => $"{algorithm.Label} from {algorithm.ImportedFrom}"),
        ];
        if (imported.Length == 0)
        {
            return null;
        }

        string note = $"Imported, not run here: {List(imported)}. Check that their problems and budgets were the same.";
        if (study.Cells.Any(cell => cell.IsSummary))
        {
            note += " A table of means allows only t tests, which are approximate, and ranks by the mean.";
        }

        return note;
    }
}
