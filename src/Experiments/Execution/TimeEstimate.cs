using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <param name="IsLowerBound">Whether an objective of the user's own has not been timed yet, and may take any time.</param>
internal readonly record struct TimeLeft(double Seconds, bool IsLowerBound);

/// <summary>A run under way, as far as the estimate needs it.</summary>
/// <param name="Progress">The share of its budget that is spent.</param>
/// <param name="FreshShare">The share of that which was spent in these seconds, and not by an earlier attempt.</param>
internal sealed record RunUnderWay(RunId Id, double Seconds, double Progress, double FreshShare = 1);

/// <summary>Learns what a run of each algorithm on each problem really takes, and from that the time left.</summary>
internal sealed class TimeEstimate
{
    // For what nothing is known of yet: a cheap function on a recent processor, in seconds for a unit of Sharding.Cost.
    private const double UsualPace = 3e-9;

    // Only so many runs count in a cell's mean, so that the first, slowed by the compiler, is soon forgotten.
    private const int Memory = 8;

    // Before this share of a run, its start-up would be taken for its pace.
    private const double LeastProgress = 0.002;

    private readonly Study _study;
    private readonly int _threads;
    private readonly Cell?[]?[] _places;
    private readonly List<Cell> _cells = [];

    /// <param name="threadsOf">How many of the threads a run takes.</param>
    public TimeEstimate(Study study, List<RunId> pending, int threads, Func<RunId, int> threadsOf)
    {
        _study = study;
        _threads = threads;
        _places = new Cell?[study.Problems.Count][];
        foreach (RunId run in pending)
        {
            Cell?[] algorithms = _places[run.Problem] ??= new Cell?[study.Algorithms.Count];
            if (algorithms[run.Algorithm] is null)
            {
                var cell = new Cell(run, threadsOf(run));
                algorithms[run.Algorithm] = cell;
                _cells.Add(cell);
            }

            CellOf(run).RunsLeft++;
        }
    }

    /// <param name="seconds">What the whole run takes; null if this one does not tell, as when it was resumed.</param>
    public void Ended(RunId run, double? seconds)
    {
        Cell cell = CellOf(run);
        cell.RunsLeft--;
        if (seconds is { } time)
        {
            cell.Timed++;
            cell.Mean += (time - cell.Mean) / Math.Min(cell.Timed, Memory);
        }
    }

    public TimeLeft Estimate(List<RunUnderWay> underWay)
    {
        Dictionary<Cell, double> known = _cells.Where(cell => cell.Timed > 0).ToDictionary(cell => cell, cell => cell.Mean);
        foreach (RunUnderWay run in underWay)
        {
            if (Extrapolate(run) is { } whole)
            {
                known.TryAdd(CellOf(run.Id), whole);
            }
        }

        var paces = new Paces(_study, known);
        double SecondsOf(Cell cell) => known.TryGetValue(cell, out double seconds) ? seconds : paces.Guess(cell.First);

        double work = 0;
        double longest = 0;
        bool isLowerBound = false;
        ILookup<Cell, RunUnderWay> started = underWay.ToLookup(run => CellOf(run.Id));
        foreach (Cell cell in _cells.Where(cell => cell.RunsLeft > 0))
        {
            double whole = SecondsOf(cell);
            int waiting = Math.Max(cell.RunsLeft - started[cell].Count(), 0);
            double[] rests = [.. started[cell].Select(run => RestOf(run, whole))];
            work += ((waiting * whole) + rests.Sum()) * cell.Threads;
            longest = Math.Max(longest, waiting > 0 ? whole : rests.Max());
            isLowerBound |= !paces.CanGuess(cell.First);
        }

        return new TimeLeft(Math.Max(work / _threads, longest), isLowerBound);
    }

    private static double? Extrapolate(RunUnderWay run)
    {
        double done = run.Progress * run.FreshShare;
        return done >= LeastProgress ? run.Seconds / done : null;
    }

    /// <summary>Runs that stop at a target end before their budget, which only their fellows' times tell.</summary>
    private static double RestOf(RunUnderWay run, double whole)
    {
        double byBudget = (Extrapolate(run) ?? whole) * Math.Max(1 - run.Progress, 0);
        return run.Seconds < whole ? Math.Min(byBudget, whole - run.Seconds) : byBudget;
    }

    private Cell CellOf(RunId run) => _places[run.Problem]![run.Algorithm]!;

    /// <summary>The runs of one algorithm on one problem.</summary>
    private sealed class Cell(RunId first, int threads)
    {
        public RunId First => first;

        public int Threads => threads;

        public int RunsLeft { get; set; }

        public int Timed { get; set; }

        public double Mean { get; set; }
    }

    /// <summary>Guesses the time of a cell that has not started from those of its problem, its function or its kind.</summary>
    private sealed class Paces
    {
        private const string Bundled = "";

        private readonly Study _study;
        private readonly Dictionary<string, double> _medians;

        public Paces(Study study, Dictionary<Cell, double> known)
        {
            _study = study;
            _medians = known
                .Select(cell => (Run: cell.Key.First, Pace: cell.Value / Sharding.Cost(study, cell.Key.First)))
                .SelectMany(cell => KinOf(cell.Run), (cell, kin) => (Kin: kin, cell.Pace))
                .GroupBy(each => each.Kin, each => each.Pace)
                .ToDictionary(group => group.Key, group => group.Order().ElementAt((group.Count() - 1) / 2));
        }

        public bool CanGuess(RunId run) => !_study.Problems[run.Problem].IsOwn || KinOf(run).Any(_medians.ContainsKey);

        public double Guess(RunId run)
        {
            string? nearest = Array.Find(KinOf(run), _medians.ContainsKey);
            double pace = nearest is null ? UsualPace : _medians[nearest];
            return Math.Min(pace * Sharding.Cost(_study, run), _study.Problems[run.Problem].Rules.Seconds ?? double.MaxValue);
        }

        /// <summary>The nearest first. One objective of the user's own says nothing of another.</summary>
        private string[] KinOf(RunId run)
        {
            ProblemSpec problem = _study.Problems[run.Problem];
            string own = $"problem {run.Problem}";
            return problem.IsOwn ? [own, problem.FunctionKey] : [own, $"algorithm {run.Algorithm}", Bundled];
        }
    }
}
