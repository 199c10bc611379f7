using System.Globalization;
using System.Text;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Wording;

/// <summary>Numbers and names as a reader sees them, the same in every locale.</summary>
internal static class Display
{
    public const string Absent = "–";

    private const int LongestList = 4;

    /// <summary>Four significant digits; three with an exponent.</summary>
    public static string Number(double? value) =>
        value switch
        {
            null or double.NaN => Absent,
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "-∞",
            0 => "0",
            double size when Math.Abs(size) is < 1e-3 or >= 1e6 => Format(size, "0.00e0"),
            double size => Format(size, Math.Abs(size) >= 1000 ? "0" : "G4"),
        };

    /// <summary>As in 1.23E+04, which gives every number of a table the same width.</summary>
    public static string Scientific(double? value, int decimals) =>
        value is double known && double.IsFinite(known) ? Format(known + 0.0, $"0.{new string('0', decimals)}E+00") : Number(value);

    public static string Fixed(double? value) => value is double known ? Format(known, "0.00") : Absent;

    public static string Whole(double? value) => value is double known && double.IsFinite(known) ? Format(known, "#,0") : Number(value);

    /// <summary>Every digit, so that the number can be typed in again.</summary>
    public static string Exact(double? value) =>
        value is double known && double.IsFinite(known) ? Format(known, "R").Replace('E', 'e') : Number(value);

    public static string Variable(VariableInfo variable, double value) => variable.WordOf(value) ?? Exact(value);

    public static string Percent(double? share) =>
        share switch
        {
            null => Absent,
            > 0 and < 0.001 => Format(100 * share.Value, "G1") + "%",
            _ => Format(100 * share.Value, "0.#") + "%",
        };

    public static string P(double? p) =>
        p switch
        {
            null => Absent,
            < 1e-300 => "<1e-300",
            _ => Format(p.Value, p < 1e-3 ? "0.0e0" : "0.000"),
        };

    /// <summary>A p-value as a sentence gives it.</summary>
    public static string PInText(double p) => p < 1e-3 ? "p < 0.001" : "p = " + P(p);

    public static string Count(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A label, short enough for a sentence.</summary>
    public static string Name(string label) => Line(label, 120);

    public static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        string first = string.Join("; ", all.Take(LongestList).Select(item => Line(item, 160)));
        return all.Length > LongestList ? $"{first}; and {Whole(all.Length - LongestList)} more" : first;
    }

    /// <summary>Text on one line, without the characters that XML or a terminal cannot take, shortened in the middle if need be.</summary>
    public static string Line(string text, int longest = int.MaxValue)
    {
        string kept = text.Length <= longest ? text : $"{text[..(longest / 3)]}…{text[^(longest - longest / 3 - 1)..]}";
        var line = new StringBuilder(kept.Length);
        foreach (Rune rune in kept.EnumerateRunes())
        {
            line.Append(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString());
        }

        return line.ToString();
    }

    /// <summary>A part of a file name: ASCII letters, digits and hyphens.</summary>
    public static string Slug(string text, bool keepCase = false)
    {
        string spaced = string.Concat(text.Take(60).Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' '));
        string slug = string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("x"));
        return keepCase ? slug : slug.ToLowerInvariant();
    }

    public static string Format(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
