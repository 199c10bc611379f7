using System.Diagnostics;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Execution;

internal sealed record EndedAttempt(Attempt Attempt, RunRecord Record);

/// <summary>Spreads runs over threads. The calling thread takes their results, and gives up on those that never end.</summary>
internal sealed class Scheduler(Study study, RunQueue queue, ObjectiveSession? session, RunLog log, RunsUnderWayFile underWay)
{
    private const int LargestBacklog = 2048;
    private const double StallSeconds = 600;

    // Runs that end within this of the last commit share the next one, or tiny runs would spend their time committing.
    private static readonly TimeSpan CommitInterval = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);

    private readonly Worker[] _workers = new Worker[queue.MostAtOnce];
    private readonly object _gate = new();
    private List<EndedAttempt> _ended = [];
    private int _outstanding = queue.Count;

    /// <summary>The runs that have started and not ended. After an interruption, those that it cut short.</summary>
    public List<Attempt> UnderWay
    {
        get
        {
            List<Attempt> attempts = [];
            foreach (Worker worker in _workers)
            {
                if (worker.Current is { } attempt)
                {
                    attempts.Add(attempt);
                }
            }

            return attempts;
        }
    }

    /// <summary>Returns when all have ended, or soon after an interruption. The callback also comes at intervals with no runs.</summary>
    public void Run(Action<List<EndedAttempt>> onEnded, CancellationToken interrupted)
    {
        for (int slot = 0; slot < _workers.Length; slot++)
        {
            _workers[slot] = new Worker(this, slot);
        }

        using CancellationTokenRegistration onInterrupt = interrupted.Register(CancelAll);
        try
        {
            long lastTaken = 0;
            bool isLast = false;
            while (!isLast)
            {
                GiveUpOnOverdue();
                List<EndedAttempt> batch;
                lock (_gate)
                {
                    WaitForBatch(lastTaken);
                    batch = _ended;
                    _ended = [];
                    isLast = _outstanding == 0 || interrupted.IsCancellationRequested;
                    Monitor.PulseAll(_gate);
                }

                onEnded(batch);
                lastTaken = Stopwatch.GetTimestamp();
            }
        }
        finally
        {
            CancelAll();
        }
    }

    private void WaitForBatch(long lastTaken)
    {
        if (_ended.Count == 0 && _outstanding > 0)
        {
            Monitor.Wait(_gate, Tick);
        }

        TimeSpan rest = CommitInterval - Stopwatch.GetElapsedTime(lastTaken);
        if (_outstanding > 0 && rest > TimeSpan.Zero)
        {
            Monitor.Wait(_gate, rest);
        }
    }

    private void CancelAll()
    {
        queue.Close();
        Array.ForEach(_workers, worker => worker.Cancel());
    }

    private void Deliver(EndedAttempt ended, bool mayWait)
    {
        queue.Release(ended.Attempt.Id);
        lock (_gate)
        {
            _ended.Add(ended);
            _outstanding--;
            if (_outstanding == 0 || _ended.Count is 1 or LargestBacklog)
            {
                Monitor.PulseAll(_gate);
            }

            while (mayWait && _ended.Count >= LargestBacklog)
            {
                Monitor.Wait(_gate);
            }
        }
    }

    private void GiveUpOnOverdue()
    {
        for (int slot = 0; slot < _workers.Length; slot++)
        {
            if (_workers[slot].Current is not { } attempt || WhyOverdue(attempt) is not { } cause)
            {
                continue;
            }

            if (attempt.Claim())
            {
                string? place = _workers[slot].Stop();
                Deliver(new EndedAttempt(attempt, attempt.Failed(place is null ? cause : $"{place}: {cause}")), mayWait: false);
                _workers[slot] = new Worker(this, slot);
            }
        }
    }

    private string? WhyOverdue(Attempt attempt)
    {
        if (study.Timeout is { } timeout)
        {
            return attempt.Seconds > timeout ? $"The run did not end within the timeout of {Numbers.Exact(timeout)} s." : null;
        }

        // A program has a timeout of its own for each evaluation.
        bool hasProgram = study.Problems[attempt.Id.Problem].HasProgram || study.Algorithms[attempt.Id.Algorithm].Program is not null;
        if (!hasProgram && attempt.SecondsStalled() > StallSeconds)
        {
            return $"No evaluation finished in {StallSeconds} s. If that is normal, set a timeout for whole runs in the study.";
        }

        return null;
    }

    private void Work(Worker worker, int slot, CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested && queue.TryTake(out RunId id))
        {
            underWay.Begin(slot, id);
            var attempt = new Attempt(study, id, session) { OnMessage = log.MessageListener(id) };
            worker.Current = attempt;
            RunRecord record = attempt.Execute(queue.WorkersOf(id), log.IterationObserver(id), cancellation);
            if (cancellation.IsCancellationRequested || !attempt.Claim())
            {
                return;
            }

            worker.Current = null;
            Deliver(new EndedAttempt(attempt, record), mayWait: true);
        }

        underWay.Begin(slot, null);
    }

    private sealed class Worker
    {
        private readonly StoppableThread _thread;
        private readonly Action _cancel;
        private volatile Attempt? _current;

        public Worker(Scheduler scheduler, int slot)
        {
            var cancellation = new CancellationTokenSource();
            _cancel = cancellation.Cancel;
            _thread = new StoppableThread(() => scheduler.Work(this, slot, cancellation.Token));
        }

        public Attempt? Current
        {
            get => _current;
            set => _current = value;
        }

        public void Cancel() => _cancel();

        public string? Stop() => _thread.Stop(unblock: _cancel);
    }
}
