using System.Collections;
using System.Runtime.InteropServices;

namespace PsoPlug.Analysis.Model;

/// <summary>The imported runs of one algorithm on one problem, numbered from 1. It keeps only what a file can tell, as there may be millions.</summary>
internal sealed class ImportedRuns : IReadOnlyList<RunRecord>
{
    private readonly List<Row> _rows = [];

    /// <summary>What many rows share.</summary>
    private readonly Dictionary<Traits, Traits> _traits = [];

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
                Failure = row.Traits.Failure,
                Best = row.Best,
                Violation = row.Traits.Violation,
                Optimum = row.Traits.Optimum,
                Error = row.Traits.HasError ? row.Error : null,
                Rounding = row.Traits.Rounding,
                Success = row.Traits.Success,
                Evaluations = row.Evaluations,
                Trace = row.Traits.Trace,
            };
        }
    }

    public void Add(RunRecord run)
    {
        var traits = new Traits(
            run.Failure,
            run.Violation,
            run.Optimum,
            run.Error is not null,
            run.Rounding,
            run.Success,
            run.Trace.Length == 0 ? [] : run.Trace
        );
        _traits.TryAdd(traits, traits);
        _rows.Add(new Row(run.Best, run.Error ?? 0, run.Evaluations, _traits[traits]));
    }

    /// <param name="keys">One for each run.</param>
    public void SortBy<T>(Span<T> keys) => keys.Sort(CollectionsMarshal.AsSpan(_rows));

    public IEnumerator<RunRecord> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private readonly record struct Row(double Best, double Error, long Evaluations, Traits Traits);

    private sealed record Traits(
        string? Failure,
        double Violation,
        double? Optimum,
        bool HasError,
        double? Rounding,
        bool? Success,
        TraceSample[] Trace
    );
}
