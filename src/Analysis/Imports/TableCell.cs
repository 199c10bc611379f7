using System.Text.RegularExpressions;

namespace PsoPlug.Analysis.Imports;

/// <summary>A cell as papers print it: "1.2", "1.2 ± 0.3" or "1.2 (0.3)", perhaps with a mark of significance or a rank after it.</summary>
/// <param name="Spread">What follows ±, or else stands in the first brackets.</param>
/// <param name="IsBracketed">If so, the spread may be a rank.</param>
internal sealed partial record TableCell(string Number, string? Spread, bool IsBracketed)
{
    public static TableCell Parse(string cell)
    {
        string text = Marks().Replace(cell.Replace("+/-", "±").Replace("+-", "±"), "");
        if (Parts().Match(text) is not { Success: true } parts)
        {
            return new TableCell(cell, null, IsBracketed: false);
        }

        Group spread = parts.Groups["plus"].Success ? parts.Groups["plus"] : parts.Groups["bracket"];
        return new TableCell(
            parts.Groups["number"].Value.Trim(),
            spread.Success ? spread.Value.Trim() : null,
            parts.Groups["bracket"].Success
        );
    }

    /// <summary>At the end of the cell, and before a rank there.</summary>
    [GeneratedRegex(@"(?<=[\d)\]])(\s*[(\[]?[-+=≈~−–*†‡§]+[)\]]?)+(?=\s*([(\[]\d+[)\]])?\s*$)")]
    private static partial Regex Marks();

    [GeneratedRegex(@"^(?<number>[^±()\[\]]+)(±(?<plus>[^±()\[\]]+)|\(\s*±?(?<bracket>[^()]+)\))?\s*([(\[]\d+[)\]])?$")]
    private static partial Regex Parts();
}
