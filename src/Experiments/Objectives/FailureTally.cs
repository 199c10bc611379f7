using System.Collections.Concurrent;
using PsoPlug.Engine;

namespace PsoPlug.Experiments.Objectives;

/// <summary>
/// Counts a run's failed evaluations, and knows when the objective seems to fail everywhere. It counts in the evaluations' order, since
/// among workers a crash is back long before an answer.
/// </summary>
internal sealed class FailureTally
{
    // An objective that fails in half its box fails this often at the start once in a billion runs.
    private const int MostAtTheStart = 30;

    // Several whole iterations, as when a licence server has gone.
    private const int MostInARow = 300;

    private readonly ConcurrentDictionary<long, string> _notCounted = [];
    private volatile bool _hasReports;
    private int _inARow;

    public long Count { get; private set; }

    public bool HasAnswer { get; private set; }

    public string? FirstCause { get; private set; }

    public string? LastCause { get; private set; }

    /// <summary>The evaluation with which the present row of failures began.</summary>
    public long RowStart { get; private set; } = 1;

    public bool IsHopeless => _inARow >= (HasAnswer ? MostInARow : MostAtTheStart);

    /// <summary>From any worker.</summary>
    public void Report(long evaluation, string cause)
    {
        _hasReports = true;
        _notCounted.TryAdd(evaluation, cause);
    }

    /// <summary>Says whether the evaluation failed.</summary>
    public bool CountNext(in EvaluatedPoint point)
    {
        if (!_hasReports || !_notCounted.TryRemove(point.Evaluations, out string? cause))
        {
            // An infeasible point without a value may not have reached the objective.
            if (point.Violation == 0 || !double.IsNaN(point.Value))
            {
                HasAnswer = true;
                _inARow = 0;
                RowStart = point.Evaluations + 1;
            }

            return false;
        }

        Count++;
        _inARow++;
        FirstCause ??= cause;
        LastCause = cause;
        return true;
    }

    public string DescribeRow() =>
        HasAnswer
            ? $"The last {_inARow} evaluations all failed, so the run was stopped. If that is to be expected, have the objective "
                + $"answer nan at such points. The last failure: {LastCause}"
            : $"The first {Names.Count(_inARow, "evaluation")} all failed, so the run was stopped. The last failure: {LastCause}";
}
