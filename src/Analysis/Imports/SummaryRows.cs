using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Analysis.Imports;

/// <summary>The rows of a paper's table: for each problem a mean, a deviation and a number of runs.</summary>
internal sealed class SummaryRows
{
    private readonly SheetLayout _layout;
    private readonly List<Entry> _entries;
    private readonly ImportTarget _target;
    private readonly NumberStyle _numbers;
    private readonly PrintedPrecision _ofMeans;

    public SummaryRows(SheetLayout layout, List<MatchedRow> rows, ImportTarget target)
    {
        _layout = layout;
        _target = target;
        _entries = layout[ColumnRole.Statistic] is int statistic
            ? [.. rows.GroupBy(each => each.Problem).SelectMany(problem => FromStatistics([.. problem], statistic))]
            : rows.ConvertAll(FromRow);
        IEnumerable<TableCell> cells = layout
            .Sheet.Rows.SelectMany(row => new[] { row[layout.Mean], row[layout[ColumnRole.Deviation]] })
            .Select(TableCell.Parse);
        _numbers = new NumberStyle(cells.SelectMany(cell => new[] { cell.Number, cell.Spread ?? "" }), layout.Sheet.Separator);
        _ofMeans = new PrintedPrecision(_numbers, _entries.Select(entry => entry.Mean));
    }

    public void AddTo(ImportedResults results)
    {
        if (_layout[ColumnRole.Runs] is null && !_layout.Import.Values.Has(ImportKeys.Runs))
        {
            throw _layout.Refuse("A table of means needs a column for the number of runs, or that number in the study.", "runs: 30");
        }

        bool? isError = WhetherMeansAreErrors();
        foreach (Entry entry in _entries)
        {
            RequireEveryRun(entry.Row);
            ProblemScale scale = _target.ScaleOf(entry.Problem);
            PublishedSummary summary = Read(entry, isError ?? scale.HasErrors);
            scale.RequireComparable(summary.IsError, entry.Row.At);
            if (!summary.IsError && scale.ErrorOf(summary.Mean) is { } error)
            {
                summary = summary with { Mean = error, IsError = true };
            }

            if (summary.IsError)
            {
                scale.RequirePossible(new PrintedNumber(summary.Mean, summary.Rounding), "mean", entry.Row.At);
                WarnOfImpossibleDeviation(summary, entry);
            }

            if (!results.Summaries.TryAdd(entry.Problem, summary))
            {
                throw new ImportException(
                    entry.Row.At,
                    "This problem has a row already. Remove one, or pick the rows that you mean: "
                        + Advice.Mapping(
                            _layout.Import,
                            WhatTellsApart(_entries.First(other => other.Problem == entry.Problem).Row, entry.Row)
                        )
                );
            }
        }
    }

    private string WhatTellsApart(SheetRow first, SheetRow second)
    {
        int column = _layout.Unexplained.FirstOrDefault(column => first[column] != second[column], -1);
        if (column < 0)
        {
            return Advice.Where(_layout.Import, Advice.SomeHeading, Advice.SomeCell);
        }

        string meant = new[] { first[column], second[column] }.FirstOrDefault(
            cell => Names.Normalise(cell) == Names.Normalise(_layout.Import.Label.Name),
            Advice.SomeCell
        );
        return Advice.Where(_layout.Import, _layout.Sheet.Header[column], meant);
    }

    /// <summary>n errors of 0 or more spread most if all but one are 0, and their deviation is then √n times their mean.</summary>
    private void WarnOfImpossibleDeviation(PublishedSummary summary, Entry entry)
    {
        // The deviation is rounded too.
        const double Slack = 1.5;
        double greatest = Math.Sqrt(summary.Runs) * (summary.Mean + summary.Rounding + StudyResults.DefaultFloor);
        if (summary.Mean >= 0 && summary.Deviation > Slack * greatest && !_target.Problems[entry.Problem].HasAddedNoise)
        {
            _target.Diagnostics.Warn(
                entry.Row.At,
                $"{summary.Runs} errors with the mean {Numbers.Short(summary.Mean)} cannot have the deviation "
                    + $"{Numbers.Short(summary.Deviation)}. Check that the two columns are not swapped."
            );
        }
    }

    private Entry FromRow(MatchedRow matched)
    {
        SheetRow row = matched.Row;
        TableCell mean = TableCell.Parse(row[_layout.Mean]);
        bool mayBeRank = mean.IsBracketed && mean.Spread!.All(char.IsAsciiDigit);
        if (_layout[ColumnRole.Deviation] is int column)
        {
            string deviation = TableCell.Parse(row[column]).Number;
            if (mean.Spread is not null && !mayBeRank && mean.Spread != deviation)
            {
                throw new ImportException(
                    row.At,
                    $"This row has a deviation beside its mean, and another under {_layout.Show(column)}. Remove one."
                );
            }

            return new Entry(matched.Problem, row, mean.Number, deviation);
        }

        bool looksLikeRank = mayBeRank && mean.Spread != "0" && !mean.Number.TrimStart('-').All(char.IsAsciiDigit);
        if (mean.Spread is null || looksLikeRank)
        {
            string rank = looksLikeRank
                ? $" The {mean.Spread} in brackets may be a rank; a deviation is written as {mean.Number} ± {mean.Spread}."
                : "";
            throw _layout.Refuse(
                $"No column is known to hold the standard deviation.{rank}",
                Advice.Columns(_layout.Import, (ColumnRole.Deviation, _layout.Example()))
            );
        }

        return new Entry(matched.Problem, row, mean.Number, mean.Spread);
    }

    /// <summary>For a table in which each statistic of a problem has a row of its own.</summary>
    private IEnumerable<Entry> FromStatistics(MatchedRow[] rows, int statistic)
    {
        MatchedRow[] Called(string[] names) => Array.FindAll(rows, each => names.Contains(Headings.Simplify(each.Row[statistic])));
        string NumberIn(MatchedRow each) => TableCell.Parse(each.Row[_layout.Mean]).Number;

        MatchedRow[] means = Called(Headings.AnyMean);
        MatchedRow[] deviations = Called(Headings.Usual[ColumnRole.Deviation]);
        if (means.Length == 0 || means.Length != deviations.Length)
        {
            throw new ImportException(
                rows[0].Row.At,
                $"This problem needs one row called mean and one called std under {_layout.Show(statistic)}."
            );
        }

        return means.Zip(deviations, (mean, deviation) => new Entry(mean.Problem, mean.Row, NumberIn(mean), NumberIn(deviation)));
    }

    private PublishedSummary Read(Entry entry, bool isError)
    {
        Location at = entry.Row.At;
        PrintedNumber mean = _ofMeans.ReadKeepingZeros(entry.Mean, at, "mean");
        double deviation = _numbers.Read(entry.Deviation, at, "deviation");
        if (!double.IsFinite(mean.Value) || !double.IsFinite(deviation) || deviation < 0)
        {
            throw new ImportException(at, "The mean and deviation must be finite, and the deviation at least 0. Mend or remove the row.");
        }

        int? given = _layout.Import.Values.Find(ImportKeys.Runs);
        long runs = _layout[ColumnRole.Runs] is int column
            ? NumberStyle.ReadCount(entry.Row[column], at, "number of runs", least: 2)
            : given!.Value;
        if (runs != (given ?? runs) || runs < 2)
        {
            throw new ImportException(
                at,
                $"The study says runs: {given}, but this row is of {Math.Max(runs, 2)}{(runs < 2 ? " or more" : "")}. Mend one of them."
            );
        }

        return new PublishedSummary(mean.Value, deviation, (int)Math.Min(runs, Limits.Runs), isError) { Rounding = mean.Rounding };
    }

    /// <summary>A mean that leaves out the worst runs would flatter its algorithm.</summary>
    private void RequireEveryRun(SheetRow row)
    {
        foreach (string heading in Headings.RunsLeftOut)
        {
            if (row[_layout.Sheet.Find([heading])] is not ("" or "0"))
            {
                throw new ImportException(row.At, $"This mean leaves out {heading} runs. Import the runs themselves, such as runs.csv.");
            }
        }
    }

    /// <summary>
    /// A column headed just "mean" may be of either. That does not matter where the two are equal, and a mean that is better than
    /// the optimum can only be an error. Null where each problem allows only one reading.
    /// </summary>
    private bool? WhetherMeansAreErrors()
    {
        if ((_layout[ColumnRole.MeanError] ?? _layout[ColumnRole.MeanValue]) is not null)
        {
            return _layout[ColumnRole.MeanError] is not null;
        }

        List<Entry> inDoubt = _entries.FindAll(HasTwoReadings);
        if (inDoubt.Count == 0)
        {
            return null;
        }

        if (inDoubt.FindAll(entry => !CouldBeAValue(entry)) is [Entry first, ..] onlyErrors)
        {
            if (2 * onlyErrors.Count < inDoubt.Count)
            {
                _target.Diagnostics.Warn(
                    first.Row.At,
                    "This mean is better than the optimum, so all the means are taken for errors, although most could be best values. "
                        + "Mend the cell, or name the column as mean-error."
                );
            }

            return true;
        }

        if (inDoubt.Exists(entry => Read(entry, isError: false).Mean < 0))
        {
            return false;
        }

        throw _layout.Refuse(
            $"The means could be of errors or of best values, which differ on '{_target.Problems[inDoubt[0].Problem].Label.Text}'. "
                + "Name the column as mean-error or as mean-value.",
            Advice.Columns(_layout.Import, (ColumnRole.MeanError, _layout.Sheet.Header[_layout.Mean]))
        );
    }

    private bool HasTwoReadings(Entry each)
    {
        double mean = Read(each, isError: false).Mean;
        return _target.ScaleOf(each.Problem).ErrorOf(mean) is { } error && error != mean;
    }

    /// <summary>A value that is printed with three digits may fall a little short of the optimum.</summary>
    private bool CouldBeAValue(Entry each)
    {
        ProblemScale scale = _target.ScaleOf(each.Problem);
        return scale.ErrorOf(Read(each, isError: false).Mean) >= -0.01 * Math.Abs(scale.Optimum!.Value);
    }

    /// <summary>A problem's mean and deviation as they are printed.</summary>
    private sealed record Entry(int Problem, SheetRow Row, string Mean, string Deviation);
}
