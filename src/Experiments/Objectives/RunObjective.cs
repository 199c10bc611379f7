using PsoPlug.Engine;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Objectives.Sources;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives;

/// <summary>One run's dealings with its problem's functions: it makes them, keeps their records and counts their failures.</summary>
internal sealed class RunObjective : IDisposable
{
    // A finished run's records are kept unless they are both large and quick to make again.
    private const long LargeBytes = 2 << 20;
    private const double QuickSecondsEach = 1e-3;

    private readonly ObjectiveSession _session;
    private readonly ProblemSpec _problem;
    private readonly int _run;
    private readonly CancellationToken _cancellation;
    private readonly Journal? _journal;
    private readonly EvaluationTable? _table;
    private readonly FailureTally _failures = new();
    private readonly bool _ranksFailures;
    private readonly bool _tabulatesAll;
    private volatile bool _isOutOfStep;
    private long _recalled;
    private long _costlyAnswers;
    private bool _isTabulating = true;

    public RunObjective(ObjectiveSession session, ProblemSpec problem, string algorithmKey, int run, CancellationToken cancellation)
    {
        _session = session;
        _problem = problem;
        _run = run;
        _cancellation = cancellation;
        _ranksFailures = problem.Values.Get(ProblemKeys.OnFailure) == FailurePolicy.Worst;
        _tabulatesAll =
            problem.Values.Get(ProblemKeys.Cache)
            || Array.Exists(problem.Functions, function =>
                function is CommandSpec command && (command.Python is null || command.Values.Get(CommandKeys.Record))
            );
        if (problem.HasProgram)
        {
            _journal = session.Records?.JournalOf(problem, algorithmKey, run);
        }

        if (HasRecords(problem))
        {
            _table = session.Records?.TableOf(problem.Key, algorithmKey, run);
        }
    }

    public FailureTally Failures => _failures;

    /// <summary>The answers that an earlier attempt at the run had got.</summary>
    public long Recalled => Interlocked.Read(ref _recalled);

    /// <summary>Whether a program's answers belonged to other points, so that nothing from the run can be trusted.</summary>
    public bool IsOutOfStep => _isOutOfStep;

    /// <summary>Whether too many failures in a row ended the run.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>Whether a later attempt can go on from where this one ends.</summary>
    public bool KeepsAnswers => _table is not null && (_tabulatesAll || _costlyAnswers > 0);

    /// <summary>Any other problem's functions go to the engine as they are, and can take its fastest path.</summary>
    public static bool IsNeededBy(ProblemSpec problem) =>
        HasRecords(problem) || problem.Values.Get(ProblemKeys.OnFailure) == FailurePolicy.Worst;

    public Problem CreateProblem()
    {
        _session.RefuseIfHopeless(_problem);
        if (_journal?.Load(withFailures: _ranksFailures) is int damaged and > 0)
        {
            _session.Warn(
                $"The record of run {_run} on '{Names.Printable(_problem.Label.Text)}' has {Names.Count(damaged, "damaged answer")}, "
                    + "whose points will be asked for again."
            );
        }

        return ProblemFactory.Create(_problem, _run, CreateFunction);
    }

    /// <summary>For <see cref="RunOptions.OnEvaluation"/>. It ends a run whose objective keeps failing.</summary>
    public void Count(EvaluatedPoint point)
    {
        bool hadAnswer = _failures.HasAnswer;
        bool failed = _failures.CountNext(point);
        KeepInTable(point, failed ? EvaluationStatus.Failed : StatusOf(point));
        _session.Noise.Note(_problem, _run, point);
        if (_failures.HasAnswer && !hadAnswer)
        {
            _session.NoteAnswer(_problem);
        }

        if (_failures.IsHopeless)
        {
            throw GiveUp();
        }
    }

    /// <summary>After the last evaluation. A budget that ends before the first answer has no result either.</summary>
    public void RequireAnAnswer()
    {
        if (_failures.Count > 0 && !_failures.HasAnswer)
        {
            throw GiveUp();
        }
    }

    /// <summary>After a run that the objective's failure ended.</summary>
    public void NoteFailure()
    {
        if (!_failures.HasAnswer)
        {
            _session.NoteRunWithoutAnswer(_problem, _run);
        }
    }

    /// <summary>For a run that is safely stored. The first run's records always stay.</summary>
    public void DropRecordsIfCheap(long evaluations, double seconds)
    {
        bool isQuick = _run > 1 && Recalled == 0 && seconds < evaluations * QuickSecondsEach;
        if (isQuick && _table is not null && new FileInfo(_table.Path) is { Exists: true, Length: > LargeBytes })
        {
            _table.Discard();
            _journal?.Discard();
        }
    }

    public void Dispose()
    {
        _journal?.Dispose();
        _table?.Dispose();
        if (_isOutOfStep)
        {
            _table?.Discard();
        }

        for (int function = 0; function < _problem.Functions.Length; function++)
        {
            AnswerCache? cache = _session.CacheOf(_problem, function, _run);
            if (_isOutOfStep)
            {
                cache?.DiscardOwn();
            }
            else if (RecordsFolder.KnowsItsInstance(_problem.Functions[function]))
            {
                // With a cache for each instance, open files would pile up.
                cache?.Dispose();
            }
        }
    }

    private static bool HasRecords(ProblemSpec problem) => problem.HasProgram || problem.Values.Get(ProblemKeys.Cache);

    /// <summary>A Python function's table is given up at its first cheap stretch, as one with gaps would mislead.</summary>
    private void KeepInTable(in EvaluatedPoint point, EvaluationStatus status)
    {
        if (
            _isTabulating
            && !_tabulatesAll
            && 2 * Interlocked.Read(ref _costlyAnswers) < point.Evaluations
            && status == EvaluationStatus.Ok
        )
        {
            _isTabulating = false;
            _table?.Discard();
        }

        if (_isTabulating)
        {
            _table?.Add(point, status);
        }
    }

    private EvaluationStatus StatusOf(in EvaluatedPoint point)
    {
        bool wasSkipped = point.Violation > 0 && double.IsNaN(point.Value) && !_problem.Values.Get(ProblemKeys.EvaluateInfeasible);
        return wasSkipped ? EvaluationStatus.Skipped : EvaluationStatus.Ok;
    }

    private IFunction CreateFunction(int index)
    {
        bool isProgram = _problem.Functions[index] is CommandSpec;
        AnswerCache? cache = _session.CacheOf(_problem, index, _run);
        if (!isProgram && cache is null && !_ranksFailures)
        {
            return ComponentSource.Create(_problem.Functions[index]);
        }

        return new GuardedFunction(
            _session.CreateSource(_problem, index, Distrust, _cancellation),
            index,
            isProgram ? _journal : null,
            cache,
            _ranksFailures ? _failures : null
        )
        {
            OnRecall = () => Interlocked.Increment(ref _recalled),
            OnCostlyAnswer = () => Interlocked.Increment(ref _costlyAnswers),
            MayTakeBatches = _problem.Values.Get(ProblemKeys.EvaluateInfeasible),
        };
    }

    private void Distrust()
    {
        _isOutOfStep = true;
        _journal?.Discard();
    }

    private UserException GiveUp()
    {
        HasGivenUp = true;
        _journal?.RetryFailuresFrom(_failures.RowStart);
        return new UserException(_failures.DescribeRow(), ExitCode.Failed);
    }
}
