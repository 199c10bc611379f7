using System.Diagnostics;

namespace PsoPlug.Studies.Problems;

/// <summary>The function that a study's <c>python</c> names.</summary>
/// <param name="Module">A file, the name of an installed module, or <see cref="Caller"/>.</param>
internal sealed record PythonTarget(string Module, string Function)
{
    /// <summary>Stands for the Python process that started the tool, which the package psoplug does.</summary>
    public const string Caller = "<caller>";

    public const string CallerVariable = "PSOPLUG_CALLER";
    public const string InterpreterVariable = "PSOPLUG_PYTHON";

    private static readonly Lazy<string?> OnPath = new(FindWithNumPy);

    public bool IsFile => Module.EndsWith(".py", StringComparison.OrdinalIgnoreCase);

    public bool IsInCaller => Module.StartsWith(Caller, StringComparison.Ordinal);

    /// <summary>Null if there is none.</summary>
    public static string? Interpreter =>
        Environment.GetEnvironmentVariable(InterpreterVariable) is { Length: > 0 } chosen
            ? Programs.FindAt(chosen) ?? Programs.FindOnPath(chosen)
            : OnPath.Value;

    public static PythonTarget? Parse(string text)
    {
        int colon = text.LastIndexOf(':');
        string function = text[(colon + 1)..].Trim();
        bool isName = function.Length > 0 && function.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.');
        return colon > 0 && isName ? new PythonTarget(Paths.WithSlashes(text[..colon].Trim()), function) : null;
    }

    public override string ToString() => $"{Module}:{Function}";

    /// <summary>A Python without NumPy cannot serve, so the next one on the PATH is tried. The first is left to say what it lacks.</summary>
    private static string? FindWithNumPy()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string[] all =
        [
            .. folders
                .Select(folder => Programs.FindIn(folder, "python3"))
                .OfType<string>()
                .DistinctBy(path => SymbolicLinks.Follow(path).FullName),
        ];
        return all.Length > 1 ? Array.Find(all, HasNumPy) ?? all[0] : all.FirstOrDefault();
    }

    private static bool HasNumPy(string python)
    {
        ProcessStartInfo start = Programs.StartInfo(python, ["-c", "import importlib.util as u, sys; sys.exit(not u.find_spec('numpy'))"]);
        start.RedirectStandardError = true;
        start.RedirectStandardInput = true;
        try
        {
            using Process probe = Process.Start(start)!;
            return probe.WaitForExit(TimeSpan.FromSeconds(30)) && probe.ExitCode == 0;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return false;
        }
    }
}
