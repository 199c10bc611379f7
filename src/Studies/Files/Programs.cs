using System.Diagnostics;

namespace PsoPlug.Studies.Files;

/// <summary>Finds and starts other programs, so that a study names them in the same way on every system.</summary>
internal static class Programs
{
    private static readonly string[] Endings = OperatingSystem.IsWindows() ? [".exe", ".bat", ".cmd", ""] : [""];

    // Outside Windows, py is another program.
    private static readonly string[] Pythons = OperatingSystem.IsWindows() ? ["python3", "python", "py"] : ["python3", "python"];

    /// <summary>The full path of a program on the PATH. For python3 or python, any name that Python has will do.</summary>
    public static string? FindOnPath(string name) => FindIn(Environment.GetEnvironmentVariable("PATH") ?? "", name);

    /// <param name="searchPath">Folders, as the PATH lists them.</param>
    public static string? FindIn(string searchPath, string name)
    {
        string[] folders = searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] names = name is "python3" or "python" ? [name, .. Pythons] : [name];
        foreach (string file in names.SelectMany(each => Endings.Select(ending => each + ending)))
        {
            foreach (string folder in folders)
            {
                string path = Path.GetFullPath(Path.Combine(folder.Trim('"'), file));
                if (File.Exists(path) && !IsStoreAdvertisement(path))
                {
                    return path;
                }
            }
        }

        return null;
    }

    /// <summary>The program at a full path, which on Windows may leave out .exe, .bat or .cmd. Null if there is none.</summary>
    public static string? FindAt(string path) => Endings.Select(ending => path + ending).FirstOrDefault(File.Exists);

    /// <summary>How to start a program so that it gets each argument as it is, and none can be taken for a command.</summary>
    public static ProcessStartInfo StartInfo(string program, IEnumerable<string> arguments)
    {
        bool isBatchFile = Path.GetExtension(program).ToLowerInvariant() is ".bat" or ".cmd";
        return OperatingSystem.IsWindows() && isBatchFile ? BatchStartInfo(program, arguments) : new ProcessStartInfo(program, arguments);
    }

    /// <summary>Windows runs a batch file through cmd.exe, which acts on &amp;, | and %NAME% where other programs do not.</summary>
    public static ProcessStartInfo BatchStartInfo(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(Path.Combine(Environment.SystemDirectory, "cmd.exe"));
        List<string> words = [];
        foreach (string word in arguments.Prepend(program))
        {
            if (word.AsSpan().ContainsAny("\"\r\n\0"))
            {
                throw new UserException(
                    $"A batch file cannot be given the argument '{Names.Printable(word)}' safely, as it holds a quote or a line break. "
                        + "Name the program that the batch file starts."
                );
            }

            if (word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-+_.:/\\".Contains(letter)))
            {
                words.Add(word);
            }
            else if (word.Contains('%'))
            {
                // Quotes do not guard a %, but what a variable holds is not expanded again.
                string variable = $"PSOPLUG_WORD_{words.Count}";
                start.Environment[variable] = word;
                words.Add($"\"%{variable}%\"");
            }
            else
            {
                words.Add($"\"{word}\"");
            }
        }

        // No AutoRun commands and no !NAME! expansion; /s takes off just the outer quotes.
        start.Arguments = $"/d /v:off /s /c \"{string.Join(' ', words)}\"";
        return start;
    }

    /// <summary>Windows comes with a python.exe and a python3.exe that only open its store, until Python is installed from there.</summary>
    private static bool IsStoreAdvertisement(string path)
    {
        string folder = Path.GetDirectoryName(path)!;
        return Path.GetFileName(folder) == "WindowsApps"
            && Path.GetFileNameWithoutExtension(path) is "python" or "python3"
            && Directory.GetDirectories(folder, "PythonSoftwareFoundation.*").Length == 0;
    }
}
