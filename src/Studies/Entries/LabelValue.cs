using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Entries;

/// <summary>A value as a label shows it: the same text however the value was spelt.</summary>
internal static class LabelValue
{
    public static string Of(Node node) =>
        node switch
        {
            ScalarNode scalar => Of(scalar),
            ListNode list => $"[{string.Join(' ', list.Items.ConvertAll(Of))}]",
            _ => Of((MapNode)node),
        };

    private static string Of(ScalarNode scalar)
    {
        if (scalar.IsFreeText)
        {
            return scalar.Text;
        }

        if (long.TryParse(scalar.Text, null, out long whole))
        {
            return $"{whole}";
        }

        return ValueReader.ParseNumber(scalar.Text) is { } number ? Numbers.Exact(number) : Names.Normalise(scalar.Text);
    }

    private static string Of(MapNode map)
    {
        if (map["sweep"] is not null)
        {
            return "swept";
        }

        if (map["use"] is not ScalarNode name)
        {
            return $"({KeysOf(map)})";
        }

        string parameters = KeysOf(map.Without("use"));
        return parameters.Length == 0 ? Of(name) : $"{Of(name)}({parameters})";
    }

    /// <summary>A sweep within a swept value has a label of its own.</summary>
    private static string KeysOf(MapNode map)
    {
        IEnumerable<Entry> fixedKeys = map.Entries.Where(entry => entry.Value is not MapNode inner || inner["sweep"] is null);
        return string.Join(
            ' ',
            fixedKeys.OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => $"{entry.Key}={Of(entry.Value)}")
        );
    }
}
