using System.Globalization;

namespace PsoPlug.Studies.Yaml;

/// <summary>Reads typed values from nodes. An absent or faulty value gives null, and a faulty one an error too.</summary>
/// <param name="homeOf">For a key that is unknown in its mapping: a sentence on where it belongs, or null.</param>
internal sealed class ValueReader(Diagnostics diagnostics, Func<string, string?>? homeOf = null)
{
    private const long LargestExactWhole = 1L << 53;

    public Diagnostics Diagnostics => diagnostics;

    public static string AmbiguousComma(string text) =>
        $"'{text}' is ambiguous: the comma could mark decimals, thousands or two values. "
        + "Write 0.5 or 100000, or put a space after a comma that separates.";

    public static string Range(double min, double max) =>
        (double.IsFinite(min), double.IsFinite(max)) switch
        {
            (true, true) => $"from {Numbers.Exact(min)} to {Numbers.Exact(max)}",
            (true, false) when min == double.Epsilon => "more than 0",
            (true, false) => $"at least {Numbers.Exact(min)}",
            (false, true) => $"at most {Numbers.Exact(max)}",
            (false, false) => "",
        };

    /// <summary>For text that need not be a number, so pi is a word here.</summary>
    public static double? ParseNumber(string text) => NumberText.ParseDigits(text);

    /// <summary>The items of a list; a single value counts as a list of one.</summary>
    public static List<Node> Items(Node? node) =>
        node switch
        {
            null => [],
            ListNode list => list.Items,
            _ => [node],
        };

    public double? Number(Node? node, string what, double min = double.NegativeInfinity, double max = double.PositiveInfinity)
    {
        string text = node is ScalarNode scalar ? scalar.Text : "";
        double? value = NumberText.Parse(text);
        if (value is null && text.Contains(',') && ParseNumber(text.Replace(",", "").Replace(".", "")) is not null)
        {
            diagnostics.Add(node!.At, AmbiguousComma(text));
            return null;
        }

        if (value is not { } number || !double.IsFinite(number))
        {
            Refuse(node, what, "a finite number, such as 0.5, 1e5 or 2*pi");
            return null;
        }

        if (number < min || number > max)
        {
            Refuse(node, what, Range(min, max));
            return null;
        }

        return number;
    }

    public long? Whole(Node? node, string what, long min, long max)
    {
        string text = node is ScalarNode scalar ? scalar.Text : "";
        bool looksLikeThousands = text.Length <= 7 && text is [>= '1' and <= '9', .., '.', '0', '0', '0'];
        if (looksLikeThousands)
        {
            diagnostics.Add(
                node!.At,
                $"'{text}' is ambiguous: the point could mark decimals or thousands. Write {text[..^4]} or {text.Replace(".", "")}."
            );
            return null;
        }

        bool isDigits = long.TryParse(NumberText.Plain(text), NumberStyles.Integer, CultureInfo.InvariantCulture, out long exact);
        if (isDigits && exact >= min && exact <= max)
        {
            return exact;
        }

        if (Number(node, what) is not { } number)
        {
            return null;
        }

        if (!double.IsInteger(number) || number < min || number > max || Math.Abs(number) > LargestExactWhole)
        {
            Refuse(node, what, $"a whole number from {min:N0} to {max:N0}");
            return null;
        }

        return (long)number;
    }

    public bool? Flag(Node? node, string what)
    {
        bool? flag = (node is ScalarNode scalar ? Names.Normalise(scalar.Text) : "") switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => null,
        };
        if (flag is null)
        {
            Refuse(node, what, "true or false");
        }

        return flag;
    }

    /// <summary>The user's own text, kept as it is.</summary>
    public string? Text(Node? node, string what, bool mayBeBlank = false)
    {
        if (node is ScalarNode { IsEmpty: false } scalar && (mayBeBlank || !string.IsNullOrWhiteSpace(scalar.Text)))
        {
            scalar.IsFreeText = true;
            return scalar.Text;
        }

        Refuse(node, what, "text");
        return null;
    }

    /// <summary>The name of something, normalised.</summary>
    public string? Name(Node? node, string what)
    {
        if (node is ScalarNode { IsEmpty: false } scalar)
        {
            return Names.Normalise(scalar.Text);
        }

        Refuse(node, what, "a name");
        return null;
    }

    public string? Choice(Node? node, string what, params string[] choices)
    {
        string? name = Name(node, what);
        if (name is not null && Array.IndexOf(choices, name) < 0)
        {
            name = Spelling.British(name);
        }

        if (name is not null && Array.IndexOf(choices, name) < 0)
        {
            diagnostics.Add(node!.At, $"{what} cannot be {node.Shown}. {Names.Suggest(name, choices)}");
            return null;
        }

        return name;
    }

    /// <summary>A mapping with only the given keys.</summary>
    public MapNode? Map(Node? node, string what, params string[] keys)
    {
        if (node is not MapNode map)
        {
            Refuse(node, what, $"a mapping with keys such as {{{keys[0]}: …}}");
            return null;
        }

        foreach (Entry entry in map.Entries.ToArray())
        {
            if (Array.IndexOf(keys, entry.Key) < 0 && !TryRespell(map, entry, keys))
            {
                string hint = entry.Key.Contains(':') ? "Put a space after the colon." : Names.Suggest(entry.Key, keys);
                hint = homeOf?.Invoke(entry.Key) is { } home ? $"{home} {hint}" : hint;
                diagnostics.Add(entry.At, $"Unknown key '{Names.Printable(entry.Key, 60)}' in {what}. {hint}");
            }
        }

        return map;
    }

    /// <summary>Gives an American key its British name. It may then replace a bundled preset's value, but not the user's own.</summary>
    private static bool TryRespell(MapNode map, Entry entry, string[] keys)
    {
        string british = Spelling.British(entry.Key);
        if (Array.IndexOf(keys, british) < 0 || map.Find(british) is { At.IsBundled: false })
        {
            return false;
        }

        map.Entries.RemoveAll(other => other.Key == british);
        map.Entries[map.Entries.IndexOf(entry)] = new Entry(british, entry.At, entry.Value);
        return true;
    }

    /// <summary>Reports that the node, if there is one, is not what it must be.</summary>
    public void Refuse(Node? node, string what, string expected)
    {
        if (node is null)
        {
            return;
        }

        string message = $"{what} must be {expected}, but is {node.Shown}.";
        if (node is ScalarNode { Text: [char first, ..] text } && SyntaxAdvice.IsCurlyQuote(first))
        {
            message += " " + SyntaxAdvice.CurlyQuotes(text);
        }

        diagnostics.Add(node.At, message);
    }
}
