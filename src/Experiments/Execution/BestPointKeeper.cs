using System.Diagnostics;
using System.Globalization;
using PsoPlug.Analysis.Files;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>
/// For objectives of the user's own: shows the best point as it improves, and keeps that of each unfinished run in a file, so that
/// neither a failure nor a kill loses it.
/// </summary>
internal sealed class BestPointKeeper(Study study, RecordsFolder records, RunLog log)
{
    private const string EvaluationField = "evaluation: ";
    private static readonly TimeSpan ShortestInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestInterval = TimeSpan.FromSeconds(30);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly BestPointSeen?[] _shown = new BestPointSeen?[study.Problems.Count];
    private Dictionary<Attempt, BestPointSeen> _saved = [];
    private TimeSpan _nextSave = ShortestInterval;
    private TimeSpan _nextShow = ShortestInterval;

    /// <summary>For each moment that the scheduler has.</summary>
    public void Update(List<Attempt> underWay)
    {
        if (_clock.Elapsed >= _nextSave)
        {
            SaveNew(underWay);
            _nextSave = _clock.Elapsed + ShortestInterval;
        }

        if (_clock.Elapsed >= _nextShow && ShowNew(underWay))
        {
            // A long study shows it less often, to keep a job's log short.
            long wait = Math.Clamp(_clock.Elapsed.Ticks / 10, ShortestInterval.Ticks, LongestInterval.Ticks);
            _nextShow = _clock.Elapsed + TimeSpan.FromTicks(wait);
        }
    }

    /// <summary>For a run that failed or was interrupted.</summary>
    public void Keep(Attempt attempt)
    {
        if (attempt.Best is { } best)
        {
            log.Unfinished(attempt.Id, attempt.Evaluations, best.Describe(study.Problems[attempt.Id.Problem]), Save(attempt.Id, best));
        }
        else if (attempt.Objective is { IsOutOfStep: true })
        {
            Forget(attempt.Id);
        }
    }

    /// <summary>For a run that the store has.</summary>
    public void Forget(RunId run)
    {
        if (study.Problems[run.Problem].IsOwn && records.HasBestPoints)
        {
            File.Delete(PathOf(run));
        }
    }

    private static long EvaluationIn(string path)
    {
        string? line = File.Exists(path) ? File.ReadLines(path).LastOrDefault() : null;
        return long.TryParse(line?.Replace(EvaluationField, ""), CultureInfo.InvariantCulture, out long evaluation) ? evaluation : 0;
    }

    private void SaveNew(List<Attempt> underWay)
    {
        Dictionary<Attempt, BestPointSeen> saved = [];
        foreach (Attempt attempt in underWay)
        {
            if (attempt.Best is not { } best || attempt.Seconds < ShortestInterval.TotalSeconds)
            {
                continue;
            }

            if (!ReferenceEquals(best, _saved.GetValueOrDefault(attempt)))
            {
                Save(attempt.Id, best);
            }

            saved[attempt] = best;
        }

        _saved = saved;
    }

    /// <summary>Only where the point itself is wanted, and not a comparison of quick runs.</summary>
    private bool ShowNew(List<Attempt> underWay)
    {
        bool showed = false;
        foreach (Attempt attempt in underWay)
        {
            ProblemSpec problem = study.Problems[attempt.Id.Problem];
            BestPointSeen? shown = _shown[attempt.Id.Problem];
            bool isWanted = problem.HasProgram || problem.Runs == 1 || attempt.Seconds > LongestInterval.TotalSeconds;
            if (isWanted && attempt.Best is { } best && (shown is null || best.IsBetterThan(shown, problem)))
            {
                log.Improved(attempt.Id, best.Evaluation, best.Describe(problem));
                _shown[attempt.Id.Problem] = best;
                showed = true;
            }
        }

        return showed;
    }

    /// <summary>A run that starts again must first pass the point at which its last attempt ended.</summary>
    private string Save(RunId run, BestPointSeen best)
    {
        string path = PathOf(run);
        if (EvaluationIn(path) <= best.Evaluation)
        {
            AtomicFile.Write(path, file =>
            {
                file.WriteLine($"run: {Names.Printable(study.Describe(run), longest: 600)}");
                file.WriteLine($"best: {Numbers.Exact(best.Value)}");
                file.WriteLine($"violation: {Numbers.Exact(best.Violation)}");
                file.WriteLine($"position: {Variable.Show(study.Problems[run.Problem].Variables, best.Position)}");
                file.WriteLine($"{EvaluationField}{best.Evaluation}");
            });
        }

        return Paths.Show(path);
    }

    private string PathOf(RunId run) => records.BestPointOf(study.Problems[run.Problem].Key, study.Algorithms[run.Algorithm].Key, run.Run);
}
