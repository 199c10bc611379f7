using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace PsoPlug.Host.Tests;

/// <summary>References go one way, between folders as between projects.</summary>
public class ArchitectureTests
{
    private static readonly Dictionary<string, string> Assemblies = new()
    {
        ["src/Host"] = "psoplug.dll",
        ["src/Experiments"] = "PsoPlug.Experiments.dll",
        ["src/Studies"] = "PsoPlug.Studies.dll",
        ["src/Analysis"] = "PsoPlug.Analysis.dll",
        ["src/Engine"] = "PsoPlug.Engine.dll",
        ["plugins/Functions"] = "plugins/PsoPlug.Functions.dll",
        ["plugins/Mutations"] = "plugins/PsoPlug.Mutations.dll",
        ["plugins/Searches"] = "plugins/PsoPlug.Searches.dll",
        ["plugins/Space"] = "plugins/PsoPlug.Space.dll",
        ["plugins/Velocities"] = "plugins/PsoPlug.Velocities.dll",
    };

    public static TheoryData<string> Projects => [.. Assemblies.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_form_a_cycle(string project)
    {
        Dictionary<(string From, string To), string> references = ReferencesBetweenFolders(project);

        // What is left after taking away the folders that use none of the others, or that none uses, lies on a cycle.
        int before;
        do
        {
            before = references.Count;
            references = references
                .Where(each => references.Keys.Any(other => other.From == each.Key.To))
                .Where(each => references.Keys.Any(other => other.To == each.Key.From))
                .ToDictionary();
        } while (references.Count < before);

        Assert.True(references.Count == 0, string.Join('\n', references.Select(each => $"{each.Key.From} → {each.Key.To}: {each.Value}")));
    }

    [Theory]
    [InlineData("src/Studies", @"^(System\.Console$|Spectre\.|Microsoft\.(Data|CodeAnalysis)\.)")]
    [InlineData("src/Engine", @"^System\.(Console$|IO\.|Reflection\.Assembly$)")]
    public void A_layer_leaves_the_work_of_the_others_to_them(string project, string forbidden)
    {
        List<string> used =
        [
            .. Load(project).Types.SelectMany(type => type.Dependencies).Select(dependency => dependency.Target.FullName).Distinct(),
        ];
        Assert.Contains("System.String", used);
        Assert.DoesNotContain(used, name => Regex.IsMatch(name, forbidden));
    }

    [Fact]
    public void No_project_holds_more_than_three_tenths_of_the_code()
    {
        string[] projects =
        [
            .. Directory.GetDirectories(Repository.PathOf("src")),
            .. Directory.GetDirectories(Repository.PathOf("plugins")),
        ];
        int[] lines = [.. projects.Select(project => SourceFiles(project).Sum(file => File.ReadLines(file).Count()))];
        Assert.InRange(lines.Max(), 1, 0.3 * lines.Sum());
    }

    private static IEnumerable<string> SourceFiles(string root) =>
        Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(file => !Regex.IsMatch(Path.GetRelativePath(root, file), @"^(bin|obj)\b"));

    private static Architecture Load(string project)
    {
        string path = Path.Combine(AppContext.BaseDirectory, Assemblies[project]);
        return new ArchLoader().LoadFilteredDirectory(Path.GetDirectoryName(path), Path.GetFileName(path)).Build();
    }

    /// <summary>By folder and not by namespace, as a library's public types share one namespace.</summary>
    private static Dictionary<(string From, string To), string> ReferencesBetweenFolders(string project)
    {
        Dictionary<string, string> folders = FoldersOfTypes(Repository.PathOf(project));
        string FolderOf(IType type) => folders.GetValueOrDefault(Regex.Match(type.FullName, @"^[\w.]+").Value);

        Architecture architecture = Load(project);
        Assert.Contains(architecture.Types, type => FolderOf(type) is not null);
        Dictionary<(string From, string To), string> references = [];
        foreach (IType type in architecture.Types)
        {
            foreach (IType used in type.Dependencies.Select(dependency => dependency.Target).Where(used => !used.IsGenericParameter))
            {
                if (FolderOf(type) is { } from && FolderOf(used) is { } to && from != to)
                {
                    references.TryAdd((from, to), $"{type.Name} uses {used.Name}");
                }
            }
        }

        return references;
    }

    private static Dictionary<string, string> FoldersOfTypes(string root)
    {
        Dictionary<string, string> folders = [];
        foreach (string file in SourceFiles(root))
        {
            string folder = Path.GetRelativePath(root, Path.GetDirectoryName(file));
            string code = File.ReadAllText(file);
            string space = Regex.Match(code, "^namespace (.*);", RegexOptions.Multiline).Groups[1].Value;
            const string Declaration = @"^(?:public|internal)(?: [a-z]+)* (?:class|struct|record|interface|enum) ([A-Z]\w*)";
            foreach (Match type in Regex.Matches(code, Declaration, RegexOptions.Multiline))
            {
                folders[$"{space}.{type.Groups[1].Value}"] = folder;
            }
        }

        return folders;
    }
}
