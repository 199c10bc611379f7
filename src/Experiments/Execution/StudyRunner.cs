using System.Diagnostics;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Execution;

/// <summary>Runs what a store lacks, committing and logging each run as it ends.</summary>
internal sealed class StudyRunner
{
    private readonly Store _store;
    private readonly RunLog _log;
    private readonly Scheduler _scheduler;
    private readonly TimeEstimate _estimate;
    private readonly Stopwatch _storing = new();
    private int _done;
    private int _failed;

    private StudyRunner(Store store, RunLog log, Scheduler scheduler, TimeEstimate estimate)
    {
        _store = store;
        _log = log;
        _scheduler = scheduler;
        _estimate = estimate;
    }

    /// <summary>Null in a study of bundled functions alone, like <see cref="Guard"/>.</summary>
    private BestPointKeeper? BestPoints { get; init; }

    private StaleRunsGuard? Guard { get; init; }

    /// <param name="study">The study.</param>
    /// <param name="folder">Its result folder, locked by the caller.</param>
    /// <param name="store">Its store.</param>
    /// <param name="share">The runs of this shard; null for all.</param>
    /// <param name="settings">Threads and logging.</param>
    /// <param name="onCommit">Gets the runs done and failed so far.</param>
    /// <returns>An exit code.</returns>
    public static int Run(
        Study study,
        ResultFolder folder,
        Store store,
        List<RunId>? share,
        RunSettings settings,
        Action<long, long>? onCommit = null
    )
    {
        RunCounts before = store.Count();
        List<RunId> pending = RunOrder.OneOfEachFirst(study, PendingOf(share, before));
        long stored = share is null ? before.Done : share.Count - pending.Count;
        using var log = new RunLog(study, folder, settings);
        var records = new RecordsFolder(settings.RecordsFolder ?? folder.Path);
        using ObjectiveSession? session = NeedsSession(study) ? new ObjectiveSession(records, log.Warn) : null;

        // A cluster's task runs a frozen copy, which nobody edits.
        bool isClusterTask = settings.RecordsFolder is not null;
        StaleRunsGuard? guard = session is not null && !isClusterTask ? new StaleRunsGuard(study, store, session, log) : null;
        guard?.CheckBefore(pending);
        foreach (string warning in AbandonedAnswers.Describe(study, pending.Count > 0 ? store.Previous : null, records))
        {
            log.Warn(warning);
        }

        using var underWay = new RunsUnderWayFile(folder, study);
        if (underWay.LeftByCrash.Length > 0)
        {
            log.Crashed(underWay.LeftByCrash);
            pending = RunOrder.SuspectsLast(study, pending, underWay.LeftByCrash);
        }

        log.Started(pending.Count, stored, settings.Threads);
        var queue = new RunQueue(study, pending, settings);
        var scheduler = new Scheduler(study, queue, session, log, underWay);
        var runner = new StudyRunner(store, log, scheduler, new TimeEstimate(study, pending, settings.Threads, queue.ThreadsOf))
        {
            BestPoints = session is null ? null : new BestPointKeeper(study, records, log),
            Guard = guard,
        };
        int exitCode = runner.RunAll(pending.Count, settings.Quiet, (done, failed) => onCommit?.Invoke(stored + done, failed));
        if (session is not null && !isClusterTask)
        {
            records.RemoveBestPointsIfEmpty();
        }

        return exitCode;
    }

    private static bool NeedsSession(Study study) =>
        study.Problems.Exists(problem => problem.IsOwn || problem.Functions.Length > 1 || RunObjective.IsNeededBy(problem));

    private static List<RunId> PendingOf(List<RunId>? share, RunCounts counts)
    {
        if (share is null)
        {
            return counts.Pending;
        }

        return counts.Done == 0 ? share : [.. share.Intersect(counts.Pending)];
    }

    private int RunAll(int total, bool isQuiet, Action<int, int> onCommit)
    {
        void Schedule(Action<int>? show) =>
            _scheduler.Run(
                batch =>
                {
                    Take(batch);
                    onCommit(_done, _failed);
                    show?.Invoke(_done + _failed);
                },
                Signals.Interrupted
            );

        var clock = Stopwatch.StartNew();
        if (isQuiet)
        {
            Signals.Defer(() => Schedule(show: null));
        }
        else
        {
            Signals.Defer(() => new ProgressView(total, EstimateTimeLeft).Show(_log, Schedule));
        }

        _log.Ended(_done, _failed, clock.Elapsed, _storing.Elapsed);
        bool wasInterrupted = Signals.Interrupted.IsCancellationRequested;
        Guard?.CheckAfter(wasInterrupted);
        if (wasInterrupted)
        {
            TellOfInterruption();
            return ExitCode.Interrupted;
        }

        return _failed > 0 ? ExitCode.Failed : ExitCode.Done;
    }

    private void Take(List<EndedAttempt> batch)
    {
        if (batch.Count > 0)
        {
            _storing.Start();
            _store.Save(batch.ConvertAll(ended => new FinishedRun(ended.Attempt.Id, ended.Record)));
            _storing.Stop();
        }

        foreach (EndedAttempt ended in batch)
        {
            Account(ended.Attempt, ended.Record);
        }

        BestPoints?.Update(_scheduler.UnderWay);
        Guard?.Look();
    }

    private void Account(Attempt attempt, RunRecord record)
    {
        _log.Finished(attempt.Id, record);
        _estimate.Ended(attempt.Id, attempt.FreshShare == 1 ? record.Seconds : null);
        if (record.Failure is not null)
        {
            _failed++;
            BestPoints?.Keep(attempt);
            return;
        }

        _done++;
        BestPoints?.Forget(attempt.Id);
        attempt.Objective?.DropRecordsIfCheap(record.Evaluations, record.Seconds);
        if (attempt.Objective?.Failures.FirstCause is { } cause)
        {
            _log.EvaluationsFailed(attempt.Id, record, cause);
        }
    }

    private TimeLeft EstimateTimeLeft() =>
        _estimate.Estimate(
            _scheduler.UnderWay.ConvertAll(attempt => new RunUnderWay(attempt.Id, attempt.Seconds, attempt.Progress, attempt.FreshShare))
        );

    private void TellOfInterruption()
    {
        List<Attempt> cutShort = _scheduler.UnderWay;
        cutShort.ForEach(attempt => BestPoints?.Keep(attempt));
        bool resumes = cutShort.Exists(attempt => attempt.Objective is { KeepsAnswers: true });
        Console.Error.WriteLine(
            resumes
                ? "Interrupted. The finished runs are stored, and so is every answer of the objective; run again to go on from there."
                : "Interrupted. The finished runs are stored; run again to do the rest."
        );
    }
}
