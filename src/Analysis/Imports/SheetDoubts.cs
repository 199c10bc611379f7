using System.Text.RegularExpressions;
using PsoPlug.Studies.Algorithms;

namespace PsoPlug.Analysis.Imports;

/// <summary>Looks at what surrounds a sheet's rows: its titles, its names, its doubtful headings and its last line.</summary>
internal sealed partial class SheetDoubts(SheetLayout layout, ImportTarget target)
{
    private const double BudgetTolerance = 0.02;

    private readonly Dictionary<int, SheetRow> _firstRows = [];

    private int? Result => layout.Mean ?? layout[ColumnRole.Error] ?? layout[ColumnRole.Best];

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
        WarnOfColumnN();
        WarnOfOtherBudget();
    }

    private void WarnOfOtherDimension()
    {
        string names = $"{Path.GetFileName(layout.Import.Path)} {layout.Import.Values.Get(ImportKeys.Sheet)}";
        string around = $"{layout.Sheet.Title} {names} {layout.Sheet.Header[Result]}";
        int[] named = [.. Dimension().Matches(around).Select(match => int.Parse(match.Groups["size"].Value, null))];
        bool isOfStudy = _firstRows.Keys.Any(problem => named.Contains(target.Problems[problem].Dimension));
        if (named.Length > 0 && !isOfStudy && layout[ColumnRole.Dimension] is null)
        {
            target.Diagnostics.Warn(
                layout.Sheet.Header.At,
                $"A title, name or heading in the file speaks of {named[0]} dimensions, but the study's problems have another number. "
                    + "If the file is the right one, add a column dimension."
            );
        }
    }

    /// <summary>Many papers call the dimension n.</summary>
    private void WarnOfColumnN()
    {
        bool isSettled =
            layout.IsGiven(ColumnRole.Runs) || layout.Import.Values.Has(ImportKeys.Runs) || layout[ColumnRole.Dimension] is not null;
        if (!isSettled && layout[ColumnRole.Runs] is int column && layout.Sheet.HeadingOf(column) == "n")
        {
            string heading = layout.Sheet.Header[column];
            target.Diagnostics.Warn(
                layout.Sheet.Header.At,
                $"The column {layout.Show(column)} is taken for the number of runs. If it is the dimension, add "
                    + $"{Advice.Columns(layout.Import, (ColumnRole.Dimension, heading))}. "
                    + $"Otherwise write {Advice.Mapping(layout.Import, Advice.Columns(layout.Import, (ColumnRole.Runs, heading)))}"
            );
        }
    }

    /// <summary>The evaluations of imported runs are compared in the report. Those of a table are seen only here.</summary>
    private void WarnOfOtherBudget()
    {
        int? column = layout.IsTable && !layout.IsSummaryCsv ? layout[ColumnRole.Evaluations] : null;

        // Numbers that differ from row to row are means of runs that may have stopped early.
        bool isBudget = _firstRows.Values.DistinctBy(row => row[column]).Count() == 1;
        foreach ((int problem, SheetRow row) in _firstRows)
        {
            double? spent = NumberStyle.AsCount(row[column]);
            long? budget = target.Problems[problem].Rules.Evaluations;
            if (spent > (1 + BudgetTolerance) * budget || (isBudget && spent < (1 - BudgetTolerance) * budget))
            {
                target.Diagnostics.Warn(
                    row.At,
                    $"This row is of {spent:N0} evaluations, but the study's budget is {budget:N0}. Give the study the same budget, "
                        + $"or write {Advice.Mapping(layout.Import, Advice.Ignore(layout.Import, layout.Sheet.Header[column]))}"
                );
                return;
            }
        }
    }

    /// <summary>It may be a total, or a run whose problem is in a merged cell.</summary>
    private void WarnOfLoneNumber()
    {
        if (layout.Sheet.Rows.LastOrDefault() is { Filled: 1 } last && last[Result].Any(char.IsAsciiDigit))
        {
            target.Diagnostics.Warn(
                last.At,
                "The last rows have a result but no problem, and are left out. If they are runs, name the problem on every row."
            );
        }
    }

    [GeneratedRegex(
        @"(?<![\p{L}\d])(?:(?:d|dim|dimension) ?[=:]? ?(?<size>[0-9]{1,6})|(?<size>[0-9]{1,6})(?:-?d|[- ]dimension(?:s|al)?))(?![\p{L}\d])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Dimension();
}
