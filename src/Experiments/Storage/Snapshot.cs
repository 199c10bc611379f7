using System.Runtime.InteropServices;
using System.Text;
using PsoPlug.Studies;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Storage;

/// <summary>
/// A study with presets, sweeps and defaults written out, and copies of its scripts and plugins: enough to repeat it.
/// Each copy's folder is named by its content and never changes, so a later edit cannot reach a job that uses it.
/// </summary>
internal sealed class Snapshot
{
    private const string SourcesFolder = "sources";

    private readonly Dictionary<string, Source> _sources = [];
    private readonly string _prefix;

    /// <param name="study">The study.</param>
    /// <param name="prefix">The way from the written file's folder to the result folder.</param>
    /// <param name="locate">For a file that points at the user's own sources, and not at copies.</param>
    public Snapshot(Study study, string prefix = "", Func<Source, string>? locate = null)
    {
        _prefix = prefix;
        locate ??= Locate;
        var purpose = new Purpose(WithCode: false, locate);
        List<ProblemSpec> problems = study.Problems.FindAll(problem => problem.AuditOf is null);
        List<Source> code =
        [
            .. problems
                .SelectMany(problem => problem.Components)
                .Concat(study.Algorithms.SelectMany(algorithm => algorithm.Components))
                .Select(component => component.Type.Source)
                .Where(source => source.Files.Count > 0)
                .DistinctBy(source => source.Hash),
        ];
        Node? PathsOf(bool scripts) =>
            code.FindAll(source => source.IsScript == scripts) is { Count: > 0 } sources
                ? new ListNode(sources.ConvertAll(source => YamlWriter.Text(locate(source))))
                : null;

        var text = new StringBuilder(
            $"# Resolved by PsoPlug {Installation.Version} on {RuntimeInformation.FrameworkDescription}. "
                + "To repeat it: psoplug run resolved.yaml --out DIR\n"
        );
        study
            .Values.With(StudyKeys.Name, study.Name)
            .With(StudyKeys.Baseline, study.AlgorithmLabels[study.Baseline].Text)
            .Describe(purpose)
            .Add("scripts", PathsOf(scripts: true))
            .Add("plugins", PathsOf(scripts: false))
            .Entries.ForEach(entry => text.Append(YamlWriter.Flow(entry)).Append('\n'));
        AppendList(text, "problems", problems.ConvertAll(problem => problem.Describe(purpose)));
        AppendList(text, "algorithms", study.InTableOrder(algorithm => algorithm.Describe(purpose), import => import.Describe(purpose)));
        Text = text.ToString();
    }

    public string Text { get; }

    /// <summary>For a merge: the copies that one result folder has and another lacks.</summary>
    public static void CopySources(ResultFolder from, ResultFolder to)
    {
        foreach (string source in Paths.Folders(from.PathOf(SourcesFolder)))
        {
            CopyOnce(source, Paths.Files(source, "*", SearchOption.AllDirectories), to.PathOf(SourcesFolder, Path.GetFileName(source)));
        }
    }

    public void CopySources(ResultFolder folder)
    {
        foreach (Source source in _sources.Values)
        {
            string copy = folder.PathOf(SourcesFolder, source.Hash);
            CopyOnce(RootOf(source), source.Files, copy);
            Directory.CreateDirectory(Path.Combine(copy, Path.GetRelativePath(RootOf(source), FolderOf(source))));
        }
    }

    private static void CopyOnce(string root, IReadOnlyList<string> files, string target)
    {
        foreach (string file in files)
        {
            string copy = Path.Combine(target, Path.GetRelativePath(root, file));
            if (!File.Exists(copy))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                File.Delete(copy + ".part");
                File.Copy(file, copy + ".part");
                File.Move(copy + ".part", copy);
            }
        }
    }

    private static void AppendList(StringBuilder text, string key, List<MapNode> items)
    {
        text.Append(key).Append(":\n");
        items.ForEach(item => text.Append("  - ").AppendJoin("\n    ", item.Entries.ConvertAll(YamlWriter.Flow)).Append('\n'));
    }

    private static string FolderOf(Source source) => Directory.Exists(source.Path) ? source.Path : Path.GetDirectoryName(source.Path)!;

    /// <summary>The folder that holds all of a source's files. They keep their places below it, so relative paths still work.</summary>
    private static string RootOf(Source source)
    {
        string root = FolderOf(source);
        while (source.Files.Any(file => Paths.Relative(root, file).StartsWith("../", StringComparison.Ordinal)))
        {
            root = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(root))!;
        }

        return root;
    }

    private string Locate(Source source)
    {
        _sources[source.Hash] = source;
        return $"{_prefix}{SourcesFolder}/{source.Hash}/{Paths.Relative(RootOf(source), source.Path)}";
    }
}
