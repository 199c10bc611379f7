using System.Runtime;

namespace PsoPlug.Studies.Errors;

/// <summary>A thread for users' code, which may never return.</summary>
internal sealed class StoppableThread
{
    private const int StackBytes = 8 << 20;
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly Thread _thread;
    private readonly Action _abort;
    private string? _stoppedAt;

    public StoppableThread(Action work)
    {
        var abort = new CancellationTokenSource();
        _abort = abort.Cancel;
        _thread = new Thread(() => Run(work, abort.Token), StackBytes) { IsBackground = true };
        _thread.Start();
    }

    /// <summary>Whether an exception is <see cref="Stop"/>'s doing, which the work must let through.</summary>
    public static bool IsStop(Exception fault) => fault is ThreadAbortException or ThreadInterruptedException;

    public bool Join(TimeSpan time) => _thread.Join(time);

    /// <summary>Returns where in a script or plugin it was, if known. A thread in native code is left behind.</summary>
    /// <param name="unblock">Ends what the thread may be waiting for in native code.</param>
    public string? Stop(Action? unblock = null)
    {
        // Cancelling waits for the thread to give way, which may be never.
        new Thread(() => _abort()) { IsBackground = true }.Start();
        _thread.Join(Grace / 10);
        unblock?.Invoke();
        _thread.Interrupt();
        _thread.Join(Grace);
        return _stoppedAt;
    }

    private void Run(Action work, CancellationToken abort)
    {
        try
        {
            // Aborting may spoil the state of what it interrupts, but that is one run's, and is thrown away.
            // Left spinning, it would slow the healthy runs into timing out as well.
#pragma warning disable SYSLIB0046
            ControlledExecution.Run(() => NoteAbort(work), abort);
#pragma warning restore SYSLIB0046
        }
        catch (OperationCanceledException) when (abort.IsCancellationRequested)
        {
            // That is how the abort ends.
        }
    }

    private void NoteAbort(Action work)
    {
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
