using System.Diagnostics;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Objectives.Staleness;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Experiments.Execution;

/// <summary>
/// Names every changed file that the objective may read although the study does not list it. If a stored best point also has
/// another value now, the study stops before old and new runs can mix.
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
    public void CheckBefore(List<RunId> pending)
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
            if (changed.Count > 0 && ReportChangedFiles(watched, changed, mustStop: toRun.Count > 0))
            {
                continue;
            }

            if (changed.Count == 0 && (first.HasProgram || files.HasInputs) && AreAllNew(toRun))
            {
                WarnOfUnseenChange(watched);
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
                ReportChangedFiles(watched, changed, mustStop: false);
            }
        }
    }

    private static bool CanGoStale(ProblemSpec problem) => problem.KeysOfOwnCode.Any() && !problem.CallsBack;

    /// <summary>Settings are left out, so that a suite of one plugin's functions is looked at once.</summary>
    private static string CodeOf(ProblemSpec problem) => string.Join('\n', problem.Functions.Select(CodeOf));

    private static string CodeOf(IFunctionSpec function) =>
        $"{ProblemSpec.ComponentOf(function)?.Type.Source.Hash} {ProblemSpec.FilesOf(function)?.Source.Hash}";

    /// <summary>A run that resumes, or one with a cache, is promised that no point is asked for twice.</summary>
    private bool AreAllNew(List<RunId> runs) =>
        runs.Count > 0
        && runs.Take(MostRunsSearched).All(run => !study.Problems[run.Problem].Values.Get(ProblemKeys.Cache) && !JournalOf(run).Exists);

    /// <returns>Whether the stored results are known to be stale, so that the next start must say it again.</returns>
    private bool ReportChangedFiles(Watched watched, List<string> changed, bool mustStop)
    {
        ProblemSpec problem = study.Problems[watched.Problems.Min];
        bool hasAnswers = Records.HasAnswersOf(problem) || problem.KeysOfOwnCode.Any(store.HasRunsOf);
        if (!hasAnswers)
        {
            return false;
        }

        string names = Names.Printable(string.Join(", ", changed.Take(MostFilesNamed)) + (changed.Count > MostFilesNamed ? ", …" : ""));
        string cause = $"{names} changed since the stored results of '{LabelOf(watched)}' were made, and the study does not list that";
        string remedy =
            $"Add files: [{names}] to the function, so that every edit is noticed, or start afresh: 'run --rerun', or a new --out.";
        if (FindChange(watched) is not { } difference)
        {
            log.Warn($"{cause}. If the edit changes any value of the objective, those results and recorded answers are stale. {remedy}");
            return false;
        }

        string message = $"{cause}. They are stale: {difference}. {remedy}";
        if (mustStop)
        {
            throw new UserException(message);
        }

        log.Warn(message);
        return true;
    }

    /// <summary>A module may lie outside the study's folder, and one evaluation is little beside a whole run.</summary>
    private void WarnOfUnseenChange(Watched watched)
    {
        if (FindChange(watched) is { } difference)
        {
            log.Warn(
                $"The objective of '{LabelOf(watched)}' seems to have changed since its stored runs were made: {difference}. "
                    + "Unless that is noise, old and new values will mix. List its modules and data under files, or add --rerun."
            );
        }
    }

    private string? FindChange(Watched watched)
    {
        foreach (RunId run in RunsOf(watched).Take(MostRunsSearched))
        {
            if (store.Find(run) is RunRecord { Failure: null } stored)
            {
                log.Checking(LabelOf(watched));
                string? difference = BestPointCheck.FindChange(study.Problems[run.Problem], stored, Signals.Interrupted);
                return Signals.Interrupted.IsCancellationRequested
                    ? throw new UserException("Interrupted.", ExitCode.Interrupted)
                    : difference;
            }
        }

        return null;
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
