using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace PsoPlug.Studies.Errors;

/// <summary>Tells what went wrong in a component and where, without the host's own frames.</summary>
internal static class Faults
{
    public const string OutOfMemory =
        "PsoPlug ran out of memory. Raise the limit on it (ulimit -v, or a job's memory), or use fewer threads, particles or dimensions.";

    private const int MostFrames = 30;

    /// <summary>Where there is no room to map one of the tool's own libraries, .NET says that the file is missing.</summary>
    public static bool IsOutOfMemory(Exception? fault) =>
        fault switch
        {
            null => false,
            OutOfMemoryException => true,
            FileNotFoundException missing => IsOwnLibrary(missing.FileName),
            FileLoadException unloaded => IsOwnLibrary(unloaded.FileName),
            _ => IsOutOfMemory(fault.InnerException),
        };

    /// <summary>The place and the cause, then a line for each caller in a script or plugin, then any inner exception.</summary>
    /// <param name="fault">What was thrown.</param>
    /// <param name="inObjective">Whether the objective threw it. The component that asked for the evaluation is then not named.</param>
    public static string Describe(Exception fault, bool inObjective = false)
    {
        while (fault is TargetInvocationException or TypeInitializationException && fault.InnerException is not null)
        {
            fault = fault.InnerException;
        }

        StackFrame[] frames = ComponentFrames(fault, inObjective);
        string what = fault is UserException or SettingException ? fault.Message : $"{fault.GetType().Name}: {fault.Message}";
        what = fault is OutOfMemoryException ? OutOfMemory : what;
        if (fault is InsufficientExecutionStackException)
        {
            what = "It calls itself without end, or too deeply. Give the recursion a case in which it stops.";
            frames = [.. frames.DistinctBy(frame => frame.GetMethod())];
        }

        List<string> lines = [];
        if (MostTelling(frames) is { } place)
        {
            lines.Add($"{Show(place)}: {what}");
            IEnumerable<StackFrame> callers = frames.SkipWhile(frame => frame != place).Skip(1);
            lines.AddRange(callers.Take(MostFrames).Select(frame => $"  called from {Show(frame)}"));
        }
        else
        {
            lines.Add(what);
        }

        if (fault is not UserException && fault.InnerException is { } inner)
        {
            lines.Add($"  caused by {Describe(inner)}");
        }

        return string.Join('\n', lines);
    }

    public static string? Place(Exception fault) =>
        MostTelling(ComponentFrames(fault, inObjective: false)) is { } frame ? Show(frame) : null;

    private static bool IsOwnLibrary(string? assembly)
    {
        string file = $"{assembly?.Split(", Version=")[0]}.dll";
        string[] folders = [AppContext.BaseDirectory, RuntimeEnvironment.GetRuntimeDirectory()];
        return Array.Exists(folders, folder => File.Exists(Path.Combine(folder, file)));
    }

    /// <summary>The innermost frame, by preference one with a line.</summary>
    private static StackFrame? MostTelling(StackFrame[] frames) =>
        Array.Find(frames, frame => frame.GetFileLineNumber() > 0) ?? frames.FirstOrDefault();

    private static StackFrame[] ComponentFrames(Exception fault, bool inObjective)
    {
        IEnumerable<StackFrame> frames = new StackTrace(fault, fNeedFileInfo: true).GetFrames().Where(frame => frame.HasMethod());
        if (inObjective)
        {
            frames = frames.TakeWhile(frame => AssemblyOf(frame) != typeof(Engine.Problem).Assembly);
        }

        return [.. frames.Where(frame => AssemblyLoadContext.GetLoadContext(AssemblyOf(frame)) != AssemblyLoadContext.Default)];
    }

    private static Assembly AssemblyOf(StackFrame frame) => frame.GetMethod()!.Module.Assembly;

    private static string Show(StackFrame frame)
    {
        MethodBase method = frame.GetMethod()!;
        string file =
            frame.GetFileLineNumber() > 0
                ? $"{Paths.Show(frame.GetFileName()!)}:{frame.GetFileLineNumber()}"
                : Paths.Show(AssemblyLoadContext.GetLoadContext(method.Module.Assembly)!.Name ?? method.Module.ScopeName);
        return $"{file} ({method.DeclaringType?.Name}.{method.Name})";
    }
}
