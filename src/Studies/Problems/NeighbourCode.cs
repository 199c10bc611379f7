using System.Text.RegularExpressions;

namespace PsoPlug.Studies.Problems;

/// <summary>Finds the files of code that a program takes in from beside it, at any depth, so that they need not be listed.</summary>
internal static partial class NeighbourCode
{
    /// <param name="named">Files, as the study names them.</param>
    /// <returns>Those, and then the others, relative to the folder.</returns>
    public static string[] With(IEnumerable<string> named, string folder)
    {
        List<string> found = [.. named];
        HashSet<string> seen = [.. found.Select(name => Paths.Resolve(folder, name))];
        string[] roots = [.. seen.Select(path => Path.GetDirectoryName(path)!), folder];
        for (int i = 0; i < found.Count; i++)
        {
            string path = Paths.Resolve(folder, found[i]);
            IEnumerable<string> used = Path.GetExtension(path).ToLowerInvariant() switch
            {
                ".py" => Imported(path, roots),
                ".m" or ".r" or ".jl" => Mentioned(path),
                _ => [],
            };
            found.AddRange(used.Where(File.Exists).Select(Path.GetFullPath).Where(seen.Add).Select(file => Paths.Relative(folder, file)));
        }

        return [.. found];
    }

    /// <summary>Every file that an import statement could mean. An import within a function or a condition counts too.</summary>
    private static IEnumerable<string> Imported(string path, string[] roots)
    {
        string code = Comment().Replace(TextFile.Read(path), "").Replace("\\\n", " ");
        foreach (Match import in Import().Matches(code))
        {
            string package = import.Groups["package"].Value;
            int dots = package.Length - package.TrimStart('.').Length;
            string[] starts = dots == 0 ? roots : [Path.Combine([Path.GetDirectoryName(path)!, .. Enumerable.Repeat("..", dots - 1)])];
            foreach (string name in import.Groups["names"].Value.Split(',', StringSplitOptions.TrimEntries))
            {
                string[] parts = $"{package}.{name.Split(' ', '\t')[0]}".Split('.', StringSplitOptions.RemoveEmptyEntries);
                IEnumerable<string> modules = starts.SelectMany(start =>
                    Enumerable.Range(1, parts.Length).Select(count => Path.Combine([start, .. parts[..count]]))
                );
                foreach (string module in modules)
                {
                    yield return module + ".py";
                    yield return Path.Combine(module, "__init__.py");
                }
            }
        }
    }

    /// <summary>In MATLAB a function's name is its file's, and R and Julia name the file.</summary>
    private static IEnumerable<string> Mentioned(string path)
    {
        HashSet<string> words = [.. Word().Matches(TextFile.Read(path)).Select(word => word.Value)];
        return Paths
            .Files(Path.GetDirectoryName(path)!, "*" + Path.GetExtension(path))
            .Where(file => words.Contains(Path.GetFileNameWithoutExtension(file)));
    }

    [GeneratedRegex(@"(?:\bfrom\s+(?<package>[\w.]+)\s+)?\bimport\s*(?:\((?<names>[^)]*)\)|\s(?<names>[^\n;]+))")]
    private static partial Regex Import();

    [GeneratedRegex("#.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();
}
