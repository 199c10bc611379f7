using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Comparison;

internal enum BiasVerdict
{
    Biased,
    NotShown,
    Untestable,
}

/// <summary>One algorithm on a problem and on its shifted twin.</summary>
/// <param name="Unshifted">The median of the floored errors.</param>
/// <param name="AdjustedP">Of the rank-sum test between the two, after Holm's correction for all problems and algorithms.</param>
/// <param name="Degraded">Whether the shift makes the algorithm significantly worse.</param>
internal sealed record ShiftEffect(int Problem, double Unshifted, double Shifted, double AdjustedP, bool Degraded)
{
    /// <summary>Whether a win over the rival fades with the shift, through the algorithm's own decline.</summary>
    public bool LosesAdvantage { get; init; }

    public double Ratio => Shifted / Unshifted;
}

/// <param name="Ratio">The geometric mean over blocks of problems of shifted to unshifted error.</param>
/// <param name="RelativeRatio">The same after allowing for what the shift costs the rival.</param>
internal sealed record BiasFinding(
    int Algorithm,
    BiasVerdict Verdict,
    double? Ratio,
    double? RelativeRatio,
    IReadOnlyList<ShiftEffect> Effects
)
{
    /// <summary>Whom the ratios are judged against: the baseline, or a rival over which the proposed algorithm's lead fades.</summary>
    public int Rival { get; init; }

    /// <summary>How its chance changes on each kind of twin: against the baseline, and for the proposed algorithm against all.</summary>
    public IReadOnlyList<GainOnTwins> Gains { get; init; } = [];

    /// <summary>Whether the shift's ratios alone show a bias.</summary>
    public bool SuffersFromShift { get; init; }
}

/// <summary>Finds algorithms that profit from where the optimum lies. The ratio and its limit are Kudela's (2023).</summary>
internal static class BiasAudit
{
    /// <summary>Smaller errors count as solved. Otherwise 1e-60 against 1e-50 would pass for a collapse.</summary>
    public const double ErrorFloor = 1e-8;

    /// <summary>Stricter than elsewhere, as a flag is an accusation.</summary>
    public const double Level = 0.01;

    public const double RatioLimit = 10;

    /// <summary>How many times more than the baseline an algorithm must suffer from the shift.</summary>
    public const double RelativeLimit = 2;

    /// <summary>A finding per algorithm; none if the study has no twins.</summary>
    public static IReadOnlyList<BiasFinding> Of(IReadOnlyList<ProblemComparison> problems, ProblemComparison[][] blocks, StudyResults results)
    {
        if (problems.All(problem => problem.Info.AuditOf is null))
        {
            return [];
        }

        Dictionary<int, int> blockOf = [];
        foreach ((int number, ProblemComparison[] block) in blocks.Index())
        {
            foreach (ProblemComparison problem in block)
            {
                blockOf[problem.Index] = number;
            }
        }

        Twins[] twins =
        [
            .. from shifted in problems
            where shifted.Info is { AuditOf: not null, AuditKind: AuditKind.Shifted }
            let plain = problems[shifted.Info.AuditOf!.Value]
            where HasTrueErrors(plain) && HasTrueErrors(shifted) && !plain.Info.StartsAtCentre
            select new Twins(plain, shifted, blockOf[plain.Index]),
        ];
        int[] algorithms = [.. Enumerable.Range(0, results.Algorithms.Count)];
        ILookup<int, Trial> trials = MakeTrials(twins, algorithms.Length).ToLookup(trial => trial.Algorithm);
        BiasFinding[] findings = Array.ConvertAll(algorithms, a => JudgeAgainst(a, results.Baseline, trials));

        // The verdict claims gains of the proposed algorithm over each rival, so each of those is audited.
        int[] others = Array.FindAll(algorithms, a => a != results.Reference);
        if (results.Proposed is int proposed && findings[proposed].Verdict != BiasVerdict.Biased)
        {
            findings[proposed] = others
                .Select(rival => JudgeAgainst(proposed, rival, trials))
                .FirstOrDefault(finding => finding.Effects.Any(effect => effect.LosesAdvantage), findings[proposed]);
        }

        IEnumerable<(int, int)> againstBaseline = algorithms.Where(a => a != results.Baseline).Select(a => (a, results.Baseline));
        (int, int)[] pairs = [.. againstBaseline.Union(others.Select(results.PairOf))];

        // Without errors to form a ratio of, the gains are all that the smaller audit can judge.
        bool judgesGains = twins.Length == 0 || problems.Any(problem => problem.Info.AuditKind == AuditKind.Blind);
        ILookup<int, GainOnTwins> gains = GainOnTwins.Of(problems, blocks, pairs, judgesGains).ToLookup(gain => gain.Algorithm);
        return [.. findings.Select(finding => WithGains(finding, [.. gains[finding.Algorithm]]))];
    }

    private static BiasFinding JudgeAgainst(int algorithm, int rival, ILookup<int, Trial> trials)
    {
        int tests = trials.Sum(own => own.Count());
        BiasFinding control = Judge(rival, [.. trials[rival]], new Reference(rival, [], tests));
        if (algorithm == rival)
        {
            return control with { Rival = rival, RelativeRatio = null };
        }

        // A biased rival would excuse the same bias in the others.
        Dictionary<int, double> allowances =
            control.Verdict == BiasVerdict.Biased ? [] : control.Effects.ToDictionary(effect => effect.Problem, effect => effect.Ratio);
        BiasFinding finding = Judge(algorithm, [.. trials[algorithm]], new Reference(rival, allowances, tests));
        return finding with { Rival = rival };
    }

    private static BiasFinding WithGains(BiasFinding finding, GainOnTwins[] gains)
    {
        BiasVerdict verdict = gains.Any(gain => gain.IsLost) ? BiasVerdict.Biased : finding.Verdict;
        return finding with { Gains = gains, Verdict = verdict, SuffersFromShift = finding.Verdict == BiasVerdict.Biased };
    }

    private static bool HasTrueErrors(ProblemComparison problem) => problem.UsesError && !problem.IsOptimumBeaten;

    /// <summary>One correction covers every algorithm on every problem, as the report names whichever is flagged.</summary>
    private static IEnumerable<Trial> MakeTrials(Twins[] twins, int algorithms)
    {
        Trial[] trials =
        [
            .. from algorithm in Enumerable.Range(0, algorithms)
            from pair in twins
            where double.IsFinite(MedianError(pair.Plain, algorithm)) && double.IsFinite(MedianError(pair.Shifted, algorithm))
            let ties = pair.Plain.Ties with { Floor = Math.Max(ErrorFloor, pair.Plain.Ties.Floor) }
            let test = ProblemTests.OfRuns(pair.Plain.Outcomes[algorithm], pair.Shifted.Outcomes[algorithm], ties, TestChoice.Wilcoxon)
            select new Trial(algorithm, pair, test),
        ];
        double[] adjusted = Holm.Adjust(trials.Select(trial => trial.Test.P));
        return trials.Zip(adjusted, (trial, adjustedP) => trial with { AdjustedP = adjustedP });
    }

    private static BiasFinding Judge(int algorithm, Trial[] trials, Reference reference)
    {
        if (trials.Length == 0)
        {
            return new BiasFinding(algorithm, BiasVerdict.Untestable, null, null, []);
        }

        ShiftEffect[] effects = [.. trials.Select(trial => Effect(trial, reference))];
        double ratio = GeometricMean(trials, effects.Select(effect => effect.Ratio));
        double allowance = GeometricMean(trials, effects.Select(effect => reference.Allowances.GetValueOrDefault(effect.Problem, 1)));
        double relative = ratio / Math.Max(1, allowance);
        bool collapses =
            ratio > RatioLimit && relative > RelativeLimit && effects.Any(effect => effect.Degraded && effect.Ratio > RatioLimit);
        if (collapses || effects.Any(effect => effect.LosesAdvantage))
        {
            return new BiasFinding(algorithm, BiasVerdict.Biased, ratio, relative, effects);
        }

        bool enoughRuns = trials.Any(trial =>
            RankSum.SmallestP(trial.Pair.Plain.Outcomes[algorithm].Length, trial.Pair.Shifted.Outcomes[algorithm].Length) * reference.Tests
            < Level
        );
        return new BiasFinding(algorithm, enoughRuns ? BiasVerdict.NotShown : BiasVerdict.Untestable, ratio, relative, effects);
    }

    private static ShiftEffect Effect(Trial trial, Reference reference)
    {
        var effect = new ShiftEffect(
            trial.Pair.Plain.Index,
            MedianError(trial.Pair.Plain, trial.Algorithm),
            MedianError(trial.Pair.Shifted, trial.Algorithm),
            trial.AdjustedP,
            Degraded: trial.AdjustedP < Level && trial.Test.Side > 0
        );
        double allowance = Math.Max(1, reference.Allowances.GetValueOrDefault(effect.Problem, 1));
        bool ownDecline = effect.Degraded && effect.Ratio > RelativeLimit * allowance;
        return effect with { LosesAdvantage = ownDecline && WinFades(trial.Pair, trial.Algorithm, reference) };
    }

    /// <summary>
    /// Whether a win over the rival is gone after the shift, or keeps less than half of its lead in decades of error. The win must
    /// hold at the audit's own level, because a lucky win always fades.
    /// </summary>
    private static bool WinFades(Twins pair, int algorithm, Reference reference)
    {
        double Lead(ProblemComparison problem) => Math.Log10(MedianError(problem, reference.Rival) / MedianError(problem, algorithm));

        Chance? before = pair.Plain.Test(algorithm, reference.Rival)?.Chance;
        Chance? after = pair.Shifted.Test(algorithm, reference.Rival)?.Chance;
        bool won = before?.Value > 0.5 && before.P * reference.Tests < Level;
        return won && (after is { Value: <= 0.5 } or { P: >= Contrast.Level } || Lead(pair.Shifted) < Lead(pair.Plain) / 2);
    }

    private static double MedianError(ProblemComparison problem, int algorithm)
    {
        double floor = Math.Max(ErrorFloor, problem.Ties.Floor);
        double[] errors = [.. problem.Outcomes[algorithm].Select(outcome => Math.Max(outcome.Score, floor)).Order()];
        return errors.Length == 0 ? double.NaN : Description.Quantile(errors, 0.5);
    }

    /// <summary>Of a ratio for each trial. Problems that share random numbers count as one.</summary>
    private static double GeometricMean(Trial[] trials, IEnumerable<double> ratios)
    {
        IEnumerable<IGrouping<int, double>> blocks = trials.Zip(ratios).GroupBy(each => each.First.Pair.Block, each => each.Second);
        return Math.Exp(blocks.Average(block => block.Average(Math.Log)));
    }

    private sealed record Twins(ProblemComparison Plain, ProblemComparison Shifted, int Block);

    /// <summary>The test of one algorithm's runs on a problem against its runs on the twin.</summary>
    private sealed record Trial(int Algorithm, Twins Pair, Evidence Test, double AdjustedP = 1);

    /// <summary>What an algorithm is judged against.</summary>
    /// <param name="Allowances">The rival's ratio on each problem.</param>
    /// <param name="Tests">How many trials the whole audit makes.</param>
    private sealed record Reference(int Rival, Dictionary<int, double> Allowances, int Tests);
}
