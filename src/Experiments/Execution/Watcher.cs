using System.Diagnostics;
using PsoPlug.Analysis.Files;

namespace PsoPlug.Experiments.Execution;

/// <summary>
/// <c>run --watch</c>. Each pass is a process of its own, as loaded code cannot be unloaded, and so that a script
/// that crashes does not end the watch. A pass lists the files that it read in a file that the watcher names.
/// </summary>
internal static class Watcher
{
    private const string ListVariable = "PSOPLUG_WATCH_LIST";
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(200);

    public static bool IsWatched => Environment.GetEnvironmentVariable(ListVariable) is not null;

    /// <summary>The list is written even if reading fails, since the next edit should mend that.</summary>
    public static T NoteInputs<T>(Func<ICollection<string>, T> read)
    {
        var inputs = new StampedPaths();
        try
        {
            return read(IsWatched ? inputs : new List<string>());
        }
        finally
        {
            if (Environment.GetEnvironmentVariable(ListVariable) is { } list)
            {
                AtomicFile.Write(list, file => file.Write(string.Join('\0', inputs)));
            }
        }
    }

    public static int Watch(string[] arguments)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("psoplug-watch-");
        Signals.Defer(() =>
        {
            while (!Signals.Interrupted.IsCancellationRequested)
            {
                Pass(arguments, Path.Combine(scratch.FullName, "inputs"));
            }
        });
        scratch.Delete(recursive: true);
        return ExitCode.Interrupted;
    }

    private static void Pass(string[] arguments, string list)
    {
        File.Delete(list);
        var start = new ProcessStartInfo(Installation.Command[0], [.. Installation.Command[1..], .. arguments])
        {
            Environment = { [ListVariable] = list },
        };
        using Process pass = Process.Start(start)!;
        bool announced = false;
        while (!Signals.Interrupted.WaitHandle.WaitOne(Poll) && !HasChanged(list))
        {
            if (pass.HasExited && !File.Exists(list))
            {
                throw new UserException(
                    "The study's code ended the process while it was being loaded. Mend it, and start the watch again.",
                    ExitCode.Failed
                );
            }

            if (pass.HasExited && !announced)
            {
                Console.Error.WriteLine("Watching for changes; Ctrl-C ends.");
                announced = true;
            }
        }

        // Ctrl-C has reached the pass already, and an editor may not have finished writing.
        if (!pass.WaitForExit(Poll) && !OperatingSystem.IsWindows())
        {
            Signals.Terminate(pass.Id);
            pass.WaitForExit(25 * Poll);
        }

        pass.Kill(entireProcessTree: true);
        pass.WaitForExit();
        Thread.Sleep(Poll / 2);
    }

    private static bool HasChanged(string list) =>
        File.Exists(list)
        && File.ReadAllText(list)
            .Split('\0', StringSplitOptions.RemoveEmptyEntries)
            .Any(noted => noted != Stamp(noted[(noted.IndexOf(' ') + 1)..]));

    private static string Stamp(string path) => $"{File.GetLastWriteTimeUtc(path).Ticks} {path}";

    /// <summary>Notes each path's time as it is added, so that an edit made during compilation is seen.</summary>
    private sealed class StampedPaths : System.Collections.ObjectModel.Collection<string>
    {
        protected override void InsertItem(int index, string item) => base.InsertItem(index, Stamp(item));
    }
}
