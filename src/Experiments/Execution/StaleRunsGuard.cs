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
/// Names every changed file that the objective may read although the study does not list it, for as long as answers from before
/// the change are kept. If a stored best point also has another value now, the study stops before old and new runs can mix.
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
            bool hasAnswers = Records.HasAnswersOf(first) || first.KeysOfOwnCode.Any(store.HasRunsOf);
            List<string> edited = hasAnswers ? CheckStoredAnswers(watched, toRun) : [];

            // Until runs are added, undoing the edit makes all well again.
            if (toRun.Count > 0 || edited.Count == 0)
            {
                files.Accept(edited);
            }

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

    private static string Listed(List<string> files) =>
        Names.Printable(string.Join(", ", files.Take(MostFilesNamed)) + (files.Count > MostFilesNamed ? ", …" : ""));

    /// <summary>Settings are left out, so that a suite of one plugin's functions is looked at once.</summary>
    private static string CodeOf(ProblemSpec problem) => string.Join('\n', problem.Functions.Select(CodeOf));

    private static string CodeOf(IFunctionSpec function) =>
        $"{ProblemSpec.ComponentOf(function)?.Type.Source.Hash} {ProblemSpec.FilesOf(function)?.Source.Hash}";

    /// <summary>A run that resumes, or one with a cache, is promised that no point is asked for twice.</summary>
    private bool AreAllNew(List<RunId> runs) =>
        runs.Count > 0
        && runs.Take(MostRunsSearched).All(run => !study.Problems[run.Problem].Values.Get(ProblemKeys.Cache) && !JournalOf(run).Exists);

    /// <returns>The files that were edited after the first of those answers.</returns>
    private List<string> CheckStoredAnswers(Watched watched, List<RunId> toRun)
    {
        List<string> changed = watched.Files.FindChanged();
        List<string> mixed = watched.Files.FindMixed();
        if (changed.Count > 0)
        {
            ReportChangedFiles(watched, changed, mustStop: toRun.Count > 0);
            return [.. changed.Union(mixed)];
        }

        if (mixed.Count > 0)
        {
            log.Warn(
                $"The stored results of '{LabelOf(watched)}' come from several versions of {Listed(mixed)}. "
                    + "If an edit changed any value of the objective, start afresh: 'run --rerun', or a new --out."
            );
        }

        if ((study.Problems[watched.Problems.Min].HasProgram || watched.Files.HasInputs) && AreAllNew(toRun))
        {
            WarnOfUnseenChange(watched);
        }

        return mixed;
    }

    private void ReportChangedFiles(Watched watched, List<string> changed, bool mustStop)
    {
        string names = Listed(changed);
        string cause = $"{names} changed since the stored results of '{LabelOf(watched)}' were made, and the study does not list that";
        string remedy =
            $"Add files: [{names}] to the function, so that every edit is noticed, or start afresh: 'run --rerun', or a new --out.";
        if (FindChange(watched) is not { } difference)
        {
            log.Warn($"{cause}. If the edit changes any value of the objective, those results and recorded answers are stale. {remedy}");
            return;
        }

        string message = $"{cause}. They are stale: {difference}. {remedy}";
        if (mustStop)
        {
            throw new UserException(message);
        }

        log.Warn(message);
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
        foreach (int problem in watched.Problems)
        {
            if (store.FindAnyFinished(problem) is { } stored)
            {
                log.Checking(LabelOf(watched));
                string? difference = BestPointCheck.FindChange(study.Problems[problem], stored, Signals.Interrupted);
                return Signals.Interrupted.IsCancellationRequested
                    ? throw new UserException("Interrupted.", ExitCode.Interrupted)
                    : difference;
            }
        }

        return null;
    }

    private Journal JournalOf(RunId run) => Records.JournalOf(study.Problems[run.Problem], study.Algorithms[run.Algorithm].Key, run.Run);

    private string LabelOf(Watched watched) => Names.Printable(study.Problems[watched.Problems.Min].Label.Text);

    /// <param name="Problems">Those that share the code.</param>
    private sealed record Watched(SortedSet<int> Problems, UnlistedFiles Files);
}
