using System.Text;
using PsoPlug.Analysis.Files;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tuning;

/// <summary>Writes tuned.yaml, which must give the same runs from the result folder as the study would from its own.</summary>
internal static class TunedFile
{
    public const string Name = "tuned.yaml";

    /// <summary>In the user's own words if these mean the same in the new place, and otherwise resolved.</summary>
    public static void Write(TunedStudy tuned, ResultFolder folder)
    {
        Study study = tuned.Load();
        string path = folder.PathOf(Name);
        string heading = $"# {Names.Printable(Path.GetFileName(study.File))} with the values that 'psoplug tune' found.\n";
        AtomicFile.Write(path, file => file.Write(heading + AsWritten(study, tuned.Root, folder)));
        if (!ReadsAs(study, path, tuned.Open))
        {
            var snapshot = new Snapshot(study, locate: source => Paths.Relative(folder.Path, source.Path));
            AtomicFile.Write(path, file => file.Write(heading + snapshot.Text[(snapshot.Text.IndexOf('\n') + 1)..]));
        }
    }

    private static string AsWritten(Study study, MapNode root, ResultFolder folder)
    {
        string home = Path.GetDirectoryName(study.File)!;
        Node? PathsFromFolder(string key, IEnumerable<string> discovered)
        {
            IEnumerable<string> listed = ValueReader.Items(root[key]).OfType<ScalarNode>().Select(item => Paths.Resolve(home, item.Text));
            List<Node> paths = [.. listed.Union(discovered).Select(path => YamlWriter.Text(Paths.Relative(folder.Path, path)))];
            return paths.Count > 0 ? new ListNode(paths) : null;
        }

        string scripts = StudyKeys.Scripts.Name;
        string plugins = StudyKeys.Plugins.Name;
        string[] dropFolders = [Path.Combine(home, scripts), Path.Combine(home, plugins)];
        IEnumerable<string> withDlls = dropFolders.SelectMany(drop => Paths.Folders(drop).Prepend(drop)).Where(HoldsDlls);
        MapNode moved = new MapNode()
            .Add(StudyKeys.Name.Name, YamlWriter.Word(study.Name))
            .Add(scripts, PathsFromFolder(scripts, dropFolders.SelectMany(drop => Paths.Files(drop, "*.csx"))))
            .Add(plugins, PathsFromFolder(plugins, withDlls))
            .Over(root.Without(StudyKeys.Name.Name, scripts, plugins));
        var text = new StringBuilder();
        foreach (Entry entry in ((MapNode)SafeInFlow(moved)).Entries.Where(entry => !StudyKeys.IsFree(entry.Key)))
        {
            text.Append(Block(entry)).Append('\n');
        }

        return text.ToString();
    }

    private static bool HoldsDlls(string folder) => Paths.Files(folder, "*.dll").Length > 0;

    private static string Block(Entry entry)
    {
        static string Item(Node item) =>
            item is MapNode { Entries.Count: > 0 } map ? string.Join("\n    ", map.Entries.Select(YamlWriter.Flow)) : YamlWriter.Flow(item);

        if (entry.Value is ListNode list && (entry.Key == StudyKeys.Problems.Name || entry.Key == StudyKeys.Algorithms.Name))
        {
            return $"{entry.Key}:" + string.Concat(list.Items.Select(item => $"\n  - {Item(item)}"));
        }

        return YamlWriter.Flow(entry);
    }

    /// <summary>Text that stood bare on a line of its own may need quotes between braces.</summary>
    private static Node SafeInFlow(Node node) =>
        node switch
        {
            ListNode list => new ListNode(list.Items.ConvertAll(SafeInFlow)),
            MapNode map => new MapNode(map.Entries.ConvertAll(entry => entry with { Value = SafeInFlow(entry.Value) })),
            ScalarNode { IsNull: false } scalar when !scalar.Text.All(IsPlain) => YamlWriter.Text(scalar.Text),
            _ => node,
        };

    private static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '+' or '.' or '_';

    private static bool CallsProgram(ProblemSpec problem) => problem.Functions.Any(function => function is CommandSpec);

    private static bool ReadsAs(Study study, string path, OpenStudy open)
    {
        // A program runs in its study's folder, and may need any file there. Imported results are not among the keys compared.
        if (
            study.Imports.Count > 0
            || study.Problems.Exists(CallsProgram)
            || study.Algorithms.Exists(algorithm => algorithm.Program is not null)
        )
        {
            return false;
        }

        StudyReader reader = open.ReaderFor(path);
        Study copy = reader.Read(path, reader.Open(path, []));
        return reader.Diagnostics.Count == 0
            && copy.Problems.Select(problem => problem.Key).SequenceEqual(study.Problems.Select(problem => problem.Key))
            && copy.Algorithms.Select(algorithm => algorithm.Key).SequenceEqual(study.Algorithms.Select(algorithm => algorithm.Key));
    }
}
