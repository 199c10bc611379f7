using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>Every algorithm's settings, with the defaults written out, from the study that the store keeps.</summary>
internal static class SettingsTable
{
    private const string OnAmounts =
        " Unless it has an amount of its own, a mutation of single coordinates has rate = 1, which is one coordinate of the whole swarm"
        + " in an iteration. If its target or chance picks out particles, it changes all their coordinates.";

    private static readonly string[] Labels = [AlgorithmKeys.Name.Name, AlgorithmKeys.Swept.Name];

    /// <summary>Null if the stored study cannot be read, or does not match the results.</summary>
    public static ReportTable? Of(StudyResults results)
    {
        MapNode[] entries = [.. ValueReader.Items(results.ReadResolved()?["algorithms"]).OfType<MapNode>()];
        if (entries.Length != results.Algorithms.Count)
        {
            return null;
        }

        List<TableEntry[]> rows = [];
        foreach ((AlgorithmInfo algorithm, MapNode entry) in results.Algorithms.Zip(entries).Where(pair => !pair.First.IsImported))
        {
            string name = algorithm.Label;
            foreach (Entry setting in entry.Without(Labels).Entries.Where(setting => setting.Value is not ScalarNode { Text: "none" }))
            {
                rows.Add([TableEntry.Name(name), TableEntry.Name(setting.Key), TableEntry.Name(InWords(setting.Value))]);
                name = "";
            }
        }

        TableEntry[] headings = [TableEntry.Name("Algorithm"), TableEntry.Name("Setting"), TableEntry.Name("Value")];
        bool hasMutations = rows.Exists(row => row[1].Text == AlgorithmKeys.Mutation.Name);
        return rows.Count == 0 ? null : new ReportTable($"Settings of the algorithms.{(hasMutations ? OnAmounts : "")}", headings, rows);
    }

    private static string InWords(Node node)
    {
        if (node is ListNode list)
        {
            return string.Join("; ", list.Items.Select(InWords));
        }

        if (node is not MapNode map)
        {
            return ((ScalarNode)node).Text;
        }

        IEnumerable<Entry> given = map.Without("use").Entries.Where(entry => !IsGeneralDefault(entry));
        string parameters = string.Join(", ", given.Select(entry => $"{entry.Key} = {InWords(entry.Value)}"));
        string name = map["use"] is ScalarNode use ? use.Text : "";
        return parameters.Length == 0 ? name : $"{name} ({parameters})".TrimStart();
    }

    private static bool IsGeneralDefault(Entry entry) =>
        Array.Exists(SlotReader.MutationKeys, key => key.Name == entry.Key && entry.Key != "target" && key.IsDefault(entry.Value));
}
