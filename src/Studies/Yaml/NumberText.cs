using System.Globalization;

namespace PsoPlug.Studies.Yaml;

/// <summary>The ways in which a study may write a number.</summary>
internal static class NumberText
{
    /// <summary>A number in digits. Labels are made through it, so what it accepts must never change.</summary>
    public static double? ParseDigits(string text)
    {
        if (text.StartsWith('_'))
        {
            return null;
        }

        return double.TryParse(Plain(text), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
    }

    /// <summary>A number in digits, a multiple of pi such as -2*pi, or one of those over another, as in pi/2 and 1/30.</summary>
    public static double? Parse(string text)
    {
        if (ParseDigits(text) is { } digits)
        {
            return digits;
        }

        // A word processor makes a dash of a minus sign.
        return Plain(text).Replace('\u2013', '-').ToLowerInvariant().Replace("π", "pi").Split('/', StringSplitOptions.TrimEntries) switch
        {
            [string term] => ParseTerm(term),

            // 1/2*pi is left out, as readers differ on where its pi stands.
            [string dividend, string divisor] when divisor == "pi" || !divisor.Contains("pi") => ParseTerm(dividend) / ParseTerm(divisor),
            _ => null,
        };
    }

    /// <summary>Without digit separators, and with a typographic minus sign made plain.</summary>
    public static string Plain(string text) => text.Replace("_", "").Replace('\u2212', '-').Trim();

    private static double? ParseTerm(string term)
    {
        if (!term.EndsWith("pi", StringComparison.Ordinal))
        {
            return ParseDigits(term);
        }

        double? factor = term[..^"pi".Length].TrimEnd() switch
        {
            "" or "+" => 1,
            "-" => -1,
            [.. string number, '*'] => ParseDigits(number),
            string number => ParseDigits(number),
        };
        return factor * Math.PI;
    }
}
