using System.Text.Json;
using System.Text.Json.Serialization;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Exports;

/// <summary>Every statistic, unrounded. Keys are spelt out here, so that renaming a type cannot change the format.</summary>
internal static class JsonExport
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
    };

    public static void Write(StudyComparison study, TextWriter output)
    {
        Friedman? friedman = study.Ranking.Friedman;
        var head = new
        {
            name = study.Results.Name,
            version = study.Results.ToolVersion,
            baseline = study.Label(study.Baseline),
            proposed = study.Results.Proposed is int proposed ? study.Label(proposed) : null,
            findings = StudyFindings.Headlines(study).Concat(AuditSentences.Of(study)),
            methods = new MethodsParagraph(study).Text,
            notes = StudyFindings.Notes(study),
            warnings = Warnings.Of(study),
            floor = study.Results.Floor,
            blocks = study.Blocks.Select(block => block.Select(problem => problem.Info.Label)),
            friedman = friedman is null
                ? null
                : new
                {
                    chi_square = friedman.ChiSquare,
                    p = friedman.P,
                    critical_difference = friedman.CriticalDifference,
                },
        };

        // The long lists follow an item at a time, so that the whole text is never in memory.
        output.Write(JsonSerializer.Serialize(head, Options)[..^1]);
        WriteList("ranking", study.Ranking.Entries.Select(entry => Shape(study, entry)), output);
        WriteList("audit", study.Audit.Select(finding => Shape(study, finding)), output);
        WriteList("cec2017", CompetitionScores.Of2017(study).Select(score => Shape(study, score)), output);
        WriteList("cec2022", CompetitionScores.Of2022(study).Select(score => Shape(study, score)), output);
        WriteList("cells", study.Cells.Select(cell => Shape(study, cell)), output);
        output.Write("}\n");
    }

    private static void WriteList(string name, IEnumerable<object> items, TextWriter output)
    {
        output.Write($",\n\"{name}\":[");
        string separator = "\n";
        foreach (object item in items)
        {
            output.Write(separator + JsonSerializer.Serialize(item, Options));
            separator = ",\n";
        }

        output.Write(']');
    }

    private static object Shape(StudyComparison study, RankingEntry entry) =>
        new
        {
            algorithm = study.Label(entry.Algorithm),
            imported_from = study.Results.Algorithms[entry.Algorithm].ImportedFrom,
            place = entry.Place,
            mean_rank = entry.MeanRank,
            tally = Shape(entry.Tally),
            verdict = entry.Verdict is null ? null : Shape(study, entry.Verdict),
            overall = Shape(entry.Verdict?.AsContrast()),
            signed_rank = Shape(entry.SignedRank),
            success = Shape(entry.Success),
            success_tally = Shape(entry.SuccessTally),
            fisher = Shape(entry.SuccessContrast),
        };

    private static object Shape(StudyComparison study, Verdict verdict) =>
        new
        {
            word = verdict.Word,
            chance = verdict.Chance.Value,
            low = verdict.Chance.Low,
            high = verdict.Chance.High,
            ratio = verdict.Ratio?.Value,
            of = study.Label(verdict.Subject),
            against = study.Label(verdict.Rival),
            at_a_tenth = verdict.Early?.Word,
            runs_to_decide = verdict.RunsToDecide,
        };

    private static object Shape(StudyComparison study, BiasFinding finding) =>
        new
        {
            algorithm = study.Label(finding.Algorithm),
            verdict = finding.Verdict,
            ratio = finding.Ratio,
            relative_ratio = finding.RelativeRatio,
            gains = finding.Gains.Select(gain => new
            {
                twins = gain.Kind,
                against = study.Label(gain.Rival),
                chance_before = gain.Before.Value,
                chance_after = gain.After.Value,
                lost = gain.IsLost,
            }),
            drift = study.Drifts.FirstOrDefault(drift => drift.Algorithm == finding.Algorithm)?.Direction,
            problems = finding.Effects.Select(effect => new
            {
                problem = study.Results.Problems[effect.Problem].Label,
                unshifted = effect.Unshifted,
                shifted = effect.Shifted,
                ratio = effect.Ratio,
                p_holm = effect.AdjustedP,
                lead_fades = effect.LosesAdvantage,
            }),
        };

    private static object Shape(StudyComparison study, Score2017 score) =>
        new
        {
            algorithm = study.Label(score.Algorithm),
            for_errors = score.ForErrors,
            for_ranks = score.ForRanks,
            score = score.Total,
        };

    private static object Shape(StudyComparison study, Score2022 score) =>
        new { algorithm = study.Label(score.Algorithm), score = score.Wins };

    private static object Shape(StudyComparison study, CellSummary cell)
    {
        ProblemComparison problem = study.AllProblems[cell.Problem];
        IReadOnlyList<RunRecord> runs = study.Results.LoadCell(cell.Problem, cell.Algorithm);
        return new
        {
            problem = problem.Info.Label,
            algorithm = study.Label(cell.Algorithm),
            swept = problem
                .Info.Sweeps.Concat(study.Results.Algorithms[cell.Algorithm].Sweeps)
                .DistinctBy(sweep => sweep.Name)
                .ToDictionary(sweep => sweep.Name, sweep => sweep.Value),
            maximize = problem.Info.Maximize,
            audit_of = problem.Info.AuditOf is int plain ? study.Results.Problems[plain].Label : null,
            imported_from = study.Results.Algorithms[cell.Algorithm].ImportedFrom,
            runs = cell.Runs,
            failed = cell.Failed,
            missing = cell.Missing,
            infeasible = cell.Infeasible,
            best = Shape(cell.Best),
            error = Shape(cell.Error),
            success = Shape(problem.Successes[cell.Algorithm]),
            expected_evaluations = cell.ExpectedEvaluations,
            mean_evaluations = Defined(cell.MeanEvaluations),
            mutations_helped = cell.MutationsHelped,
            compared_by = problem.UsesError ? "error" : "best",
            paired = problem.Contrasts[cell.Algorithm] is { } test ? test.Evidence.Test == TestKind.SignedRank : problem.IsPaired,
            rank_sum = Shape(problem.Contrasts[cell.Algorithm]),
            fisher = Shape(problem.SuccessContrasts[cell.Algorithm]),
            failed_evaluations = cell.FailedEvaluations,
            below_optimum = cell.BelowOptimum,
            on_wall = cell.OnWall,
            bbob_targets = cell.TargetShare,
            exact_running_times = runs.All(run => run.Failure is not null || BestSoFar.IsExact(run)),
            running_times = RunningTimes.Of(problem.Info, runs, StandardTargets.Bbob).Where(time => time.Reached > 0).Select(Shape),
            best_point = cell.BestRun is null ? null : Shape(problem.Info, cell.BestRun),
            recorded = LastRecorded(runs),
        };
    }

    private static object Shape(RunningTime time) =>
        new
        {
            target = time.Target,
            reached = time.Reached,
            expected_evaluations = time.ExpectedEvaluations,
        };

    private static object Shape(ProblemInfo problem, RunRecord run) =>
        new
        {
            run = run.Run,
            value = run.Best,
            violation = run.Violation,
            position = run.Position,
            variables = problem
                .Variables.Zip(run.Position)
                .ToDictionary(each => each.First.Name, each => each.First.WordOf(each.Second) ?? (object)each.Second),
            constraints = run.ConstraintValues,
        };

    /// <summary>For each recorded number, a description of the values at which the runs left it.</summary>
    private static Dictionary<string, object?> LastRecorded(IReadOnlyList<RunRecord> runs) =>
        runs.SelectMany(run => run.Recorded)
            .Where(series => series.Values.Length > 0 && !double.IsNaN(series.Values[^1].Value))
            .GroupBy(series => series.Name, series => series.Values[^1].Value)
            .ToDictionary(values => values.Key, values => Shape(Description.Of(values.ToArray())));

    private static object? Shape(Description? sample) =>
        sample is null or { Minimum: double.NaN, Mean: double.NaN }
            ? null
            : new
            {
                mean = Defined(sample.Mean),
                deviation = Defined(sample.Deviation),
                min = Defined(sample.Minimum),
                q1 = Defined(sample.LowerQuartile),
                median = Defined(sample.Median),
                q3 = Defined(sample.UpperQuartile),
                max = Defined(sample.Maximum),
            };

    private static object? Shape(Proportion? success) =>
        success is null
            ? null
            : new
            {
                successes = success.Successes,
                trials = success.Trials,
                rate = success.Rate,
                low = success.Lower,
                high = success.Upper,
            };

    private static object? Shape(Contrast? test) =>
        test is null
            ? null
            : new
            {
                test = test.Evidence.Test,
                p = test.P,
                p_holm = test.AdjustedP,
                effect = test.Effect,
                verdict = test.Mark,
            };

    private static object? Shape(Tally? tally) =>
        tally is null
            ? null
            : new
            {
                wins = tally.Wins,
                ties = tally.Ties,
                losses = tally.Losses,
            };

    private static double? Defined(double value) => double.IsNaN(value) ? null : value;
}
