using System.Text;

namespace PsoPlug.Studies.Yaml;

/// <summary>Writes nodes in flow style. Stored runs are keyed by this text, so it is ours and must never change.</summary>
internal static class YamlWriter
{
    public static string Flow(Node node) =>
        node switch
        {
            ScalarNode scalar => scalar.Quoted ? Quote(scalar.Text) : scalar.Text,
            ListNode list => $"[{string.Join(", ", list.Items.ConvertAll(Flow))}]",
            _ => $"{{{string.Join(", ", ((MapNode)node).Entries.ConvertAll(Flow))}}}",
        };

    public static string Flow(Entry entry) => $"{(Names.IsValid(entry.Key) ? entry.Key : Quote(entry.Key))}: {Flow(entry.Value)}";

    public static Node Text(string text) => new ScalarNode(text, quoted: true);

    public static Node Word(string word) => new ScalarNode(word, quoted: !Names.IsValid(word) || word == "null");

    /// <summary>A setting's value as a node; null for null.</summary>
    public static Node? Value(object? value) =>
        value switch
        {
            null => null,
            Node node => node,
            double number => new ScalarNode(Numbers.Exact(number)),
            bool flag => new ScalarNode(flag ? "true" : "false"),
            Enum member => Word(Names.Kebab(member.ToString())),
            string text => Text(text),
            Array items => new ListNode([.. items.Cast<object>().Select(item => Value(item) ?? new ScalarNode("null"))]),
            _ => new ScalarNode(FormattableString.Invariant($"{value}")),
        };

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char letter in text)
        {
            if (letter is '"' or '\\')
            {
                quoted.Append('\\').Append(letter);
            }
            else if (char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE')
            {
                quoted.Append(null, $"\\u{(int)letter:X4}");
            }
            else
            {
                quoted.Append(letter);
            }
        }

        return quoted.Append('"').ToString();
    }
}
