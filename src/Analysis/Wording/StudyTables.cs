using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Studies.Problems;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The tables that the page and the exports share.</summary>
internal static class StudyTables
{
    public static ReportTable Ranking(StudyComparison study, IEnumerable<int> algorithms)
    {
        HashSet<int> shown = [.. algorithms];
        StudyRanking ranking = study.Ranking;
        RankingEntry[] entries = [.. ranking.Entries.Where(entry => shown.Contains(entry.Algorithm))];
        string blocks = ranking.Blocks < ranking.Problems ? $" in {Count(ranking.Blocks, "block")}" : "";
        string successTest = entries.Any(entry => entry.Success is not null) ? "; Fisher's test for success" : "";
        return ReportTable.Of(
            $"Ranking over {Count(ranking.Problems, "problem")}{blocks}. The verdict and tests in each row are of {Pairs(study)}."
                + " Chance is that of a better run, with its 95% interval, and the ratio is of typical errors. W / T / L counts the"
                + $" problems won, tied and lost ({TestNames(study)}{successTest}; Holm's correction; 5%). Marks: {Marks(study)}.",
            entries,
            ("Place", entry => Whole(entry.Place)),
            (TableEntry.Name("Algorithm"), entry => AlgorithmName(study, entry.Algorithm) with { Bold = entry.Place == 1 }),
            ("Mean rank", entry => Fixed(entry.MeanRank)),
            (TableEntry.Name("Verdict"), entry =>
                entry.Verdict is { } verdict ? TableEntry.Name(VerdictSentences.Word(verdict.Word)) : Absent
            ),
            ("Chance", entry =>
                entry.Verdict?.Chance is { } chance ? $"{Fixed(chance.Value)} ({Fixed(chance.Low)}–{Fixed(chance.High)})" : Absent
            ),
            ("Ratio", entry => Number(entry.Verdict?.Ratio?.Value)),
            ("W / T / L", entry => entry.Tally?.ToString() ?? Absent),
            ("Overall p", entry => Tested(entry.Verdict?.AsContrast())),
            ("Signed-rank p", entry => Tested(entry.SignedRank)),
            ("Success (95% interval)", entry => Rate(entry.Success) with { Mark = entry.SuccessContrast?.Mark }),
            ("Success W / T / L", entry => entry.SuccessTally?.ToString() ?? Absent),
            (TableEntry.Name("Bias"), entry => study.Audit.Count == 0 ? Absent : Bias(study.Audit[entry.Algorithm]))
        );
    }

    public static ReportTable Problem(StudyComparison study, ProblemComparison problem, IEnumerable<int> algorithms)
    {
        Func<int, TableEntry> mean = Statistic(problem, sample => sample.Mean, Number);
        string better = problem.ReportedSign > 0 ? "smaller" : "larger";
        string pairs = problem.IsPaired ? ", on the same instance. The gap is to the best value found on each instance" : "";
        return ReportTable.Of(
            $"Final {problem.ReportedMeasure}; {better} is better, and the best is bold."
                + $" A12 is the chance of a better run for {Pairs(study)}{pairs}."
                + $" p is after Holm's correction ({TestNames([problem])}).",
            [.. algorithms.OrderBy(a => problem.MeanRunRanks[a])],
            (TableEntry.Name("Algorithm"), a => AlgorithmName(study, a)),
            ("Runs", a => Whole(problem.Cells[a].Runs)),
            ("Failed", a => UnlessZero(problem.Cells[a].Failed)),
            ("Missing", a => UnlessZero(problem.Cells[a].Missing)),
            ("Infeasible", a => UnlessZero(problem.Cells[a].Infeasible)),
            ("Mean", mean),
            ("Deviation", a => Number(problem.Reported(a).Deviation)),
            ("Q1", a => Number(problem.Reported(a).LowerQuartile)),
            ("Median", Medians(problem)),
            ("Q3", a => Number(problem.Reported(a).UpperQuartile)),
            ("Median hypervolume", a => problem.Info.ReferencePoint is null ? Number(problem.Cells[a].Hypervolume) : Absent),
            ("Median gap", a => problem.IsPaired ? Number(problem.Measured(a).Median) : Absent),
            ("A12", a => CountedEffect(problem.Contrasts[a])),
            ("p", a => Tested(problem.Contrasts[a])),
            ("Success (95% interval)", a => Rate(problem.Successes[a]) with { Mark = problem.SuccessContrasts[a]?.Mark }),
            ("Evaluations to success", a => Whole(problem.Cells[a].ExpectedEvaluations)),
            ("Evaluations", a => Whole(problem.Cells[a].MeanEvaluations)),
            ("Failed evaluations", a => UnlessZero(problem.Cells[a].FailedEvaluations)),
            ("Mutations that helped", a => Percent(problem.Cells[a].MutationsHelped))
        );
    }

    public static ReportTable Audit(StudyComparison study, IEnumerable<int> algorithms) =>
        ReportTable.Of<BiasFinding>(
            "Bias audit. The ratio is the geometric mean over problems of shifted to unshifted median error, with errors floored at 1e-8."
                + " The relative ratio allows for what the shift costs the baseline, or the rival over which a proposed algorithm's lead"
                + " fades. The chances are against the baseline, on the problems and then on their twins."
                + " Not shown is no proof that there is no bias.",
            [.. algorithms.Select(a => study.Audit[a])],
            (TableEntry.Name("Algorithm"), finding => AlgorithmName(study, finding.Algorithm)),
            (TableEntry.Name("Bias"), Bias),
            ("Ratio", finding => Number(finding.Ratio)),
            ("Relative ratio", finding => Number(finding.RelativeRatio)),
            ("Problems tested", finding => Whole(finding.Effects.Count)),
            ("Significantly worse", finding => Whole(finding.Effects.Count(effect => effect.Degraded))),
            ("Leads that fade", finding => Whole(finding.Effects.Count(effect => effect.LosesAdvantage))),
            ("Chance, shifted", finding => ChangeOfChance(study, finding, AuditKind.Shifted)),
            ("Chance, rotated", finding => ChangeOfChance(study, finding, AuditKind.Rotated)),
            (TableEntry.Name("Drift"), finding => DriftOf(study, finding.Algorithm))
        );

    public static ReportTable ShiftEffects(StudyComparison study, IEnumerable<int> algorithms, int mostPerAlgorithm) =>
        ReportTable.Of(
            "Median error before and after the shift, largest ratio first."
                + " Bold ratios are significant: rank-sum test, Holm's correction for the whole audit, 1%.",
            algorithms
                .SelectMany(
                    a => study.Audit[a].Effects.OrderByDescending(effect => effect.Ratio).Take(mostPerAlgorithm),
                    (a, effect) => (Algorithm: a, Effect: effect)
                )
                .ToArray(),
            (TableEntry.Name("Algorithm"), row => AlgorithmName(study, row.Algorithm)),
            (TableEntry.Name("Problem"), row => TableEntry.Name(study.Results.Problems[row.Effect.Problem].Label)),
            ("Unshifted", row => AuditSentences.Floored(row.Effect.Unshifted)),
            ("Shifted", row => AuditSentences.Floored(row.Effect.Shifted)),
            ("Ratio", row => new TableEntry(Number(row.Effect.Ratio), Bold: row.Effect.Degraded)),
            ("p", row => P(row.Effect.AdjustedP)),
            ("Lead fades", row => row.Effect.LosesAdvantage ? "yes" : Absent)
        );

    /// <summary>A statistic of each algorithm, bold for the best. One that leaves out runs gets a dagger, and is not bold.</summary>
    public static Func<int, TableEntry> Statistic(
        ProblemComparison problem,
        Func<Description, double> statistic,
        Func<double?, string> write
    )
    {
        // Numbers that read the same are bold together, and so are those below the floor or within an import's rounding.
        double Loss(int a) => Math.Max(problem.Ties.Floor, problem.ReportedSign * statistic(problem.Reported(a)));
        double Rounding(int a) => problem.Samples[a].PrintedRoundingNear(Loss(a));
        int best = Enumerable
            .Range(0, problem.Cells.Length)
            .Where(a => problem.Cells[a].IsComplete && !double.IsNaN(Loss(a)))
            .OrderBy(Loss)
            .FirstOrDefault(-1);
        bool IsBest(int a) => write(Loss(a)) == write(Loss(best)) || Loss(a) - Loss(best) < Math.Max(Rounding(a), Rounding(best));
        return a =>
        {
            string text = write(statistic(problem.Reported(a)));
            bool isBest = text != Absent && best >= 0 && IsBest(a);
            return problem.Cells[a].IsComplete ? new TableEntry(text, Bold: isBest) : new TableEntry(text + "†");
        };
    }

    /// <summary>Each algorithm's mean ± its standard deviation.</summary>
    public static Func<int, TableEntry> Means(ProblemComparison problem, Func<double?, string> write)
    {
        Func<int, TableEntry> means = Statistic(problem, sample => sample.Mean, write);
        return a =>
        {
            TableEntry mean = means(a);
            double deviation = problem.Reported(a).Deviation;
            return double.IsNaN(deviation) ? mean : mean with { Text = $"{mean.Text} ± {write(deviation)}" };
        };
    }

    public static Func<int, TableEntry> Medians(ProblemComparison problem) => Statistic(problem, sample => sample.Median, Number);

    public static Func<int, TableEntry> SuccessRates(ProblemComparison problem)
    {
        double? best = problem.Successes.Max(success => success?.Rate);
        return a => new TableEntry(Percent(problem.Successes[a]?.Rate), Bold: best > 0 && problem.Successes[a]?.Rate == best);
    }

    public static TableEntry AlgorithmName(StudyComparison study, int algorithm)
    {
        bool isReference = algorithm == study.Reference && study.Results.Algorithms.Count > 1;
        string role = study.Results.Proposed is null ? " (baseline)" : " (proposed)";
        return TableEntry.Name(study.MarkedLabel(algorithm) + (isReference ? role : ""));
    }

    /// <summary>What the marks mean, for a caption.</summary>
    public static string Marks(StudyComparison study) =>
        study.Results.Proposed is int proposed
            ? $"+ {Name(study.Label(proposed))} is significantly better than this rival, − significantly worse, ≈ no difference shown"
            : "+ significantly better than the baseline, − significantly worse, ≈ no difference shown";

    /// <summary>The problem's label, and what its numbers are if they are not errors.</summary>
    public static TableEntry RowName(ProblemComparison problem)
    {
        if (problem.UsesError)
        {
            return TableEntry.Name(problem.Info.Label);
        }

        return TableEntry.Name($"{problem.Info.Label} ({problem.Info.ScoreName ?? "value"}{(problem.Info.Maximize ? ", maximised" : "")})");
    }

    /// <summary>The tests behind the marks on the problems, for a caption.</summary>
    public static string TestNames(StudyComparison study) => TestNames(study.Problems);

    private static string Pairs(StudyComparison study) =>
        study.Results.Proposed is int proposed
            ? $"{Name(study.Label(proposed))} against that rival"
            : "that algorithm against the baseline";

    private static TableEntry ChangeOfChance(StudyComparison study, BiasFinding finding, AuditKind kind) =>
        finding.Gains.FirstOrDefault(gain => gain.Kind == kind && gain.Rival == study.Baseline) is { } gain
            ? new TableEntry($"{Fixed(gain.Before.Value)} to {Fixed(gain.After.Value)}", Bold: gain.IsLost)
            : Absent;

    private static TableEntry DriftOf(StudyComparison study, int algorithm) =>
        study.Drifts.FirstOrDefault(drift => drift.Algorithm == algorithm) is { } drift
            ? TableEntry.Name(AuditSentences.Direction(drift.Direction))
            : Absent;

    private static string TestNames(IEnumerable<ProblemComparison> problems)
    {
        IEnumerable<TestKind> used = problems
            .SelectMany(problem => problem.Contrasts)
            .OfType<Contrast>()
            .Select(contrast => contrast.Evidence.Test);
        return string.Join(", ", used.Distinct().DefaultIfEmpty(TestKind.BrunnerMunzel).Order().Select(TestName));
    }

    private static string TestName(TestKind test) =>
        test switch
        {
            TestKind.SignedRank => "signed-rank test of paired runs",
            TestKind.Welch => "Welch's test for imported means",
            TestKind.WelchAndStudent => "the weaker of Welch's and Student's tests for imported means",
            TestKind.RankSum => "rank-sum test",
            _ => "Brunner and Munzel's test",
        };

    /// <summary>A paper's table has no runs to count.</summary>
    private static string CountedEffect(Contrast? contrast) =>
        contrast?.Evidence.Test is TestKind.Welch or TestKind.WelchAndStudent ? Absent : Fixed(contrast?.Effect);

    private static TableEntry Bias(BiasFinding finding) =>
        finding.Verdict switch
        {
            BiasVerdict.Biased => TableEntry.Name("biased") with { Bold = true },
            BiasVerdict.NotShown => TableEntry.Name("not shown"),
            _ => TableEntry.Name("untestable"),
        };

    private static TableEntry Tested(Contrast? contrast) => new(P(contrast?.AdjustedP), Mark: contrast?.Mark);

    private static TableEntry Rate(Proportion? success) =>
        success is null ? Absent : $"{Percent(success.Rate)} ({Format(100 * success.Lower, "0.#")}–{Format(100 * success.Upper, "0.#")})";

    private static string UnlessZero(long count) => count == 0 ? Absent : Whole(count);
}
