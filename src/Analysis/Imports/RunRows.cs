using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Algorithms;

namespace PsoPlug.Analysis.Imports;

/// <summary>The rows of a sheet that has each run's result.</summary>
internal sealed class RunRows
{
    private readonly List<MatchedRow> _rows;
    private readonly ImportTarget _target;
    private readonly NumberStyle _numbers;
    private readonly PrintedPrecision _ofErrors;
    private readonly PrintedPrecision _ofBests;
    private readonly int? _run;
    private readonly int? _error;
    private readonly int? _errors;
    private readonly int? _best;
    private readonly int? _evaluations;
    private readonly int? _status;
    private readonly int? _violation;

    public RunRows(Sheet sheet, List<MatchedRow> rows, ImportTarget target)
    {
        _rows = rows;
        _target = target;
        _run = sheet.Find(Headings.Run);
        _error = sheet.Find(Headings.Error);
        _errors = sheet.Find(Headings.Errors);
        _best = sheet.Find(Headings.Best);
        _evaluations = sheet.Find(Headings.Evaluations);
        _status = sheet.Find(Headings.Status);
        _violation = sheet.Find(Headings.Violation);
        IEnumerable<string> cells = sheet.Rows.SelectMany(row => Words(row[_errors]).Concat([row[_error], row[_best], row[_violation]]));
        _numbers = new NumberStyle([.. cells], sheet.Separator);
        _ofErrors = new PrintedPrecision(_numbers, rows.SelectMany(each => Words(each.Row[_errors]).Append(each.Row[_error])));
        _ofBests = new PrintedPrecision(_numbers, rows.Select(each => each.Row[_best]));
    }

    public void AddTo(ImportedResults results)
    {
        foreach (IGrouping<int, SheetRow> rows in _rows.GroupBy(each => each.Problem, each => each.Row))
        {
            ProblemScale scale = _target.ScaleOf(rows.Key);
            List<RunRecord> runs = [];
            foreach (SheetRow row in InOrderOfRuns(rows))
            {
                runs.AddRange(_errors is null ? [ReadRun(row, runs.Count + 1, scale)] : ReadList(row, runs.Count + 1, scale));
            }

            results.Runs[rows.Key] = runs;
            _target.WarnIfSuccessIsInDoubt(rows.Key, runs, rows.First().At);
        }
    }

    private static string[] Words(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The runs are numbered afresh from 1, as files count from 0 too, or leave gaps.</summary>
    private IEnumerable<SheetRow> InOrderOfRuns(IEnumerable<SheetRow> rows)
    {
        if (_run is null)
        {
            return rows;
        }

        SortedDictionary<long, SheetRow> byNumber = [];
        foreach (SheetRow row in rows)
        {
            long number = NumberStyle.ReadCount(row[_run], row.At, "run", least: 0);
            if (!byNumber.TryAdd(number, row))
            {
                throw new ImportException(
                    row.At,
                    $"Run {number} of this problem is on line {byNumber[number].At.Line} too. "
                        + "Remove one, or tell them apart by a column for the algorithm or dimension."
                );
            }
        }

        return byNumber.Values;
    }

    private RunRecord ReadRun(SheetRow row, int number, ProblemScale scale)
    {
        if (Names.Normalise(row[_status]) == "failed")
        {
            return new RunRecord
            {
                Run = number,
                Seed = 0,
                Failure = "The imported file marks it as failed.",
            };
        }

        PrintedNumber? best = row[_best].Length == 0 && _error is not null ? null : _ofBests.Read(row[_best], row.At, "best value");
        PrintedNumber? error = row[_error].Length == 0 && best is not null ? null : _ofErrors.Read(row[_error], row.At, "error");
        RunRecord run = scale.Run(number, error, best, row.At) with { Evaluations = EvaluationsIn(row[_evaluations], row.At) };
        double violation = row[_violation].Length == 0 ? 0 : _numbers.Read(row[_violation], row.At, "violation");
        if (violation <= 0)
        {
            return run;
        }

        return run with
        {
            Violation = violation,
            Error = null,
            Success = scale.CanJudge(hasBest: best is not null) ? false : null,
        };
    }

    private List<RunRecord> ReadList(SheetRow row, int firstNumber, ProblemScale scale)
    {
        string[] errors = Words(row[_errors]);
        string[] evaluations = Words(row[_evaluations]);
        if (errors.Length == 0 || (evaluations.Length > 0 && evaluations.Length != errors.Length))
        {
            throw new ImportException(
                row.At,
                $"This row has {errors.Length} errors and {evaluations.Length} evaluations. Give one for each run."
            );
        }

        List<RunRecord> runs = [];
        for (int i = 0; i < errors.Length; i++)
        {
            RunRecord run = scale.Run(firstNumber + i, _ofErrors.Read(errors[i], row.At, "error"), best: null, row.At);
            runs.Add(run with { Evaluations = EvaluationsIn(evaluations.ElementAtOrDefault(i) ?? "", row.At) });
        }

        return runs;
    }

    private static long EvaluationsIn(string cell, Location at) =>
        cell.Length == 0 ? 0 : NumberStyle.ReadCount(cell, at, "number of evaluations", least: 0);
}
