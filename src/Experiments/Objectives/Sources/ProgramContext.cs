using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>What is learnt about a program once, for all its runs and workers.</summary>
/// <param name="warn">Tells the user.</param>
internal sealed class ProgramNotes(Action<string> warn)
{
    private volatile bool _hasAnswered;
    private volatile bool _startsInStep;
    private int _hinted;

    public bool HasAnswered
    {
        get => _hasAnswered;
        set => _hasAnswered = value;
    }

    /// <summary>Whether it was seen to print no number of its own at start-up.</summary>
    public bool StartsInStep
    {
        get => _startsInStep;
        set => _startsInStep = value;
    }

    public void HintOnce(string hint)
    {
        if (!_hasAnswered && Interlocked.Exchange(ref _hinted, 1) == 0)
        {
            warn(hint);
        }
    }
}

/// <summary>What one run's copies of a program share.</summary>
/// <param name="OnOutOfStep">Called when the program's earlier answers turn out to belong to other points.</param>
internal sealed record ProgramContext(
    CommandSpec Command,
    Variable[] Variables,
    ProgramNotes Notes,
    Action OnOutOfStep,
    CancellationToken Cancellation
)
{
    /// <summary>Ctrl-C and a cluster's time limit may reach the program up to this long before they reach this process.</summary>
    private static readonly TimeSpan SignalLag = TimeSpan.FromSeconds(1);

    /// <summary>
    /// A wrapper whose simulation was stopped first may still print a number, such as that of the point before. So an answer
    /// counts only if no stop follows it at once. The wait for that is a fiftieth of the answer's own time at most.
    /// </summary>
    public Answer Accept(double[] values, TimeSpan time)
    {
        Cancellation.WaitHandle.WaitOne(TimeSpan.FromTicks(Math.Min(time.Ticks / 50, SignalLag.Ticks)));
        Cancellation.ThrowIfCancellationRequested();
        return new Answer(values);
    }

    /// <summary>Kills the process, and words its fault.</summary>
    /// <param name="cause">The end of a sentence about the command.</param>
    /// <param name="point">Empty if no point is to blame.</param>
    public string Describe(ChildProcess child, string cause, ReadOnlySpan<double> point)
    {
        string errors = child.KillAndReadErrors();
        string where = point.IsEmpty ? "" : $" The point was: {Names.Printable(Variable.Show(Variables, point))}";
        string said = errors.Length == 0 ? "" : $"\nIts stderr ends:\n{errors}";
        return $"The command {Command.Shown} {cause}.{where}{said}";
    }

    /// <summary>A program that ends because the study is being stopped has not failed, and must not be recorded so.</summary>
    public Answer Fail(ChildProcess child, string cause, ReadOnlySpan<double> point)
    {
        RequireNoStop(child);
        string failure = Describe(child, cause, point);
        Cancellation.ThrowIfCancellationRequested();
        return Answer.Failed(failure);
    }

    /// <summary>Throws if the study is being stopped, which a program may hear of first.</summary>
    public void RequireNoStop(ChildProcess? child)
    {
        if (child is { EndedBySignal: true })
        {
            Cancellation.WaitHandle.WaitOne(SignalLag);
        }

        Cancellation.ThrowIfCancellationRequested();
    }
}
