using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Slots;

/// <summary>Values that a plain "must be a number" would not help with. Each reports the mistake, and says whether it found it.</summary>
internal static class Mistakes
{
    /// <summary>{between: …} or {among: …}, which only <c>tune</c> fills in.</summary>
    public static bool IsLeftOpen(Node node, string what, Diagnostics diagnostics)
    {
        bool isOpen =
            node is MapNode map
            && map.Entries.Exists(entry => entry.Key is "between" or "among" && entry.Value is ListNode)
            && map.Entries.TrueForAll(entry => entry.Key is "between" or "among" or "log" or "integer");
        if (isOpen)
        {
            diagnostics.Add(node.At, $"{what} is left open. Search it with 'psoplug tune STUDY --runs N', or give one value.");
        }

        return isOpen;
    }

    /// <summary>For a key that takes a single value.</summary>
    public static bool IsListForSweep(Node node, string what, Diagnostics diagnostics)
    {
        if (node is not ListNode { Items.Count: > 0 } list)
        {
            return false;
        }

        string items = Names.Printable(YamlWriter.Flow(list), 80);
        diagnostics.Add(node.At, $"{what} takes one value, but is {list.Shown}. To try each, write {what}: {{sweep: {items}}}.");
        return true;
    }
}
