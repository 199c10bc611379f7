using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PsoPlug.Experiments.Platform;

/// <summary>Ends the programs that this process started if it dies without a chance to do so, as under kill -9.</summary>
internal static partial class Reaper
{
    /// <summary>It keeps a list of processes. Its input ends when this process does, and it then kills each with its group.</summary>
    private const string Script = """
        exec >/dev/null 2>&1
        trap '' HUP INT TERM
        live=' '
        while read -r sign id; do
          case $sign in
            +) live="$live$id " ;;
            *) live="${live%% $id *} ${live#* $id }" ;;
          esac
        done
        for id in $live; do kill -s KILL -- "-$id" || kill -s KILL "$id"; done
        """;

    private static readonly Lazy<Process?> Shell = new(StartShell);
    private static readonly Lazy<nint> Job = new(CreateJob);

    public static Process StartWatched(ProcessStartInfo start)
    {
        if (OperatingSystem.IsWindows())
        {
            Process inJob = Process.Start(start)!;
            _ = AssignProcessToJobObject(Job.Value, inJob.Handle);
            return inJob;
        }

        // The shell comes first, as a kill while it starts would leave the child unwatched.
        _ = Shell.Value;
        Process child = Process.Start(start)!;
        Tell($"+ {child.Id}");
        return child;
    }

    /// <summary>For a process that has been killed, whose number may be used again.</summary>
    public static void Forget(int id)
    {
        if (!OperatingSystem.IsWindows())
        {
            Tell($"- {id}");
        }
    }

    private static void Tell(string line)
    {
        try
        {
            lock (Shell)
            {
                Shell.Value?.StandardInput.Write(line + "\n");
            }
        }
        catch (IOException)
        {
            // Someone has killed the shell. The programs still end with an orderly exit.
        }
    }

    /// <summary>In a session of its own it outlives a kill of this process's whole group.</summary>
    private static Process? StartShell()
    {
        string[] words = [.. Programs.FindOnPath("setsid") is { } setsid ? [setsid] : Array.Empty<string>(), "/bin/sh", "-c", Script];
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = "/",
        };
        try
        {
            return Process.Start(start);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    /// <summary>Windows closes the job when this process ends, and kills what is in it.</summary>
    private static nint CreateJob()
    {
        const int ExtendedLimitInformation = 9;
        const int KillOnJobClose = 0x2000;

        // JOBOBJECT_EXTENDED_LIMIT_INFORMATION has 144 bytes, with its flags at byte 16.
        int[] limits = new int[36];
        limits[4] = KillOnJobClose;
        nint job = CreateJobObjectW(0, 0);
        _ = SetInformationJobObject(job, ExtendedLimitInformation, limits, limits.Length * sizeof(int));
        return job;
    }

    [LibraryImport("kernel32")]
    private static partial nint CreateJobObjectW(nint attributes, nint name);

    [LibraryImport("kernel32")]
    private static partial int SetInformationJobObject(nint job, int kind, [In] int[] information, int bytes);

    [LibraryImport("kernel32")]
    private static partial int AssignProcessToJobObject(nint job, nint process);
}
