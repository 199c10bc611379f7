using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Analysis.Imports;

/// <summary>The rows of a paper's table: for each problem a mean, a deviation and a number of runs.</summary>
internal sealed class SummaryRows
{
    private readonly Sheet _sheet;
    private readonly List<MatchedRow> _rows;
    private readonly ImportTarget _target;
    private readonly NumberStyle _numbers;
    private readonly PrintedPrecision _ofMeans;
    private readonly int? _mean;
    private readonly int? _deviation;
    private readonly int? _runs;

    public SummaryRows(Sheet sheet, List<MatchedRow> rows, ImportTarget target)
    {
        _sheet = sheet;
        _rows = rows;
        _target = target;
        _mean = sheet.Find(Headings.AnyMean);
        _deviation = sheet.Find([.. Headings.ErrorDeviation, .. Headings.Deviation]);
        _runs = sheet.Find(Headings.Runs);
        _numbers = new NumberStyle([.. sheet.Rows.SelectMany(MeanAndDeviation)], sheet.Separator);
        _ofMeans = new PrintedPrecision(_numbers, rows.Select(each => MeanAndDeviation(each.Row)[0]));
    }

    public void AddTo(ImportedResults results)
    {
        if (_runs is null)
        {
            throw new ImportException(_sheet.Header.At, "A table of means needs a column for the number of runs. Add one, headed runs.");
        }

        bool? isError = WhetherMeansAreErrors();
        foreach ((int problem, SheetRow row) in _rows)
        {
            RequireEveryRun(row);
            ProblemScale scale = _target.ScaleOf(problem);
            PublishedSummary summary = Read(row, isError ?? scale.HasErrors);
            scale.RequireComparable(summary.IsError, row.At);
            if (!summary.IsError && scale.ErrorOf(summary.Mean) is { } error)
            {
                summary = summary with { Mean = error, IsError = true };
            }

            if (summary.IsError && summary.Mean + summary.Rounding < -StudyResults.DefaultFloor)
            {
                const string Message = "This mean is better than the problem's optimum. Check that it is of the same problem and measure.";
                _target.Diagnostics.Warn(row.At, Message);
            }

            if (!results.Summaries.TryAdd(problem, summary))
            {
                throw new ImportException(
                    row.At,
                    "This problem has a row already. Remove one, or tell them apart by a column for the algorithm or dimension."
                );
            }
        }
    }

    /// <summary>Papers often print both in one cell, as 1.2 ± 0.3 or 1.2 (0.3).</summary>
    private string[] MeanAndDeviation(SheetRow row)
    {
        string[] parts = row[_mean].Replace("+/-", "±").TrimEnd(')').Split(['±', '('], 2, StringSplitOptions.TrimEntries);
        return parts is [{ Length: > 0 }, _] ? parts : [row[_mean], row[_deviation]];
    }

    private PublishedSummary Read(SheetRow row, bool isError)
    {
        string[] cells = MeanAndDeviation(row);
        double mean = _numbers.Read(cells[0], row.At, "mean");
        double deviation = _numbers.Read(cells[1], row.At, "deviation");
        if (!double.IsFinite(mean) || !double.IsFinite(deviation) || deviation < 0)
        {
            throw new ImportException(
                row.At,
                "The mean and deviation must be finite, and the deviation at least 0. Mend or remove the row."
            );
        }

        long runs = NumberStyle.ReadCount(row[_runs], row.At, "number of runs", least: 2);
        int counted = (int)Math.Min(runs, Limits.Runs);

        // A table keeps its zeros, so each mean shows its own rounding. Only the other means can tell that of a zero.
        double rounding = mean == 0 ? _ofMeans.RoundingOf(cells[0]) : _numbers.DigitsOf(cells[0]).HalfUnit;
        return new PublishedSummary(mean, deviation, counted, isError) { Rounding = rounding };
    }

    /// <summary>A mean that leaves out the worst runs would flatter its algorithm.</summary>
    private void RequireEveryRun(SheetRow row)
    {
        foreach (string heading in Headings.RunsLeftOut)
        {
            if (row[_sheet.Find([heading])] is not ("" or "0"))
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
        if (_sheet.Find(Headings.MeanError) is not null)
        {
            return true;
        }

        if (_sheet.Find(Headings.MeanValue) is not null)
        {
            return false;
        }

        List<MatchedRow> inDoubt = _rows.FindAll(HasTwoReadings);
        if (inDoubt.Count == 0)
        {
            return null;
        }

        if (inDoubt.TrueForAll(CouldBeAValue) && !inDoubt.TrueForAll(each => Read(each.Row, isError: false).Mean >= 0))
        {
            return false;
        }

        if (!inDoubt.TrueForAll(CouldBeAValue))
        {
            return true;
        }

        throw new ImportException(
            _sheet.Header.At,
            $"The means could be of errors or of best values, which differ on '{_target.Problems[inDoubt[0].Problem].Label.Text}'. "
                + "Head the column 'mean error' or 'mean value'."
        );
    }

    private bool HasTwoReadings(MatchedRow each)
    {
        double mean = Read(each.Row, isError: false).Mean;
        return _target.ScaleOf(each.Problem).ErrorOf(mean) is { } error && error != mean;
    }

    /// <summary>A value that is printed with three digits may fall a little short of the optimum.</summary>
    private bool CouldBeAValue(MatchedRow each)
    {
        ProblemScale scale = _target.ScaleOf(each.Problem);
        return scale.ErrorOf(Read(each.Row, isError: false).Mean) >= -0.01 * Math.Abs(scale.Optimum!.Value);
    }
}
