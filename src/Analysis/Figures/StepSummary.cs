using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Figures;

/// <summary>The median and quartiles of runs over their evaluations. A run keeps each value until its next one.</summary>
internal static class StepSummary
{
    private const int MostPoints = 150;

    /// <summary>A run's values lie together in memory, so they are read for several times at once.</summary>
    private const int TimesAtOnce = 16;

    /// <param name="runs">Each in rising order of evaluations, and at least one with a value.</param>
    /// <param name="beforeFirst">What a run counts as until its first value; NaN leaves it out.</param>
    /// <param name="shown">Turns a quartile into the height that is drawn.</param>
    public static Curve Of(string label, Pen pen, IReadOnlyList<RecordedValue[]> runs, double beforeFirst, Func<double, double> shown)
    {
        double[] times = Times(runs);
        List<double> low = [];
        List<double> medians = [];
        List<double> high = [];
        foreach (double[] values in ValuesAt(times, runs, beforeFirst))
        {
            medians.Add(shown(Description.QuantileOfUnsorted(values, 0.5)));
            low.Add(shown(Description.QuantileOfUnsorted(values, 0.25)));
            high.Add(shown(Description.QuantileOfUnsorted(values, 0.75)));
        }

        var median = new Curve(label, pen, times, [.. medians]) { IsStepped = true };
        return runs.Count == 1 ? median : median with { Low = [.. low], High = [.. high] };
    }

    /// <summary>The median alone, of the runs that have a value by then.</summary>
    public static Curve Median(string label, Pen pen, IReadOnlyList<RecordedValue[]> runs) =>
        Summarise(label, pen, runs, values => Description.QuantileOfUnsorted(values, 0.5));

    /// <summary>The per cent of the runs that hold one value.</summary>
    public static Curve ShareAt(double value, string label, Pen pen, IReadOnlyList<RecordedValue[]> runs) =>
        Summarise(label, pen, runs, values => 100.0 * values.AsSpan().Count(value) / values.Length);

    private static Curve Summarise(string label, Pen pen, IReadOnlyList<RecordedValue[]> runs, Func<double[], double> statistic)
    {
        double[] times = Times(runs);
        return new Curve(label, pen, times, [.. ValuesAt(times, runs, double.NaN).Select(statistic)]) { IsStepped = true };
    }

    /// <summary>For each time, the values that the runs hold. An array is used again, so finish with it before asking for the next.</summary>
    private static IEnumerable<double[]> ValuesAt(double[] times, IReadOnlyList<RecordedValue[]> runs, double beforeFirst)
    {
        var passed = new int[runs.Count];
        double[][] held = [.. Enumerable.Range(0, TimesAtOnce).Select(_ => new double[runs.Count])];
        foreach (double[] some in times.Chunk(TimesAtOnce))
        {
            for (int r = 0; r < runs.Count; r++)
            {
                RecordedValue[] run = runs[r];
                for (int i = 0; i < some.Length; i++)
                {
                    while (passed[r] < run.Length && run[passed[r]].Evaluations <= some[i])
                    {
                        passed[r]++;
                    }

                    held[i][r] = passed[r] == 0 ? beforeFirst : run[passed[r] - 1].Value;
                }
            }

            foreach (double[] values in held.Take(some.Length))
            {
                yield return Array.Exists(values, double.IsNaN) ? Array.FindAll(values, value => !double.IsNaN(value)) : values;
            }
        }
    }

    /// <summary>
    /// Every evaluation at which some run has a value if these are few, and otherwise even steps from the first to the last.
    /// </summary>
    private static double[] Times(IReadOnlyList<RecordedValue[]> runs)
    {
        HashSet<long> known = [];
        for (int r = 0; r < runs.Count && known.Count <= MostPoints; r++)
        {
            foreach (RecordedValue value in runs[r])
            {
                known.Add(value.Evaluations);
            }
        }

        if (known.Count <= MostPoints || runs.Count == 1)
        {
            return [.. known.Select(evaluations => (double)evaluations).Order()];
        }

        double first = runs.Where(run => run.Length > 0).Min(run => run[0].Evaluations);
        double last = runs.Where(run => run.Length > 0).Max(run => run[^1].Evaluations);
        return [.. Enumerable.Range(0, MostPoints).Select(i => Math.Round(double.Lerp(first, last, i / (MostPoints - 1.0))))];
    }
}
