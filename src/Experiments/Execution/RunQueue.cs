using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>
/// Hands out runs as threads become free. A run with workers holds as many threads as it has workers, for its own time alone. The
/// widest run that fits goes first, so that no thread waits for others to end.
/// </summary>
internal sealed class RunQueue
{
    private readonly Study _study;
    private readonly RunSettings _settings;
    private readonly int _spareThreads;
    private readonly List<Lane> _lanes = [];
    private readonly object _gate = new();
    private int _free;
    private int _left;

    public RunQueue(Study study, List<RunId> pending, RunSettings settings)
    {
        _study = study;
        _settings = settings;
        _spareThreads = Math.Max(settings.Threads / Math.Max(pending.Count, 1), 1);
        _free = settings.Threads;
        _left = pending.Count;
        Count = pending.Count;
        foreach (RunId run in pending)
        {
            LaneOf(ThreadsOf(run)).Runs.Add(run);
        }

        _lanes.Sort((first, second) => second.Threads.CompareTo(first.Threads));
    }

    public int Count { get; }

    public int MostAtOnce => Math.Min(_settings.Threads, Count);

    /// <summary>A program also gets the threads that there are no runs for.</summary>
    public int WorkersOf(RunId run)
    {
        ProblemSpec problem = _study.Problems[run.Problem];
        int workers = problem.Values.Find(ProblemKeys.Workers) ?? (problem.Function is CommandSpec { Python: null } ? _spareThreads : 1);
        if (workers == 1 || !_study.Algorithms[run.Algorithm].CanUseWorkers)
        {
            return 1;
        }

        return _settings.ThreadsAreALimit ? Math.Min(workers, _settings.Threads) : workers;
    }

    public int ThreadsOf(RunId run) => Math.Min(WorkersOf(run), _settings.Threads);

    /// <summary>Waits for enough threads. False when there are no more runs.</summary>
    public bool TryTake(out RunId run)
    {
        lock (_gate)
        {
            while (_left > 0)
            {
                if (FindLaneThatFits() is { } lane)
                {
                    run = lane.Runs[lane.Taken];
                    lane.Taken++;
                    _left--;
                    _free -= lane.Threads;
                    return true;
                }

                Monitor.Wait(_gate);
            }

            run = default;
            return false;
        }
    }

    /// <summary>Frees the threads of a run that has ended.</summary>
    public void Release(RunId run)
    {
        int threads = ThreadsOf(run);
        lock (_gate)
        {
            _free += threads;
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Hands out no more.</summary>
    public void Close()
    {
        lock (_gate)
        {
            _left = 0;
            Monitor.PulseAll(_gate);
        }
    }

    private Lane? FindLaneThatFits() => _lanes.Find(lane => lane.Threads <= _free && lane.Taken < lane.Runs.Count);

    private Lane LaneOf(int threads)
    {
        Lane? lane = _lanes.Find(each => each.Threads == threads);
        if (lane is null)
        {
            lane = new Lane(threads);
            _lanes.Add(lane);
        }

        return lane;
    }

    /// <summary>The runs that take one number of threads, in order.</summary>
    private sealed class Lane(int threads)
    {
        public int Threads => threads;

        public List<RunId> Runs { get; } = [];

        public int Taken { get; set; }
    }
}
