using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>After the rules TolHistFun, Stagnation and MaxIter of Hansen 2009, Benchmarking a BI-population CMA-ES.</summary>
/// <param name="dimension">The free coordinates.</param>
/// <param name="samples">The trials in a generation.</param>
/// <param name="largestValue">The size of the values that earlier searches have seen.</param>
internal sealed class StandardEnding(int dimension, int samples, double largestValue = 0) : IEndingRule
{
    private readonly int _history = 10 + (int)Math.Ceiling(30.0 * dimension / samples);
    private readonly double _mostGenerations = 100 + (50.0 * (dimension + 3) * (dimension + 3) / Math.Sqrt(samples));
    private int _generation;
    private Interval _flatValues = Interval.Of([]);
    private int _flatSince;
    private Fitness _best;
    private Fitness _bestMedian;
    private int _improvedAt;

    /// <summary>The largest size of a generation's median.</summary>
    public double LargestValue { get; private set; } = largestValue;

    /// <summary>The source's 1e-12 takes values to start above 1. Those in a smaller unit get all the digits of a double.</summary>
    private double Tolerance => LargestValue >= 1 ? 1e-12 : 1e-16 * LargestValue;

    public bool Ends(Fitness best, Fitness median, Fitness record)
    {
        _generation++;
        if (double.IsFinite(median.Value))
        {
            LargestValue = Math.Max(LargestValue, Math.Abs(median.Value));
        }

        NoteFlatness(best);
        NoteImprovement(best, median);
        bool isFlat = _generation - _flatSince >= _history;
        bool hasStagnated = _generation - _improvedAt >= (0.2 * _generation) + 110 + _history;
        return isFlat || hasStagnated || _generation >= _mostGenerations;
    }

    private void NoteFlatness(Fitness best)
    {
        _flatValues = _flatValues.Including(best.Value);
        bool isFlat = best.IsFeasible && _flatValues.Upper - _flatValues.Lower <= Tolerance;
        if (!isFlat)
        {
            _flatValues = new Interval(best.Value, best.Value);
            _flatSince = _generation;
        }
    }

    private void NoteImprovement(Fitness best, Fitness median)
    {
        if (best.IsBetterThan(_best))
        {
            _best = best;
            _improvedAt = _generation;
        }

        if (median.IsBetterThan(_bestMedian))
        {
            _bestMedian = median;
            _improvedAt = _generation;
        }
    }
}
