using System.Text.RegularExpressions;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Analysis.Imports;

/// <summary>Reads the numbers of one file. Whether its commas or its points mark decimals follows from all of them together.</summary>
internal sealed partial class NumberStyle
{
    private readonly bool _showsDecimalPoints;
    private readonly bool _hasDecimalCommas;
    private readonly bool _hasSemicolons;

    /// <param name="cells">Every number of the file.</param>
    /// <param name="separator">Where semicolons separate, a point may well mark thousands.</param>
    public NumberStyle(IEnumerable<string> cells, string separator)
    {
        foreach (string cell in cells)
        {
            _hasDecimalCommas = _hasDecimalCommas || (cell.Contains(',') && ShowsDecimalMark(cell, ','));
            _showsDecimalPoints = _showsDecimalPoints || (cell.Contains('.') && ShowsDecimalMark(cell, '.'));
        }

        _hasSemicolons = separator == ";";
    }

    public double Read(string cell, Location at, string what)
    {
        string text = SpacedThousands().Replace(cell, "").Replace('\u2212', '-').Replace('\u2013', '-');
        if (IsAmbiguous(text))
        {
            throw new ImportException(
                at,
                $"The {what} '{Names.Printable(cell, 40)}' is ambiguous: in this file its mark could stand for decimals or thousands. "
                    + "Write every number with a decimal point, and without marks for thousands."
            );
        }

        string plain = _hasDecimalCommas ? text.Replace(".", "").Replace(',', '.') : text.Replace(",", "");
        if (!Numbers.TryParse(plain, out double value))
        {
            string found = cell.Length == 0 ? "empty" : $"'{Names.Printable(cell, 40)}'";
            throw new ImportException(at, $"The {what} must be a number, but is {found}. Mend the cell, or remove the row.");
        }

        return value;
    }

    public PrintedDigits DigitsOf(string cell)
    {
        string[] parts = cell.Replace('\u2212', '-').Replace('\u2013', '-').Split('e', 'E', 'd', 'D');
        int mark = parts[0].IndexOf(_hasDecimalCommas ? ',' : '.');
        int decimals = mark < 0 ? 0 : parts[0][mark..].Count(char.IsAsciiDigit);
        int exponent = parts.Length > 1 && int.TryParse(parts[1], out int written) ? written : 0;
        int significant = parts[0].Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();
        return new PrintedDigits(significant, decimals - exponent, HasMark: mark >= 0, HasExponent: parts.Length > 1);
    }

    /// <summary>A count has no decimals, so a mark before three digits stands for thousands. Null for what is no number.</summary>
    public static double? AsCount(string cell)
    {
        string text = GroupedCount().IsMatch(cell) ? string.Concat(cell.Where(char.IsAsciiDigit)) : cell.Replace(',', '.');
        return Numbers.TryParse(text, out double value) ? value : null;
    }

    public static long ReadCount(string cell, Location at, string what, long least)
    {
        if (AsCount(cell) is double value && double.IsInteger(value) && value >= least && value <= Limits.Budget)
        {
            return (long)value;
        }

        throw new ImportException(at, $"The {what} must be a whole number from {least}, but is '{Names.Printable(cell, 40)}'.");
    }

    private bool IsAmbiguous(string number)
    {
        if (_showsDecimalPoints != _hasDecimalCommas)
        {
            return false;
        }

        // Where nothing shows either, a point is taken for a decimal one, except between semicolons.
        bool isPointInDoubt = _hasDecimalCommas || _hasSemicolons;
        return number.Contains(',') || (isPointInDoubt && number.Contains('.'));
    }

    /// <summary>True unless the mark could also be one of thousands, as in 1,234.</summary>
    private static bool ShowsDecimalMark(string cell, char mark)
    {
        int last = cell.AsSpan().LastIndexOfAny('.', ',');
        bool isNumber = cell.Any(char.IsAsciiDigit) && cell.Count(char.IsLetter) <= 1;
        return isNumber && last >= 0 && cell[last] == mark && !GroupedCount().IsMatch(cell.TrimStart('-', '+', '\u2212'));
    }

    [GeneratedRegex(@"^[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$")]
    private static partial Regex GroupedCount();

    [GeneratedRegex(@"(?<=\d)[ '’](?=\d{3}(\D|$))")]
    private static partial Regex SpacedThousands();
}
