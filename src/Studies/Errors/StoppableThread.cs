namespace PsoPlug.Studies.Errors;

/// <summary>
/// A thread for users' code, which may never return. It is asked to stop and never aborted, as an abort can crash the process.
/// The loops of scripts listen for that; a thread that does not is left behind.
/// </summary>
internal sealed class StoppableThread
{
    private const int StackBytes = 8 << 20;
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);
    private static readonly List<Action> Listeners = [];

    [ThreadStatic]
    private static StoppableThread? _current;

    private readonly Thread _thread;
    private volatile bool _isAsked;
    private string? _stoppedAt;
    private int _systemId;

    public StoppableThread(Action work)
    {
        _thread = new Thread(() => Run(work), StackBytes) { IsBackground = true };
        _thread.Start();
    }

    /// <summary>Whether an exception is <see cref="Stop"/>'s doing, which the work must let through.</summary>
    public static bool IsStop(Exception fault) => fault is ThreadInterruptedException;

    /// <param name="listener">Called when any thread is asked to stop. From then on its script calls <see cref="ThrowIfAsked"/> in each loop.</param>
    public static void Listen(Action listener)
    {
        lock (Listeners)
        {
            Listeners.Add(listener);
        }
    }

    public static void ThrowIfAsked()
    {
        if (_current is { _isAsked: true })
        {
            throw new ThreadInterruptedException();
        }
    }

    public bool Join(TimeSpan time) => _thread.Join(time);

    /// <summary>Returns where in a script or plugin it was, if known.</summary>
    /// <param name="unblock">Ends what the thread may be waiting for.</param>
    public string? Stop(Action? unblock = null)
    {
        _isAsked = true;
        lock (Listeners)
        {
            Listeners.ForEach(listener => listener());
        }

        _thread.Join(Grace / 10);
        unblock?.Invoke();
        _thread.Interrupt();
        if (!_thread.Join(Grace))
        {
            // At full priority it would slow the healthy runs into timing out as well.
            ThreadPriorities.MakeLowest(_thread, _systemId);
        }

        return _stoppedAt;
    }

    private void Run(Action work)
    {
        _current = this;
        _systemId = ThreadPriorities.CurrentId();
        try
        {
            work();
        }
        catch (Exception stop) when (IsStop(stop))
        {
            _stoppedAt = Faults.Place(stop);
        }
    }
}
