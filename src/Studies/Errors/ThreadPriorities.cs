using System.Globalization;
using System.Runtime.InteropServices;

namespace PsoPlug.Studies.Errors;

/// <summary>On Linux .NET ignores a thread's priority, so the system is told itself.</summary>
internal static partial class ThreadPriorities
{
    private const int OfProcess = 0;
    private const int Nicest = 19;

    /// <summary>Linux's number of the calling thread; 0 elsewhere.</summary>
    public static int CurrentId() =>
        OperatingSystem.IsLinux()
        && int.TryParse(Path.GetFileName(new FileInfo("/proc/thread-self").LinkTarget), CultureInfo.InvariantCulture, out int id)
            ? id
            : 0;

    public static void MakeLowest(Thread thread, int id)
    {
        if (id > 0)
        {
            _ = SetPriority(OfProcess, id, Nicest);
            return;
        }

        try
        {
            thread.Priority = ThreadPriority.Lowest;
        }
        catch (ThreadStateException)
        {
            // It has ended after all.
        }
    }

    [LibraryImport("libc", EntryPoint = "setpriority")]
    private static partial int SetPriority(int which, int who, int niceness);
}
