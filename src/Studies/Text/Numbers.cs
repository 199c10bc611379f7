using System.Globalization;

namespace PsoPlug.Studies.Text;

internal static class Numbers
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture).Replace("E-0", "e-").Replace("E", "e");

    public static string Short(double? value) =>
        value is { } number ? number.ToString("G5", CultureInfo.InvariantCulture).Replace("E", "e") : "-";

    public static string Join(IEnumerable<double> values) => string.Join(' ', values.Select(Exact));

    /// <summary>Reads a number as programs print it, with inf and nan in their usual spellings.</summary>
    public static bool TryParse(string text, out double value)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            return true;
        }

        value = text.Trim().ToLowerInvariant() switch
        {
            "inf" or "+inf" or ".inf" => double.PositiveInfinity,
            "-inf" or "-.inf" => double.NegativeInfinity,
            _ => 0,
        };
        return value != 0;
    }

    public static string Duration(TimeSpan time) =>
        time switch
        {
            { TotalSeconds: < 100 } => $"{time.TotalSeconds:0.0} s",
            { TotalMinutes: < 100 } => $"{time.TotalMinutes:0} min",
            _ => $"{time.TotalHours:0.0} h",
        };
}
