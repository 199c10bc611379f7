using PsoPlug.Studies.Components;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>Lays an algorithm's keys over those of its preset.</summary>
internal sealed class PresetOverlay(Diagnostics diagnostics)
{
    private static readonly string MutationKey = AlgorithmKeys.Mutation.Name;
    private static readonly string AddKey = AlgorithmKeys.AddMutation.Name;
    private static readonly string LimitKey = AlgorithmKeys.VelocityLimit.Name;

    public static MapNode Canonical => DataFiles.Presets.Find("canonical")!;

    public MapNode LayOver(MapNode below, MapNode above)
    {
        below = ReleasedSpelling.Beneath(above, below);
        List<Entry> changes = [];
        foreach (Entry written in above.Without(AddKey).Entries)
        {
            // null undoes what presets have set, and so gives canonical's value.
            Entry entry = above[written.Key] is null ? Canonical.Find(written.Key) ?? written : written;
            changes.Add(entry with { Value = Adjust(entry.Key, below[entry.Key], entry.Value) });
        }

        MapNode whole = below.Without([.. DataFiles.Notes, "name", "preset"]).Over(new MapNode(changes, above.At));
        // In a swarm with an archive, the published operator is a slot that papers fill with their own.
        TellWhatIsDropped(below[AlgorithmKeys.Archive.Name] is null ? below[MutationKey] : null, above);
        if (above[AddKey] is not { } added)
        {
            return whole;
        }

        return whole.With(
            MutationKey,
            new ListNode([.. MutationList.Operators(whole[MutationKey]), .. ValueReader.Items(added)], added.At)
        );
    }

    private static bool OnlyChangesParameters(string key, Node value)
    {
        if (key is "particles" or "swept" || value is not MapNode map)
        {
            return false;
        }

        bool isSchedule = key == LimitKey && map["from"] is not null;
        bool isProgram = key == AlgorithmKeys.Search.Name && CommandSpec.IsWritten(map);
        return !isSchedule && map["use"] is null && map["expression"] is null && map["sweep"] is null && !isProgram;
    }

    private static string? OperatorName(Node item)
    {
        Node? name = item is MapNode map ? map["use"] : item;
        return name is ScalarNode text ? Names.Normalise(text.Text) : null;
    }

    /// <summary>Someone who means to add an operator to a preset would otherwise compare the wrong algorithm in silence.</summary>
    private void TellWhatIsDropped(Node? presetMutations, MapNode above)
    {
        if (above[MutationKey] is not { } replacement || replacement.At.IsBundled || above["preset"] is not { } preset)
        {
            return;
        }

        List<Node> given = MutationList.Operators(replacement);
        if (given.Count == 0 || given.Exists(item => OnlyChangesParameters(MutationKey, item)))
        {
            return;
        }

        IEnumerable<string?> before = MutationList.Operators(presetMutations).Select(OperatorName);
        string[] dropped = [.. before.Except(given.Select(OperatorName)).OfType<string>()];
        if (dropped.Length > 0)
        {
            diagnostics.Warn(
                replacement.At,
                $"mutation replaces the list of the preset {preset.Shown}, so this drops {string.Join(", ", dropped)}. "
                    + "To keep the preset's operators and append yours, write add-mutation."
            );
        }
    }

    /// <summary>A slot that names no component changes only those parameters of the preset's.</summary>
    private Node Adjust(string key, Node? below, Node above)
    {
        if (below is ListNode list && above is ListNode changes && list.Items.Count == changes.Items.Count)
        {
            return new ListNode([.. list.Items.Zip(changes.Items, (item, change) => Adjust(key, item, change))], above.At);
        }

        if (!OnlyChangesParameters(key, above))
        {
            return above;
        }

        var parameters = (MapNode)above;
        switch (below)
        {
            case ListNode { Items: [Node only] }:
                return Adjust(key, only, above);
            case ListNode several:
                diagnostics.Add(
                    above.At,
                    $"The preset has {several.Items.Count} mutations, so it is unclear which this changes. "
                        + "Give a list with an item for each, and {} for one that stays as it is."
                );
                return several;
            case MapNode settings:
                return settings.Over(parameters);
            case ScalarNode name when key == AlgorithmKeys.Boundary.Name || !name.Is("none"):
                return new MapNode().Add(key == LimitKey ? "fraction" : "use", name).Over(parameters);
            default:
                return above;
        }
    }
}
