namespace PsoPlug.Studies.Platform;

internal static class Paths
{
    /// <summary>The file that marks a folder as one of results.</summary>
    public const string StoreFileName = "results.db";

    /// <summary>A path as the user would type it: relative if it is below the working folder.</summary>
    public static string Show(string path)
    {
        string here = Environment.CurrentDirectory + Path.DirectorySeparatorChar;
        return path.StartsWith(here, StringComparison.Ordinal) ? path[here.Length..] : path;
    }

    /// <summary>A path from a study, which may have been written on Windows.</summary>
    public static string Resolve(string folder, string written) => Path.GetFullPath(WithSlashes(written), folder);

    /// <summary>Within double quotes YAML has already read the \n of "ops\new.csx" as a line break; that is undone too.</summary>
    public static string WithSlashes(string written)
    {
        const string Escaped = "\0\a\b\t\n\v\f\r\e\u0085\u2028\u2029";
        const string Letters = "0abtnvfreNLP";
        for (int i = 0; i < Escaped.Length; i++)
        {
            written = written.Replace(Escaped[i].ToString(), "/" + Letters[i]);
        }

        return written.Replace('\\', '/');
    }

    public static string Relative(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>One harmless folder name for any text.</summary>
    public static string SafeName(string name)
    {
        char[] letters = name.ToCharArray(0, Math.Min(name.Length, 60));
        for (int i = 0; i < letters.Length; i++)
        {
            bool isInner = i > 0 && i < letters.Length - 1;
            letters[i] = char.IsLetterOrDigit(letters[i]) || (isInner && letters[i] is '-' or '.' or ' ') ? letters[i] : '_';
        }

        return new string(letters);
    }

    /// <summary>The files in a folder, in the same order on every file system, without those that a system or editor adds.</summary>
    public static string[] Files(string folder, string pattern = "*", SearchOption depth = SearchOption.TopDirectoryOnly) =>
        Directory.Exists(folder) ? SortedWithoutLitter(Directory.GetFiles(folder, pattern, depth)) : [];

    public static string[] Folders(string folder) => Directory.Exists(folder) ? SortedWithoutLitter(Directory.GetDirectories(folder)) : [];

    private static string[] SortedWithoutLitter(string[] paths)
    {
        string[] kept = Array.FindAll(paths, path => !IsLitter(Path.GetFileName(path)));
        Array.Sort(kept, StringComparer.Ordinal);
        return kept;
    }

    /// <summary>macOS keeps a file's attributes in ._NAME on foreign disks. Emacs locks with .#NAME, and Office with ~$NAME.</summary>
    private static bool IsLitter(string name) => name is ['.', '_' or '#', ..] or ['~', '$', ..] or "__MACOSX";
}
