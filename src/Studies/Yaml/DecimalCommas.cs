namespace PsoPlug.Studies.Yaml;

/// <summary>Within brackets YAML splits 0,5 in two. This finds the places where one number was probably meant.</summary>
internal static class DecimalCommas
{
    /// <summary>[0,5] is a pair, but in [0,5, 1] the writer's commas mean two things.</summary>
    public static void CheckList(List<Node> items, Diagnostics diagnostics)
    {
        (ScalarNode Whole, ScalarNode Fraction)? firstSplit = null;
        bool anySpaced = false;
        for (int i = 1; i < items.Count; i++)
        {
            if (items[i - 1] is not ScalarNode before || items[i] is not ScalarNode after || before.At.Line != after.At.Line)
            {
                continue;
            }

            bool isTight = after.At.Column == before.At.Column + before.Text.Length + 1;
            anySpaced |= !isTight;
            if (isTight && IsWholePart(before) && !after.Quoted && IsDigits(after.Text))
            {
                firstSplit ??= (before, after);
            }
        }

        if (anySpaced && firstSplit is { } split)
        {
            Report(split.Whole, split.Fraction, diagnostics);
        }
    }

    /// <summary>In {rate: 0,5} the fraction has become a key. Null if this key is no such thing.</summary>
    public static ScalarNode? WholePartBefore(ScalarNode key, MapNode map)
    {
        bool startsWithDigit = key.Text is [>= '0' and <= '9', ..];
        return startsWithDigit && map.Entries is [.., { Value: ScalarNode whole }] && IsWholePart(whole) ? whole : null;
    }

    public static void Report(ScalarNode whole, ScalarNode fraction, Diagnostics diagnostics) =>
        diagnostics.Add(whole.At, ValueReader.AmbiguousComma($"{whole.Text},{fraction.Text}"));

    private static bool IsWholePart(ScalarNode node) => !node.Quoted && IsDigits(node.Text.TrimStart('-', '+'));

    private static bool IsDigits(string text) => text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
}
