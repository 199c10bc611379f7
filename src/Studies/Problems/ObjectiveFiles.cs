using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>The files in an objective's command and in its <c>files</c>, as they were when the study was read.</summary>
internal sealed class ObjectiveFiles
{
    // Beyond this many, a store key names folders in place of their files.
    private const int MostNamed = 200;

    private readonly string[] _arguments;
    private readonly List<NamedFile> _found;
    private readonly SortedDictionary<string, HashedFile> _files = new(StringComparer.Ordinal);

    private ObjectiveFiles(string folder, string[] arguments, string[] listed, List<NamedFile> found)
    {
        Folder = folder;
        Listed = listed;
        _arguments = arguments;
        _found = found;
        foreach (NamedFile file in found.Where(file => !file.IsClutter && !_files.ContainsKey(file.Name)))
        {
            DateTime written = SymbolicLinks.Follow(file.Path).LastWriteTimeUtc;
            _files[file.Name] = new HashedFile(Path.GetFullPath(file.Path), ContentHash.OfFile(file.Path), written);
        }

        string hash = HasOneCode ? CodeOf(found) : ContentHash.OfText(string.Join('\n', arguments) + YamlWriter.Flow(DescribeHashes()));
        Source = new Source(folder, hash, [.. _files.Where(file => IsCopied(file.Key, file.Value)).Select(file => file.Value.Path)]);
    }

    /// <summary>What the paths are relative to: the study's folder, or for a resolved study its copy.</summary>
    public string Folder { get; }

    /// <summary>The study's <c>files</c>, as written.</summary>
    public string[] Listed { get; }

    public Source Source { get; }

    public IEnumerable<string> FullPaths => _files.Values.Select(file => file.Path);

    /// <summary>With at most one file, and that named by the command, a single hash says all.</summary>
    private bool HasOneCode => Listed.Length == 0 && _files.Count <= 1;

    /// <summary>The folder in which an objective's paths start. A resolved study points at its copy of the original's.</summary>
    public static string FolderOf(MapNode function, ReadingContext context)
    {
        string folder = Paths.Resolve(context.Folder, context.Values.Text(function[CommandKeys.Frozen.Name], "frozen") ?? ".");
        if (!Directory.Exists(folder))
        {
            context.Diagnostics.Add(
                function.At,
                $"The objective's copy, {Paths.Show(folder)}, is missing. Keep the sources folder beside the resolved study."
            );
        }

        return folder;
    }

    /// <param name="arguments">The command, if there is one.</param>
    /// <param name="named">Those of its words that are files.</param>
    public static ObjectiveFiles Read(MapNode function, string folder, string[] arguments, string[] named, ReadingContext context)
    {
        List<NamedFile> found = [.. named.Select(word => NamedFile.Of(folder, word, Path.Combine(folder, word)))];
        List<string> listed = [];
        foreach (Node item in ValueReader.Items(function[CommandKeys.Files.Name]))
        {
            string written = Paths.WithSlashes(context.Values.Text(item, "Each of files") ?? ".");
            string path = Path.Combine(folder, written);
            listed.Add(written);
            if (File.Exists(path))
            {
                found.Add(NamedFile.Of(folder, written, path));
            }
            else if (Directory.Exists(path))
            {
                foreach (string file in FilesBelow(path))
                {
                    found.Add(NamedFile.Of(folder, written, file) with { IsClutter = Clutter.IsFile(file) });
                }
            }
            else
            {
                context.Diagnostics.Add(item.At, $"There is no file or folder {Paths.Show(path)}. Paths are relative to the study file.");
            }
        }

        found.FindAll(file => !file.IsClutter).ForEach(file => context.Inputs.Add(file.Path));
        return new ObjectiveFiles(folder, arguments, [.. listed], found);
    }

    /// <summary>The name of a file that is no longer as it was; null if there is none.</summary>
    public string? FindChanged()
    {
        foreach ((string name, HashedFile file) in _files)
        {
            bool wasTouched = SymbolicLinks.Follow(file.Path).LastWriteTimeUtc != file.Written;
            if (wasTouched && (!File.Exists(file.Path) || ContentHash.OfFile(file.Path) != file.Hash))
            {
                return name;
            }
        }

        return null;
    }

    /// <summary>The name of a file whose namesake in another folder has other content; null if there is none.</summary>
    public string? FindDifferentIn(string folder)
    {
        foreach ((string name, HashedFile file) in _files)
        {
            string other = Path.Combine(folder, name);
            if (File.Exists(other) && ContentHash.OfFile(other) != file.Hash)
            {
                return name;
            }
        }

        return null;
    }

    public MapNode AddTo(MapNode function, Purpose purpose)
    {
        if (purpose.Locate is { } locate)
        {
            function.Add(CommandKeys.Frozen.Name, YamlWriter.Text(locate(Source)));
            return function.Add(CommandKeys.Files.Name, Listed.Length > 0 ? YamlWriter.Value(Listed) : null);
        }

        if (!purpose.WithCode)
        {
            return function;
        }

        return HasOneCode ? function.Add("code", YamlWriter.Word(Source.Hash)) : function.Add(CommandKeys.Files.Name, DescribeHashes());
    }

    /// <summary>
    /// The hashes by which stores of format 1 may know these files. Those went by the order of listing, and counted clutter.
    /// </summary>
    public IEnumerable<string> FormerCodes()
    {
        if (HasOneCode)
        {
            yield break;
        }

        yield return CodeOf(_found.FindAll(file => !file.IsClutter));
        if (_found.Exists(file => file.IsClutter))
        {
            yield return CodeOf(_found.FindAll(file => File.Exists(file.Path)));
        }
    }

    private static IEnumerable<string> FilesBelow(string folder) =>
        Paths.Files(folder).Concat(Paths.Folders(folder).Where(inner => !Clutter.IsFolder(inner)).SelectMany(FilesBelow));

    /// <summary>A file that is named by its absolute path is read from there, so a copy would be of no use.</summary>
    private bool IsCopied(string name, HashedFile file) =>
        !Path.IsPathRooted(name) || (file.Path.StartsWith(Folder, StringComparison.Ordinal) && !_arguments.Contains(name));

    private string CodeOf(List<NamedFile> files)
    {
        IEnumerable<string> hashes = files.Select(file => _files.GetValueOrDefault(file.Name)?.Hash ?? ContentHash.OfFile(file.Path));
        return ContentHash.OfText(string.Join('\n', _arguments.Concat(hashes)));
    }

    private MapNode DescribeHashes()
    {
        var hashes = new MapNode();
        if (_files.Count <= MostNamed)
        {
            foreach ((string name, HashedFile file) in _files)
            {
                hashes.Add(name, YamlWriter.Word(file.Hash));
            }

            return hashes;
        }

        bool hasFewTops = _files.Keys.DistinctBy(TopOf).Count() <= MostNamed;
        foreach (IGrouping<string, string> group in _files.Keys.GroupBy(name => hasFewTops ? TopOf(name) : "./"))
        {
            string content = string.Concat(group.Select(name => $"{name}\n{_files[name].Hash}\n"));
            hashes.Add(group.Key, YamlWriter.Word(ContentHash.OfText(content)));
        }

        return hashes;
    }

    private static string TopOf(string name)
    {
        int slash = name.IndexOf('/', 1);
        return slash < 0 ? name : name[..(slash + 1)];
    }

    private sealed record HashedFile(string Path, string Hash, DateTime Written);

    /// <param name="Name">The same on every machine, and in the copy: relative to the folder, unless the study gives a full path.</param>
    private sealed record NamedFile(string Name, string Path, bool IsClutter = false)
    {
        public static NamedFile Of(string folder, string written, string path)
        {
            bool isRooted = System.IO.Path.IsPathRooted(written);
            return new NamedFile(isRooted ? Paths.WithSlashes(System.IO.Path.GetFullPath(path)) : Paths.Relative(folder, path), path);
        }
    }
}
