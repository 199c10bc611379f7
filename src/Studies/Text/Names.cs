using System.Text;

namespace PsoPlug.Studies.Text;

internal static class Names
{
    /// <summary>Names and keys match in any letter case, and with _ for -.</summary>
    public static string Normalise(string name) => name.Trim().ToLowerInvariant().Replace('_', '-');

    /// <summary>StepSize becomes step-size.</summary>
    public static string Kebab(string pascal)
    {
        var kebab = new StringBuilder();
        for (int i = 0; i < pascal.Length; i++)
        {
            bool startsWord =
                i > 0
                && char.IsUpper(pascal[i])
                && pascal[i - 1] != '_'
                && (!char.IsUpper(pascal[i - 1]) || (i + 1 < pascal.Length && char.IsLower(pascal[i + 1])));
            kebab.Append(startsWord ? "-" : "").Append(pascal[i]);
        }

        return Normalise(kebab.ToString());
    }

    public static bool IsValid(string name) => name.Length > 0 && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '.');

    /// <summary>A sentence that offers the nearest choice, or failing that all of them.</summary>
    public static string Suggest(string wrong, IEnumerable<string> choices)
    {
        const int MostListed = 40;
        string[] all = [.. choices.Distinct()];
        string? nearest = all.MinBy(choice => Distance(wrong, choice));
        if (nearest is null)
        {
            return "There is none to choose from.";
        }

        int allowedSlips = Math.Max(wrong.Length > 3 ? 2 : 1, Math.Min(wrong.Length, 30) / 3);
        if (Distance(wrong, nearest) <= allowedSlips)
        {
            return $"Did you mean '{nearest}'?";
        }

        string ending = all.Length > MostListed ? ", … (see 'psoplug list')" : ".";
        return $"Choose from: {string.Join(", ", all.Take(MostListed))}{ending}";
    }

    /// <summary>Users' text for a message or table: on one line, and without codes that a terminal would obey.</summary>
    public static string Printable(string text, int longest = 200) =>
        string.Concat(text.Take(longest).Select(letter => char.IsControl(letter) ? ' ' : letter)) + (text.Length > longest ? "…" : "");

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    private static int Distance(string wrong, string choice) =>
        Fastenshtein.Levenshtein.Distance(wrong.Length > 100 ? wrong[..100] : wrong, choice);
}
