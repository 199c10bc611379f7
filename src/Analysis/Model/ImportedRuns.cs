using System.Collections;
using System.Runtime.InteropServices;

namespace PsoPlug.Analysis.Model;

/// <summary>The imported runs of one algorithm on one problem, numbered from 1. It keeps only what a file can tell, as there may be millions.</summary>
internal sealed class ImportedRuns : IReadOnlyList<RunRecord>
{
    private readonly List<Row> _rows = [];

    public int Count => _rows.Count;

    public RunRecord this[int index]
    {
        get
        {
            Row row = _rows[index];
            return new RunRecord
            {
                Run = index + 1,
                Seed = 0,
                Failure = row.Failure,
                Best = row.Best,
                Violation = row.Violation,
                Optimum = row.Optimum,
                Error = row.Error,
                Rounding = row.Rounding,
                Success = row.Success,
                Evaluations = row.Evaluations,
                Trace = row.Trace,
            };
        }
    }

    public void Add(RunRecord run) =>
        _rows.Add(new Row(run.Failure, run.Best, run.Violation, run.Optimum, run.Error, run.Rounding, run.Success, run.Evaluations, run.Trace));

    /// <param name="keys">One for each run.</param>
    public void SortBy<T>(Span<T> keys) => keys.Sort(CollectionsMarshal.AsSpan(_rows));

    public IEnumerator<RunRecord> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private readonly record struct Row(
        string? Failure,
        double Best,
        double Violation,
        double? Optimum,
        double? Error,
        double? Rounding,
        bool? Success,
        long Evaluations,
        TraceSample[] Trace
    );
}
