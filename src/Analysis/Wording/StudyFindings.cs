using PsoPlug.Analysis.Comparison;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>What a study found, in sentences.</summary>
internal static class StudyFindings
{
    private const double HiddenLevel = 0.01;

    private const int MostFlags = 8;

    public static IReadOnlyList<string> InShort(StudyComparison study) =>
        [.. Headlines(study), .. OnBias(study), .. Notes(study), .. Warnings.Of(study).Select(warning => "Warning: " + warning)];

    public static IEnumerable<string> Headlines(StudyComparison study) => Headline.Of(study);

    /// <summary>Where the study's shape changed how it was judged.</summary>
    public static IEnumerable<string> Notes(StudyComparison study)
    {
        string?[] notes = study.Results.Algorithms.Count == 1 ? [] : [OnBlocks(study), OnPairs(study), OnFloor(study), OnRounding(study)];
        return notes.Append(OnImports(study)).OfType<string>();
    }

    public static IEnumerable<string> OnBias(StudyComparison study)
    {
        BiasFinding[] biased = [.. study.Audit.Where(finding => finding.Verdict == BiasVerdict.Biased)];
        foreach (BiasFinding finding in biased.Take(MostFlags))
        {
            ShiftEffect worst = finding.Effects.Where(effect => effect.Degraded).MaxBy(effect => effect.Ratio)!;
            int lost = finding.Effects.Count(effect => effect.LosesAdvantage);
            yield return $"Bias audit: {Name(study.Label(finding.Algorithm))} is biased."
                + $" Moving the optimum multiplies its error by {Number(finding.Ratio)}"
                + $" (on {Name(study.Results.Problems[worst.Problem].Label)}, from {Floored(worst.Unshifted)} to {Number(worst.Shifted)})"
                + (lost > 0 ? $", and its lead over the baseline fades on {Count(lost, "problem")}." : ".");
        }

        if (biased.Length > MostFlags)
        {
            yield return $"Bias audit: also biased are {List(biased.Skip(MostFlags).Select(finding => study.Label(finding.Algorithm)))}.";
        }

        int cleared = study.Audit.Count(finding => finding.Verdict == BiasVerdict.NotShown);
        if (biased.Length == 0 && cleared > 0)
        {
            yield return $"Bias audit: no bias was shown in the {Count(cleared, "algorithm")} tested.";
        }
    }

    public static string Floored(double error) => error <= BiasAudit.ErrorFloor ? "≤1e-8" : Number(error);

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
        static bool HidesDifferences(ProblemComparison problem)
        {
            IEnumerable<double> errors = problem.Outcomes.SelectMany(cell => cell).Select(outcome => outcome.Score);
            return errors.Where(error => error < problem.Ties.Floor).Distinct().Skip(1).Any();
        }

        int problems = study.Problems.Count(HidesDifferences);
        if (problems == 0)
        {
            return null;
        }

        return $"Errors below {Format(study.Results.Floor, "0.###e0")} count as equal, which ties runs on {Count(problems, "problem")}."
                        + " The study's 'floor' sets this.";
    }

    private static string? OnRounding(StudyComparison study)
    {
        int baseline = study.Results.Baseline;
        bool HidesAVerdict(ProblemComparison problem, int algorithm)
        {
            if (study.IsImported(algorithm) || study.IsImported(baseline) || problem.Contrasts[algorithm] is not { P: > HiddenLevel } tied)
            {
                return false;
            }

            RunOutcome[] Exact(int a) => [.. problem.Outcomes[a].Select(outcome => outcome with { Margin = 0 })];
            return tied.Mark == Mark.Tie && ProblemTests.OfRuns(Exact(algorithm), Exact(baseline), problem.Ties).P < HiddenLevel;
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
