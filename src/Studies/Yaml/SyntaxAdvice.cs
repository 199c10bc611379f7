namespace PsoPlug.Studies.Yaml;

/// <summary>Turns the parser's complaint into a cause and a remedy. It often names a symptom, or a later line.</summary>
internal static class SyntaxAdvice
{
    public const string NoBreakSpace =
        "This line has a no-break space, as text copied from a page may. YAML takes it for a letter, not for indentation or a gap. "
        + "Type plain spaces.";

    public static (Location At, string Message) For(string text, Location at, string complaint)
    {
        string[] lines = text.Split('\n');
        int near = Math.Clamp(at.Line - 1, 0, lines.Length - 1);
        bool isJson = text.TrimStart().StartsWith('{');
        int tabbed = isJson ? -1 : Array.FindIndex(lines, near, IsIndentedWithTab);
        if (tabbed >= 0 && (tabbed <= at.Line || complaint.Contains("tab", StringComparison.Ordinal)))
        {
            return (new Location(at.File, tabbed + 1, 1), "This line is indented with a tab, which YAML does not allow. Use spaces.");
        }

        int pasted = Array.FindIndex(lines, 0, near + 1, line => line.Any(IsFalseSpace));
        if (pasted >= 0)
        {
            return (new Location(at.File, pasted + 1, 1), NoBreakSpace);
        }

        if (lines[near].StartsWith("```", StringComparison.Ordinal))
        {
            return (at, "The ``` round a block on a page is no part of the study. Remove those lines.");
        }

        if (lines[near].Any(IsCurlyQuote))
        {
            return (at, CurlyQuotes(lines[near]));
        }

        string remedy = complaint.Contains("escape", StringComparison.Ordinal)
            ? "Put text with backslashes in single quotes, or use /."
            : "Check the indentation and brackets, and quote text that holds : , [ ] { } or #.";
        return (at, $"This is not valid YAML. {complaint} {remedy}");
    }

    /// <summary>A letter that looks like a space, but is none to YAML.</summary>
    public static bool IsFalseSpace(char letter) => letter is '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u3000';

    public static bool IsCurlyQuote(char letter) => letter is '“' or '”' or '„' or '‘' or '’';

    public static string CurlyQuotes(string text) =>
        $"YAML does not know curly quotes. Write: {Names.Printable(string.Concat(text.Trim().Select(Straighten)))}";

    private static char Straighten(char letter) =>
        letter switch
        {
            '“' or '”' or '„' => '"',
            '‘' or '’' => '\'',
            _ => letter,
        };

    private static bool IsIndentedWithTab(string line)
    {
        int indent = line.Length - line.TrimStart().Length;
        return indent < line.Length && line.AsSpan(0, indent).Contains('\t');
    }
}
