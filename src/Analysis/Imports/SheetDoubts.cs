using System.Text.RegularExpressions;
using PsoPlug.Studies.Algorithms;

namespace PsoPlug.Analysis.Imports;

/// <summary>Looks at what surrounds a sheet's rows: its titles, its file's name and its last line.</summary>
internal sealed partial class SheetDoubts(SheetLayout layout, ImportTarget target)
{
    private readonly Dictionary<int, SheetRow> _firstRows = [];

    public void Add(MatchedRow matched)
    {
        _firstRows.TryAdd(matched.Problem, matched.Row);
        SheetRow first = _firstRows[matched.Problem];
        if (first.Table != matched.Row.Table)
        {
            throw new ImportException(
                matched.Row.At,
                $"This problem is on line {first.At.Line} too, under another title, so the rows may be of two algorithms or settings. "
                    + "Give each table a file of its own, or remove the titles and add a column algorithm."
            );
        }
    }

    public void Judge()
    {
        WarnOfOtherDimension();
        WarnOfLoneNumber();
    }

    private void WarnOfOtherDimension()
    {
        string around = $"{layout.Sheet.Title} {Path.GetFileName(layout.Import.Path)}";
        int[] named = [.. Dimension().Matches(around).Select(match => int.Parse(match.Groups["size"].Value, null))];
        bool isOfStudy = _firstRows.Keys.Any(problem => named.Contains(target.Problems[problem].Dimension));
        if (named.Length > 0 && !isOfStudy && layout[ColumnRole.Dimension] is null)
        {
            target.Diagnostics.Warn(
                layout.Sheet.Header.At,
                $"The file's title or name speaks of {named[0]} dimensions, but the study's problems have another number. "
                    + "If the file is the right one, add a column dimension."
            );
        }
    }

    /// <summary>It may be a total, or a run whose problem is in a merged cell.</summary>
    private void WarnOfLoneNumber()
    {
        int? result = layout.Mean ?? layout[ColumnRole.Error] ?? layout[ColumnRole.Best];
        if (layout.Sheet.Rows.LastOrDefault() is { Filled: 1 } last && last[result].Any(char.IsAsciiDigit))
        {
            target.Diagnostics.Warn(
                last.At,
                "The last rows have a result but no problem, and are left out. If they are runs, name the problem on every row."
            );
        }
    }

    [GeneratedRegex(
        @"(?<![\p{L}\d])(?:(?:d|dim|dimension) ?[=:]? ?(?<size>[0-9]{1,6})|(?<size>[0-9]{1,6})-?d)(?![\p{L}\d])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Dimension();
}
