using System.Text;
using System.Text.RegularExpressions;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Staleness;

/// <summary>
/// Finds the files near a study that its objective may read although the study does not list them: those that its code names, in
/// whatever language, and those that they name in turn. A wrong guess costs a check, and is no alarm by itself.
/// </summary>
internal static class UnlistedFileFinder
{
    private const int MostLookedAt = 5000;
    private const int MostFound = 300;
    private const int MostKnownRead = 30;
    private const int Deepest = 4;
    private const long LargestRead = 4 << 20;

    private static readonly HashSet<string> CodeEndings =
    [
        .. ".py .pyd .r .m .p .jl .js .mjs .rb .pl .pm .lua .tcl .sh .bat .cmd .ps1 .so .dll .dylib .jar .class".Split(' '),
    ];

    public static bool IsCode(string path) => CodeEndings.Contains(Path.GetExtension(path).ToLowerInvariant());

    /// <returns>Paths relative to the study's folder.</returns>
    public static List<string> Find(ProblemSpec problem, string studyFile)
    {
        string folder = Path.GetDirectoryName(studyFile)!;
        HashSet<string> known = [.. problem.Components.SelectMany(component => component.Type.Source.Files)];
        known.UnionWith(problem.Functions.SelectMany(function => ProblemSpec.FilesOf(function)?.FullPaths ?? []));

        var texts = new Queue<string>(known.OrderByDescending(IsCode).Take(MostKnownRead).Select(ReadText));
        foreach (CommandSpec command in problem.Functions.OfType<CommandSpec>())
        {
            texts.Enqueue(string.Concat(command.Arguments.Skip(1).Select(word => $"\"{word}\" ")));
        }

        List<string> candidates = [.. FilesNear(folder).Where(file => file != studyFile && !known.Contains(file))];
        candidates = candidates.ConvertAll(file => Paths.Relative(folder, file));
        string[] folders = [.. candidates.Where(name => name.Contains('/')).Select(name => name.Split('/')[0]).Distinct()];
        List<string> found = [];
        while (found.Count < MostFound && candidates.Count > 0 && texts.TryDequeue(out string? text))
        {
            HashSet<string> words = WordsIn(text);
            HashSet<string> quoted = [.. folders.Where(name => Regex.IsMatch(text, $"""["'/]{Regex.Escape(name)}["'/\\]"""))];
            HashSet<string> named = [.. candidates.Where(name => IsNamedIn(name, text, words, quoted)).Take(MostFound - found.Count)];
            found.AddRange(named);
            candidates.RemoveAll(named.Contains);
            foreach (string name in named.Where(IsCode))
            {
                texts.Enqueue(ReadText(Path.Combine(folder, name)));
            }
        }

        return found;
    }

    /// <summary>Code names a module without its ending, and data by its whole name or by a folder in quotes.</summary>
    private static bool IsNamedIn(string name, string text, HashSet<string> words, HashSet<string> folders)
    {
        string[] parts = name.Split('/');
        if (IsCode(name))
        {
            return words.Contains(Path.GetFileNameWithoutExtension(name)) || (parts is [.., string package, _] && words.Contains(package));
        }

        // The words spare most files a search through the whole text.
        if (WordsIn(parts[^1]).All(word => word.Length == 0 || words.Contains(word)) && text.Contains(parts[^1], StringComparison.Ordinal))
        {
            return true;
        }

        return parts.Length > 1 && folders.Contains(parts[0]);
    }

    /// <summary>The nearest first, as a study may stand in a home folder.</summary>
    private static IEnumerable<string> FilesNear(string root)
    {
        var options = new EnumerationOptions { AttributesToSkip = 0 };
        var folders = new Queue<(string Path, int Depth)>([(root, 1)]);
        int seen = 0;
        while (seen < MostLookedAt && folders.TryDequeue(out (string Path, int Depth) folder))
        {
            IEnumerable<FileSystemInfo> entries = new DirectoryInfo(folder.Path).EnumerateFileSystemInfos("*", options);
            foreach (FileSystemInfo entry in entries.Take(MostLookedAt - seen))
            {
                seen++;
                if (entry is FileInfo && !Clutter.IsFile(entry.FullName) && entry.Extension is not (".log" or ".csx"))
                {
                    yield return entry.FullName;
                }
                else if (entry is DirectoryInfo && folder.Depth < Deepest && !Clutter.IsFolder(entry.FullName))
                {
                    folders.Enqueue((entry.FullName, folder.Depth + 1));
                }
            }
        }
    }

    /// <summary>A compiled program's strings are found too: without its zero bytes, UTF-16 reads as plain text.</summary>
    private static string ReadText(string path)
    {
        try
        {
            byte[] bytes = SymbolicLinks.Follow(path).Length is 0 or > LargestRead ? [] : File.ReadAllBytes(path);
            return Encoding.UTF8.GetString(bytes).Replace("\0", "");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    private static HashSet<string> WordsIn(string text)
    {
        HashSet<string> words = [];
        HashSet<string>.AlternateLookup<ReadOnlySpan<char>> lookup = words.GetAlternateLookup<ReadOnlySpan<char>>();
        int start = 0;
        for (int end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || !(char.IsLetterOrDigit(text[end]) || text[end] is '_' or '-'))
            {
                lookup.Add(text.AsSpan(start, end - start));
                start = end + 1;
            }
        }

        return words;
    }
}
