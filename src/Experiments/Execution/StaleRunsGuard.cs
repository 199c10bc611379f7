using System.Diagnostics;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Objectives.Staleness;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Experiments.Execution;

/// <summary>
/// Keeps the values of an objective from mixing with those that it gave before a file that the study does not list was edited.
/// A changed file is only a reason to ask for an earlier point again: the answer decides.
/// </summary>
internal sealed class StaleRunsGuard(Study study, Store store, ObjectiveSession session, RunLog log)
{
    private const int MostRunsSearched = 2000;
    private const int MostFilesNamed = 5;
    private static readonly TimeSpan LongestInterval = TimeSpan.FromSeconds(30);

    private readonly List<Watched> _watched = [];
    private readonly Stopwatch _clock = new();
    private TimeSpan _nextLook;

    private RecordsFolder Records => session.Records!;

    /// <summary>Throws if the pending runs would stand beside stale ones.</summary>
    /// <param name="checksAddedRuns">Whether to check an objective that gets further runs even if no file is seen to have changed.</param>
    public void CheckBefore(List<RunId> pending, bool checksAddedRuns)
    {
        IEnumerable<int> problems = Enumerable.Range(0, study.Problems.Count).Where(index => CanGoStale(study.Problems[index]));
        foreach (IGrouping<string, int> group in problems.GroupBy(index => CodeOf(study.Problems[index])))
        {
            ProblemSpec first = study.Problems[group.First()];
            string folder = Path.GetDirectoryName(study.File)!;
            var files = new UnlistedFiles(Records.UnlistedFilesOf(group.Key), folder, () => UnlistedFileFinder.Find(first, study.File));
            var watched = new Watched([.. group], files);
            List<RunId> toRun = pending.FindAll(run => watched.Problems.Contains(run.Problem));
            List<string> changed = files.FindChanged();
            if (changed.Count > 0 && !StillHolds(watched, changed, mustStop: toRun.Count > 0))
            {
                continue;
            }

            if (changed.Count == 0 && checksAddedRuns && (first.HasProgram || files.HasInputs) && AreAllNew(toRun))
            {
                CheckWithoutCause(watched);
            }

            files.Accept();
            if (toRun.Count > 0)
            {
                _watched.Add(watched);
            }
        }

        _clock.Start();
    }

    /// <summary>For while the study runs: learns which files the objectives write, soon and then ever more rarely.</summary>
    public void Look()
    {
        if (_watched.Count > 0 && _clock.Elapsed >= _nextLook)
        {
            _watched.ForEach(watched => watched.Files.NoteOutputs(withNewFiles: false));
            _nextLook = _clock.Elapsed + TimeSpan.FromTicks(Math.Min(_clock.Elapsed.Ticks / 4, LongestInterval.Ticks));
        }
    }

    /// <summary>Warns of a module that was edited while the study ran. After an interruption, the next start does.</summary>
    public void CheckAfter(bool wasInterrupted)
    {
        foreach (Watched watched in _watched)
        {
            watched.Files.NoteOutputs(withNewFiles: true);
            if (!wasInterrupted && watched.Files.FindChanged() is { Count: > 0 } changed)
            {
                StillHolds(watched, changed, mustStop: false);
            }
        }
    }

    private static bool CanGoStale(ProblemSpec problem) => problem.KeysOfOwnCode.Any();

    /// <summary>Settings are left out, so that a suite of one plugin's functions is looked at once.</summary>
    private static string CodeOf(ProblemSpec problem) => string.Join('\n', problem.Functions.Select(CodeOf));

    private static string CodeOf(IFunctionSpec function) =>
        $"{ProblemSpec.ComponentOf(function)?.Type.Source.Hash} {ProblemSpec.FilesOf(function)?.Source.Hash}";

    /// <summary>A run that resumes, or one with a cache, is promised that no point is asked for twice.</summary>
    private bool AreAllNew(List<RunId> runs) =>
        runs.Count > 0
        && runs.Take(MostRunsSearched).All(run => !study.Problems[run.Problem].Values.Get(ProblemKeys.Cache) && !JournalOf(run).Exists);

    private bool StillHolds(Watched watched, List<string> changed, bool mustStop)
    {
        List<Witness> witnesses = FindWitnesses(watched, isThorough: true, out bool hasResults);
        bool hasSupersededResults = study.Problems[watched.Problems.Min].KeysOfOwnCode.Any(store.HasRunsOf);
        if (!hasResults && !hasSupersededResults)
        {
            return true;
        }

        string names = Names.Printable(string.Join(", ", changed.Take(MostFilesNamed)) + (changed.Count > MostFilesNamed ? ", …" : ""));
        string cause = $"{names} changed since the stored results of '{LabelOf(watched)}' were made, and the study does not list that";
        string remedy =
            $"Add files: [{names}] to the function, so that every edit is noticed, or start afresh: 'run --rerun', or a new --out.";
        Testimony testimony = Hear(watched, witnesses, out string difference);
        if (testimony == Testimony.Unclear)
        {
            log.Warn($"{cause}. The objective's answers do not show whether that matters. If it does, those results are stale. {remedy}");
        }
        else if (testimony == Testimony.Changed)
        {
            string message = $"{cause}. They are stale: {difference}. {remedy}";
            if (mustStop)
            {
                throw new UserException(message);
            }

            log.Warn(message);
        }

        return testimony != Testimony.Changed;
    }

    /// <summary>A module may lie anywhere, and one evaluation is little beside a whole run.</summary>
    private void CheckWithoutCause(Watched watched)
    {
        List<Witness> witnesses = FindWitnesses(watched, isThorough: false, out _);
        if (Hear(watched, witnesses, out string difference) == Testimony.Changed)
        {
            log.Warn(
                $"The objective of '{LabelOf(watched)}' seems to have changed since its stored runs were made: {difference}. "
                    + "Unless that is noise, old and new values will mix. List its modules and data under files, or add --rerun."
            );
        }
    }

    private Testimony Hear(Watched watched, List<Witness> witnesses, out string difference)
    {
        difference = "";
        if (witnesses.Count == 0)
        {
            return Testimony.Unclear;
        }

        log.Checking(LabelOf(watched));
        foreach (Witness witness in witnesses)
        {
            Testimony testimony = witness.Hear();
            if (Signals.Interrupted.IsCancellationRequested)
            {
                throw new UserException("Interrupted.", ExitCode.Interrupted);
            }

            if (testimony != Testimony.Same)
            {
                difference = witness.Difference;
                return testimony;
            }
        }

        return Testimony.Same;
    }

    private List<Witness> FindWitnesses(Watched watched, bool isThorough, out bool hasResults)
    {
        hasResults = false;
        foreach (RunId run in RunsOf(watched).Take(MostRunsSearched))
        {
            var witnesses = new Witnesses(study.Problems[run.Problem], isThorough, Signals.Interrupted);
            List<Witness> found = study.Problems[run.Problem].HasProgram ? witnesses.From(JournalOf(run), run.Run) : [];
            if (found.Count == 0 && store.Find(run) is { Failure: null } stored)
            {
                hasResults = true;
                found = witnesses.From(stored);
            }

            if (found.Count == 0 && run is { Algorithm: 0, Run: 1 })
            {
                found = witnesses.FromCaches(session);
            }

            if (found.Count > 0)
            {
                hasResults = true;
                return found;
            }
        }

        return [];
    }

    private IEnumerable<RunId> RunsOf(Watched watched) =>
        from run in Enumerable.Range(1, watched.Problems.Max(problem => study.Problems[problem].Runs))
        from problem in watched.Problems
        where run <= study.Problems[problem].Runs
        from algorithm in Enumerable.Range(0, study.Algorithms.Count)
        select new RunId(problem, algorithm, run);

    private Journal JournalOf(RunId run) => Records.JournalOf(study.Problems[run.Problem], study.Algorithms[run.Algorithm].Key, run.Run);

    private string LabelOf(Watched watched) => Names.Printable(study.Problems[watched.Problems.Min].Label.Text);

    /// <param name="Problems">Those that share the code.</param>
    private sealed record Watched(SortedSet<int> Problems, UnlistedFiles Files);
}
