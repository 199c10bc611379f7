using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>The runs of one algorithm on one problem, in a few numbers. Plain loops keep the start of the tool quick.</summary>
internal sealed record CellSummary
{
    /// <summary>A known optimum is rounded, and so are the values near it. Only a run that is better by more has beaten it.</summary>
    private const double OptimumTolerance = 1e-8;

    private const double RelativeOptimumTolerance = 1e-9;

    public required int Problem { get; init; }

    public required int Algorithm { get; init; }

    public bool IsImported { get; init; }

    /// <summary>Whether only a paper's mean, deviation and number of runs are known.</summary>
    public bool IsSummary { get; init; }

    /// <summary>The runs that finished.</summary>
    public int Runs { get; init; }

    public int Failed { get; init; }

    /// <summary>Runs that the study asks for and the store lacks.</summary>
    public int Missing { get; init; }

    /// <summary>Finished runs without a feasible point that has a value. The descriptions leave them out.</summary>
    public int Infeasible { get; init; }

    public Description Best { get; init; } = Description.Empty;

    /// <summary>Null unless the error of every feasible run is known.</summary>
    public Description? Error { get; init; }

    /// <summary>The median over the finished runs; null for one objective.</summary>
    public double? Hypervolume { get; init; }

    /// <summary>Null where success is not defined. A failed run counts as a trial without success.</summary>
    public Proportion? Success { get; init; }

    /// <summary>Evaluations spent before success or the end of each run, divided by the successes. Infinite without one.</summary>
    public double? ExpectedEvaluations { get; init; }

    /// <summary>Whether the runs are imported, and none says how many evaluations it used.</summary>
    public bool LacksEvaluations { get; init; }

    /// <summary>NaN unless every run's are known.</summary>
    public double MeanEvaluations { get; init; } = double.NaN;

    /// <summary>Like <see cref="MeanEvaluations"/>, but without the runs that could stop because they had solved the problem.</summary>
    public double MeanAllowedEvaluations { get; init; } = double.NaN;

    /// <summary>The share of mutations that helped; null if none was tried.</summary>
    public double? MutationsHelped { get; init; }

    /// <summary>The mean share of BBOB's targets reached, where errors are known. A failed or infeasible run reaches none.</summary>
    public double? TargetShare { get; init; }

    /// <summary>Evaluations that crashed or timed out in runs that went on.</summary>
    public long FailedEvaluations { get; init; }

    /// <summary>Feasible runs that are better than the problem's optimum, which therefore is none.</summary>
    public int BelowOptimum { get; init; }

    /// <summary>Whether a finished run's best point breaks a constraint.</summary>
    public bool HasViolation { get; init; }

    /// <summary>Runs whose best point is on a wall where the optimum is not.</summary>
    public int OnWall { get; init; }

    /// <summary>The median error of those runs, and of the other feasible ones. NaN where there are none.</summary>
    public (double OnWall, double Free) MedianErrors { get; init; } = (double.NaN, double.NaN);

    /// <summary>Runs whose best point lies outside the box.</summary>
    public int OutsideBox { get; init; }

    /// <summary>Whether the runs' instances have different optimal values.</summary>
    public bool HasSeveralOptima { get; init; }

    /// <summary>The operators and stages that acted in none of the runs.</summary>
    public string[] UnusedParts { get; init; } = [];

    /// <summary>Runs that were ended because nothing was being evaluated.</summary>
    public int Idle { get; init; }

    /// <summary>Whether the objective is known to be noisy, and the runs are judged by their luckiest draws.</summary>
    public bool HasUncheckedNoise { get; init; }

    /// <summary>A hash of the runs' courses and best points, in their order. Null for imported runs, or without a finished one.</summary>
    public int? Fingerprint { get; init; }

    /// <summary>Whether all the finished runs took the same course to the same point.</summary>
    public bool HasOneCourse { get; init; }

    /// <summary>The best feasible run, or else the least infeasible one, without its history. Null if no run has a point.</summary>
    public RunRecord? BestRun { get; init; }

    public int Feasible => Runs - Infeasible;

    /// <summary>Whether the means and quartiles leave no run out.</summary>
    public bool IsComplete => Failed == 0 && Infeasible == 0;

    public double Mean => Best.Mean;

    public double Deviation => Best.Deviation;

    public double Median => Best.Median;

    public double? MedianError => Error?.Median;

    public double? SuccessRate => Success?.Rate;

    public static CellSummary Of(StudyResults results, int problem, int algorithm, IReadOnlyList<RunRecord> runs)
    {
        ProblemInfo info = results.Problems[problem];
        bool imported = results.Algorithms[algorithm].IsImported;
        var cell = new CellSummary
        {
            Problem = problem,
            Algorithm = algorithm,
            IsImported = imported,
            Missing = imported ? 0 : Math.Max(0, info.Runs - runs.Count),
        };
        if (imported && results.Summaries.TryGetValue((problem, algorithm), out PublishedSummary? summary))
        {
            return cell.WithSummary(summary);
        }

        cell = cell.WithResults(info, runs).WithEffort(info, runs);
        return imported ? cell : cell.WithFingerprint(runs);
    }

    private static bool BeatsOptimum(RunRecord run, double error) =>
        error + (run.Rounding ?? 0) < -Math.Max(OptimumTolerance, RelativeOptimumTolerance * Math.Abs(run.Optimum ?? 0));

    /// <summary>A rounded error may leave one target in doubt. One such as 0.000 leaves half of them.</summary>
    private static bool ShowsTargets(double error, double rounding)
    {
        const double ShareOfOneTarget = 0.02;
        return StandardTargets.BbobShare(error - rounding) - StandardTargets.BbobShare(error + rounding) <= ShareOfOneTarget;
    }

    private static RunRecord? FindBestRun(ProblemInfo info, IReadOnlyList<RunRecord> runs)
    {
        RunRecord? best = null;
        foreach (RunRecord run in runs)
        {
            if (run.Failure is null && run.Position.Length > 0 && (best is null || RunOutcome.IsBetter(info, run, best)))
            {
                best = run;
            }
        }

        return best?.WithoutHistory();
    }

    private static double MedianErrorWhere(IReadOnlyList<RunRecord> runs, bool onWall) =>
        Description
            .Of(runs.Where(run => run.IsFeasible && run.WallCoordinates > 0 == onWall).Select(run => run.Error).OfType<double>().ToArray())
            .Median;

    /// <param name="unused">What the earlier runs left unused; null before the first.</param>
    private static string[] StillUnused(string[]? unused, RunRecord run)
    {
        string[] own = run.UnusedParts?.Split('\n') ?? [];
        return unused is null || own.Length == 0 ? own : [.. unused.Intersect(own)];
    }

    private CellSummary WithFingerprint(IReadOnlyList<RunRecord> runs)
    {
        int? all = null;
        int? first = null;
        bool hasOneCourse = true;
        foreach (RunRecord run in runs)
        {
            if (run.Failure is null)
            {
                int own = run.Fingerprint();
                first ??= own;
                hasOneCourse &= own == first;
                all = HashCode.Combine(all, own);
            }
        }

        return this with
        {
            Fingerprint = all,
            HasOneCourse = hasOneCourse,
        };
    }

    private CellSummary WithSummary(PublishedSummary summary)
    {
        Description moments = Description.OfMoments(summary.Mean, summary.Deviation);
        return this with
        {
            IsSummary = true,
            Runs = summary.Runs,
            Best = summary.IsError ? Description.Empty : moments,
            Error = summary.IsError ? moments : null,
        };
    }

    private CellSummary WithResults(ProblemInfo info, IReadOnlyList<RunRecord> runs)
    {
        var bests = new List<double>(runs.Count);
        var errors = new List<double>(runs.Count);
        int failed = 0;
        int feasible = 0;
        int belowOptimum = 0;
        int onWall = 0;
        int outsideBox = 0;
        bool hasViolation = false;
        bool hasSeveralOptima = false;
        double? optimum = null;
        double targetShares = 0;
        bool showsTargets = true;
        foreach (RunRecord run in runs)
        {
            failed += run.Failure is null ? 0 : 1;
            hasViolation |= run.Failure is null && run.Violation > 0;
            outsideBox += run.OutsideBox == true ? 1 : 0;
            hasSeveralOptima |= optimum is not null && run.Optimum is not null && run.Optimum != optimum;
            optimum ??= run.Optimum;
            if (!run.IsFeasible)
            {
                continue;
            }

            feasible++;
            onWall += run.WallCoordinates > 0 ? 1 : 0;
            if (!double.IsNaN(run.Best))
            {
                bests.Add(run.Best);
            }

            if (run.Error is double error && !double.IsNaN(error))
            {
                errors.Add(error);
                belowOptimum += BeatsOptimum(run, error) ? 1 : 0;
                targetShares += StandardTargets.BbobShare(error);
                showsTargets &= run.Rounding is not double rounding || ShowsTargets(error, rounding);
            }
        }

        bool knowsErrors = feasible > 0 && errors.Count == feasible;
        return this with
        {
            Runs = runs.Count - failed,
            Failed = failed,
            Infeasible = runs.Count - failed - feasible,
            Best = bests.Count == feasible ? Description.Of(bests.ToArray()) : Description.Empty,
            Error = knowsErrors ? Description.Of(errors.ToArray()) : null,
            Hypervolume =
                info.Objectives == 1 ? null : Description.Of(runs.Select(run => run.Hypervolume).OfType<double>().ToArray()).Median,
            TargetShare = knowsErrors && showsTargets && info.Objectives == 1 ? targetShares / runs.Count : null,
            BelowOptimum = belowOptimum,
            HasViolation = hasViolation,
            OnWall = onWall,
            MedianErrors = onWall > 0 ? (MedianErrorWhere(runs, onWall: true), MedianErrorWhere(runs, onWall: false)) : MedianErrors,
            OutsideBox = outsideBox,
            HasSeveralOptima = hasSeveralOptima,
            BestRun = FindBestRun(info, runs),
        };
    }

    private CellSummary WithEffort(ProblemInfo info, IReadOnlyList<RunRecord> runs)
    {
        int judged = 0;
        int successes = 0;
        bool knowsEvaluations = true;
        long failedEvaluations = 0;
        double evaluations = 0;
        double allowed = 0;
        int unsolved = 0;
        double beforeSuccess = 0;
        double tried = 0;
        double helped = 0;
        int idle = 0;
        bool sawNoise = false;
        string[]? unused = null;
        foreach (RunRecord run in runs)
        {
            failedEvaluations += run.FailedEvaluations;
            if (run.Failure is not null)
            {
                continue;
            }

            bool succeeded = run.Success == true;
            bool mayHaveStopped = info.Evaluations is not null && (succeeded || run.Error <= StudyResults.DefaultFloor);
            bool solved = mayHaveStopped || info.HasReachedStop(run);
            judged += run.Success is null ? 0 : 1;
            successes += succeeded ? 1 : 0;
            knowsEvaluations &= !IsImported || run.Evaluations > 0;
            evaluations += run.Evaluations;
            allowed += solved ? 0 : run.Evaluations;
            unsolved += solved ? 0 : 1;
            beforeSuccess += succeeded ? run.EvaluationsToSuccess ?? run.Evaluations : run.Evaluations;
            tried += run.MutationsTried;
            helped += run.MutationsHelped;
            idle += run.EndedIdle == true ? 1 : 0;
            sawNoise |= run.SawNoise == true;
            unused = StillUnused(unused, run);
        }

        double perSuccess = successes == 0 ? double.PositiveInfinity : beforeSuccess / successes;
        bool knowsSuccess = judged > 0 && judged == Runs;
        return this with
        {
            Success = knowsSuccess ? new Proportion(successes, runs.Count) : null,
            ExpectedEvaluations = knowsSuccess && knowsEvaluations ? perSuccess : null,
            LacksEvaluations = IsImported && evaluations == 0,
            MeanEvaluations = knowsEvaluations ? evaluations / Runs : double.NaN,
            MeanAllowedEvaluations = knowsEvaluations ? allowed / unsolved : double.NaN,
            MutationsHelped = tried > 0 ? helped / tried : null,
            FailedEvaluations = failedEvaluations,
            UnusedParts = unused ?? [],
            Idle = idle,
            HasUncheckedNoise = sawNoise && info.Rechecks is null,
        };
    }
}
