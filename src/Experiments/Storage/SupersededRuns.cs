using System.Text.RegularExpressions;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Storage;

/// <summary>Says why stored runs no longer count, from the difference between their key and the new one.</summary>
internal static partial class SupersededRuns
{
    private const int MostLines = 8;
    private const int MostChanges = 4;

    /// <summary>A line for each distinct change.</summary>
    public static List<string> Describe(Store store)
    {
        if (store.Previous is not { } before || store.Manifest.Includes(before))
        {
            return [];
        }

        HashSet<string> withRuns = store.KeysWithRuns();
        Manifest now = store.Manifest;
        List<string> lines =
        [
            .. Describe(Entries(before.Problems), Entries(now.Problems), withRuns),
            .. Describe(Entries(before.OwnAlgorithms), Entries(now.OwnAlgorithms), withRuns),
        ];
        return lines.Count <= MostLines ? lines : [.. lines.Take(MostLines), $"… and {lines.Count - MostLines:N0} more such changes."];
    }

    /// <summary>What differs between two keys, each as a clause.</summary>
    public static List<string> Changes(string oldKey, string newKey)
    {
        List<string> changes = [];
        Compare("", Parse(oldKey), Parse(newKey), changes);
        return changes.Count == 0 && oldKey != newKey ? ["its entries, such as the variables, have another order"] : changes;
    }

    private static List<(string Label, string Key)> Entries(List<StoredProblem> problems) =>
        problems.ConvertAll(problem => (problem.Info.Label, problem.Key));

    private static List<(string Label, string Key)> Entries(List<StoredAlgorithm> algorithms) =>
        algorithms.ConvertAll(algorithm => (algorithm.Info.Label, algorithm.Key));

    private static IEnumerable<string> Describe(
        List<(string Label, string Key)> before,
        List<(string Label, string Key)> now,
        HashSet<string> withRuns
    )
    {
        HashSet<string> keysNow = [.. now.Select(entry => entry.Key)];
        Dictionary<string, string> keyByLabel = now.ToDictionary();
        string Cause((string Label, string Key) old) =>
            keyByLabel.TryGetValue(old.Label, out string? key)
                ? string.Join("; ", Changes(old.Key, key).Distinct().Take(MostChanges))
                : "the study no longer has that name";

        foreach (var group in before.Where(old => withRuns.Contains(old.Key) && !keysNow.Contains(old.Key)).GroupBy(Cause))
        {
            int others = group.Count() - 1;
            string names = $"'{group.First().Label}'" + (others > 0 ? $" and {others:N0} more" : "");
            yield return Names.Printable($"Stored runs of {names} are superseded: {group.Key}.", longest: 600);
        }
    }

    private static Node Parse(string key) => YamlReader.Read(key, "a stored key", new Diagnostics());

    private static void Compare(string path, Node? before, Node? now, List<string> changes)
    {
        if (Text(before) == Text(now))
        {
            return;
        }

        if (CodeChange(before, now) is { } code)
        {
            changes.Add(code);
        }
        else if (before is ListNode items && now is ListNode list && AreComponentsOfOneLength(items, list))
        {
            for (int i = 0; i < list.Items.Count; i++)
            {
                Compare(path, items.Items[i], list.Items[i], changes);
            }
        }
        else if (AsMapping(before) is { } oldMap && AsMapping(now) is { } newMap && (before is MapNode || now is MapNode))
        {
            foreach (Entry entry in oldMap.Entries.Concat(newMap.Entries).DistinctBy(entry => entry.Key))
            {
                Compare(path.Length == 0 ? entry.Key : $"{path}.{entry.Written}", oldMap[entry.Key], newMap[entry.Key], changes);
            }
        }
        else
        {
            changes.Add(ValueChange(path, before, now));
        }
    }

    private static bool AreComponentsOfOneLength(ListNode before, ListNode now) =>
        before.Items.Count == now.Items.Count && before.Items.TrueForAll(item => AsMapping(item) is not null);

    private static string ValueChange(string path, Node? before, Node? now)
    {
        if (path is "engine" or "revision")
        {
            return "this version corrects such runs (see Upgrading in the manual)";
        }

        if (path.Split(".files.", 2) is [_, string file])
        {
            return FileChange(file, before, now);
        }

        if (path.EndsWith(".code", StringComparison.Ordinal) || path.EndsWith(".files", StringComparison.Ordinal))
        {
            return before is null || now is null ? "the files that it lists have changed" : "the file that its command names has changed";
        }

        return $"{path} was {Shown(before)} and is now {Shown(now)}";
    }

    private static string FileChange(string file, Node? before, Node? now)
    {
        if (before is null)
        {
            return $"{file} is a new file";
        }

        return now is null ? $"{file} is gone" : $"{file} has changed";
    }

    /// <summary>A component is written name@r2 for a bundled one's revision, or name@hash for the user's code.</summary>
    private static string? CodeChange(Node? before, Node? now)
    {
        if (before is not ScalarNode oldName || now is not ScalarNode newName)
        {
            return null;
        }

        if (oldName.Text.Split('@') is not [string name, _] || newName.Text.Split('@') is not [string same, string code] || name != same)
        {
            return null;
        }

        return code.StartsWith('r') ? $"this version corrects '{name}' (see Upgrading in the manual)" : $"the code of '{name}' has changed";
    }

    /// <summary>A component whose parameters all have their defaults is written as its name alone.</summary>
    private static MapNode? AsMapping(Node? node) =>
        node is ScalarNode name && name.Text.Contains('@') ? new MapNode().Add("use", name) : node as MapNode;

    private static string? Text(Node? node) => node is null ? null : YamlWriter.Flow(node);

    private static string Shown(Node? node) =>
        node is null ? "the default" : Names.Printable(CodeSuffix().Replace(YamlWriter.Flow(node), ""), 80);

    [GeneratedRegex("""@\w+(?=")""")]
    private static partial Regex CodeSuffix();
}
