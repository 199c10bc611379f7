using System.Runtime.InteropServices;

namespace PsoPlug.Experiments.Platform;

/// <summary>Ctrl-C, SIGTERM and a closed terminal.</summary>
internal static partial class Signals
{
    private const int SigKill = 9;
    private const int SigTerm = 15;

    private static readonly CancellationTokenSource Source = new();
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static volatile bool _deferred;

    public static CancellationToken Interrupted => Source.Token;

    public static void Listen()
    {
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle));
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle));
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGHUP, Handle));
    }

    /// <summary>During the work a first signal only sets <see cref="Interrupted"/>. At other times it ends the process.</summary>
    public static void Defer(Action work)
    {
        _deferred = true;
        try
        {
            work();
        }
        finally
        {
            _deferred = false;
        }
    }

    public static void Terminate(int process) => _ = Kill(process, SigTerm);

    public static void KillGroup(int leader) => _ = Kill(-leader, SigKill);

    private static void Handle(PosixSignalContext context)
    {
        context.Cancel = true;
        bool endNow = !_deferred || Source.IsCancellationRequested;
        Source.Cancel();
        if (endNow)
        {
            Environment.Exit(ExitCode.Interrupted);
        }
    }

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Kill(int process, int signal);
}
