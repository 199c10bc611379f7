using PsoPlug.Analysis.Comparison;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Storage;

/// <summary>How a study's runs stand in its store.</summary>
/// <param name="Pending">
/// The runs that failed or are missing, in study order. Of twins with the same settings, only the first is listed.
/// </param>
internal sealed record RunCounts(long Done, long Failed, long Missing, List<RunId> Pending)
{
    public long Total => Done + Failed + Missing;
}

/// <summary>Counts a study's runs, with a byte for each. A run that lacks the film or true value that its problem asks for is missing.</summary>
internal sealed class RunCounter(List<StoredProblem> problems, List<long> problemIds, List<long> algorithmIds)
{
    // The + keeps SQLite from looking up every pair of problem and algorithm in the index.
    private const string StoredRuns = """
        SELECT problem, algorithm, run, failure IS NULL, film IS NULL, rechecks FROM runs
        WHERE problem IN (SELECT settings FROM problems) AND +algorithm IN (SELECT settings FROM algorithms)
        """;

    private readonly Dictionary<long, int> _mostRuns = [];
    private readonly HashSet<long> _animated = [];
    private readonly Dictionary<long, long> _rechecks = [];
    private readonly Dictionary<long, State[]> _cells = [];

    [Flags]
    private enum State : byte
    {
        Missing = 0,
        Done = 1,
        Failed = 2,
        Listed = 4,
    }

    public RunCounts Count(Database database)
    {
        for (int p = 0; p < problems.Count; p++)
        {
            _mostRuns[problemIds[p]] = Math.Max(_mostRuns.GetValueOrDefault(problemIds[p]), problems[p].Info.Runs);
            if (problems[p].IsAnimated)
            {
                _animated.Add(problemIds[p]);
            }

            if (problems[p].Info.Rechecks is int rechecks)
            {
                _rechecks[problemIds[p]] = rechecks;
            }
        }

        foreach (object?[] row in database.Query(StoredRuns))
        {
            long problem = (long)row[0]!;
            bool isFinished = row[3] is 1L;
            bool lacksTrueValue = isFinished && _rechecks.TryGetValue(problem, out long wanted) && (long?)row[5] != wanted;
            if (!lacksTrueValue)
            {
                Note(problem, (long)row[1]!, (long)row[2]!, isFinished, lacksFilm: row[4] is 1L);
            }
        }

        return Tally();
    }

    private void Note(long problem, long algorithm, long run, bool isFinished, bool lacksFilm)
    {
        State[] states = StatesOf(problem, algorithm);
        bool mustBeFilmed = isFinished && lacksFilm && run == 1 && _animated.Contains(problem);
        if (run >= 1 && run <= states.Length && !mustBeFilmed)
        {
            states[run - 1] = isFinished ? State.Done : State.Failed;
        }
    }

    private RunCounts Tally()
    {
        long done = 0;
        long failed = 0;
        long total = 0;
        List<RunId> pending = [];
        for (int p = 0; p < problems.Count; p++)
        {
            for (int a = 0; a < algorithmIds.Count; a++)
            {
                Span<State> states = StatesOf(problemIds[p], algorithmIds[a]).AsSpan(0, problems[p].Info.Runs);
                total += states.Length;
                for (int i = 0; i < states.Length; i++)
                {
                    done += states[i].HasFlag(State.Done) ? 1 : 0;
                    failed += states[i].HasFlag(State.Failed) ? 1 : 0;
                    if (states[i] is State.Missing or State.Failed)
                    {
                        states[i] |= State.Listed;
                        pending.Add(new RunId(p, a, i + 1));
                    }
                }
            }
        }

        return new RunCounts(done, failed, total - done - failed, pending);
    }

    private State[] StatesOf(long problem, long algorithm)
    {
        long cell = (problem * int.MaxValue) + algorithm;
        if (!_cells.TryGetValue(cell, out State[]? states))
        {
            states = new State[_mostRuns[problem]];
            _cells[cell] = states;
        }

        return states;
    }
}
