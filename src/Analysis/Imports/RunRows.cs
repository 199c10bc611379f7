using System.Runtime.InteropServices;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Algorithms;

namespace PsoPlug.Analysis.Imports;

/// <summary>The rows of a sheet that has each run's result.</summary>
internal sealed class RunRows
{
    private const int FewestCheckpoints = 4;

    private static readonly string[] GoodStatuses = ["", "ok", "imported", "done", "success", "finished", "completed"];

    private readonly SheetLayout _layout;
    private readonly IEnumerable<MatchedRow> _rows;
    private readonly ImportTarget _target;
    private readonly NumberStyle _numbers;
    private readonly PrintedPrecision _ofErrors;
    private readonly PrintedPrecision _ofBests;
    private readonly int? _error;
    private readonly int? _errors;
    private readonly int? _best;
    private readonly int? _evaluations;
    private readonly int? _violation;

    /// <summary>In the runs.csv of a noisy study, the best value is a run's luckiest draw, and this is what the run is judged by.</summary>
    private readonly int? _trueValue;

    public RunRows(SheetLayout layout, IEnumerable<MatchedRow> rows, ImportTarget target)
    {
        _layout = layout;
        _rows = rows;
        _target = target;
        _error = layout[ColumnRole.Error];
        _errors = layout[ColumnRole.Errors];
        _best = layout[ColumnRole.Best];
        _evaluations = layout[ColumnRole.Evaluations];
        _violation = layout[ColumnRole.Violation];
        _trueValue = layout.IsRunsCsv && !layout.IsResultGiven ? layout.Sheet.Find(["run true value", "true value"]) : null;
        IEnumerable<string> cells = layout.Sheet.Rows.SelectMany(row =>
            Words(row[_errors]).Concat([row[_error], row[_best], row[_violation]])
        );
        _numbers = new NumberStyle(cells, layout.Sheet.Separator);
        IEnumerable<MatchedRow> withErrors = (_error ?? _errors) is null ? [] : rows;
        _ofErrors = new PrintedPrecision(_numbers, withErrors.SelectMany(each => Words(each.Row[_errors]).Append(each.Row[_error])));
        _ofBests = new PrintedPrecision(_numbers, (_best is null ? [] : rows).Select(each => each.Row[_best]));
    }

    public void AddTo(ImportedResults results)
    {
        int? runColumn = _layout[ColumnRole.Run];
        Dictionary<int, List<Place>> places = [];
        foreach ((int problem, SheetRow row) in _rows)
        {
            if (places.TryAdd(problem, []))
            {
                results.Runs[problem] = [];
            }

            long number = runColumn is null ? row.At.Line : NumberStyle.ReadCount(row[runColumn], row.At, "run", least: 0);
            ProblemScale scale = _target.ScaleOf(problem);
            foreach (RunRecord run in _errors is null ? [ReadRun(row, scale)] : ReadList(row, scale))
            {
                places[problem].Add(new Place(number, row.At.Line, places[problem].Count));
                results.Runs[problem].Add(run);
            }
        }

        foreach ((int problem, ImportedRuns runs) in results.Runs)
        {
            Location first = _layout.Sheet.Header.At with { Line = places[problem][0].Line };
            PutInOrder(runs, places[problem]);
            RequireNoCurve(runs);
            _target.CheckRuns(problem, runs, _layout.Import, first);
        }

        if (_layout is { Mean: not null, IsResultGiven: false } && results.Runs.Values.All(runs => runs.Count == 1))
        {
            throw _layout.Refuse(
                $"Each problem has one row, with a mean, so {_layout.Show(runColumn)} may count the runs and not number them.",
                Advice.Columns(_layout.Import, (ColumnRole.Runs, _layout.Sheet.Header[runColumn]))
            );
        }
    }

    private static string[] Words(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static long EvaluationsIn(string cell, Location at) =>
        cell.Length == 0 ? 0 : NumberStyle.ReadCount(cell, at, "number of evaluations", least: 0);

    /// <summary>The runs are numbered afresh from 1, as files count from 0 too, or leave gaps.</summary>
    private void PutInOrder(ImportedRuns runs, List<Place> places)
    {
        runs.SortBy(CollectionsMarshal.AsSpan(places));
        foreach ((Place earlier, Place later) in places.Zip(places.Skip(1)))
        {
            if (earlier.Run == later.Run && earlier.Line != later.Line)
            {
                throw new ImportException(
                    _layout.Sheet.Header.At with
                    {
                        Line = later.Line,
                    },
                    $"Run {later.Run} of this problem is on line {earlier.Line} too. Remove one, or pick the rows that you mean: "
                        + Advice.Mapping(_layout.Import, Advice.Where(_layout.Import, _layout.Example(), Advice.SomeCell))
                );
            }
        }
    }

    private void RequireNoCurve(ImportedRuns runs)
    {
        bool Continues(RunRecord before, RunRecord after) =>
            after.Evaluations > before.Evaluations && (after.Error ?? after.Best) <= (before.Error ?? before.Best);

        if (_layout[ColumnRole.Run] is null && runs.Count >= FewestCheckpoints && runs.Zip(runs.Skip(1), Continues).All(holds => holds))
        {
            throw _layout.Refuse(
                "The evaluations rise from row to row and the result never does, so these rows look like the progress of one run. "
                    + "If they are runs, add a column run that numbers them.",
                Advice.Where(_layout.Import, _layout.Sheet.Header[_evaluations], $"{runs[^1].Evaluations}")
            );
        }
    }

    private RunRecord ReadRun(SheetRow row, ProblemScale scale)
    {
        int? statusColumn = _layout[ColumnRole.Status];
        string status = Names.Normalise(row[statusColumn]);
        if (status == "failed")
        {
            return new RunRecord
            {
                Run = 0,
                Seed = 0,
                Failure = "The imported file marks it as failed.",
            };
        }

        if (!GoodStatuses.Contains(status))
        {
            throw new ImportException(
                row.At,
                $"The status '{Names.Printable(row[statusColumn], 40)}' does not say whether this run counts. Write ok or failed. "
                    + $"If every run counts, write {Advice.Mapping(_layout.Import, Advice.Ignore(_layout.Import, _layout.Sheet.Header[statusColumn]))}"
            );
        }

        PrintedNumber? best = row[_best].Length == 0 && _error is not null ? null : _ofBests.Read(row[_best], row.At, "best value");
        PrintedNumber? error = row[_error].Length == 0 && best is not null ? null : _ofErrors.Read(row[_error], row.At, "error");
        if (row[_trueValue].Length > 0)
        {
            best = _ofBests.Read(row[_trueValue], row.At, "true value");
            error = TrueError(row, best.Value, error, scale);
        }

        double violation = row[_violation].Length == 0 ? 0 : _numbers.Read(row[_violation], row.At, "violation");
        return scale.Run(error, best, violation, row.At) with { Evaluations = EvaluationsIn(row[_evaluations], row.At) };
    }

    /// <summary>Each instance may have its own optimum, which the draw and its error give away.</summary>
    private PrintedNumber? TrueError(SheetRow row, PrintedNumber trueValue, PrintedNumber? drawnError, ProblemScale scale)
    {
        if (drawnError is not { } drawn || scale.Optimum is not null)
        {
            return null;
        }

        double luck = scale.Sign * (trueValue.Value - _ofBests.Read(row[_best], row.At, "best value").Value);
        return drawn with { Value = drawn.Value + luck };
    }

    private IEnumerable<RunRecord> ReadList(SheetRow row, ProblemScale scale)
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

        for (int i = 0; i < errors.Length; i++)
        {
            RunRecord run = scale.Run(_ofErrors.Read(errors[i], row.At, "error"), best: null, violation: 0, row.At);
            yield return run with
            {
                Evaluations = EvaluationsIn(evaluations.ElementAtOrDefault(i) ?? "", row.At),
            };
        }
    }

    /// <param name="Index">Keeps the runs of one cell in their order.</param>
    private readonly record struct Place(long Run, int Line, int Index) : IComparable<Place>
    {
        public int CompareTo(Place other) => (Run, Index).CompareTo((other.Run, other.Index));
    }
}
