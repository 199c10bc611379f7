using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Figures;

/// <summary>When pairs of a run and a target were reached, in logarithmic bins of evaluations: an ECDF in constant space.</summary>
internal sealed class TargetTally
{
    private const int BinsPerDecade = 40;

    /// <summary>Enough for any 64-bit count.</summary>
    private const int Decades = 19;

    /// <summary>In runs: each run's targets weigh 1 together, so that a problem with more targets does not count for more.</summary>
    private readonly double[] _reached = new double[Decades * BinsPerDecade];

    private long _runs;
    private long _first = long.MaxValue;
    private long _last;

    public bool IsEmpty => _last == 0;

    /// <param name="targets">From easiest to hardest.</param>
    /// <param name="losses">Empty for a failed run, which reaches nothing.</param>
    public void Add(IReadOnlyList<double> targets, RecordedValue[] losses)
    {
        _runs++;
        int next = 0;
        foreach (RecordedValue loss in losses)
        {
            long evaluations = Math.Max(1, loss.Evaluations);
            _first = Math.Min(_first, evaluations);
            _last = Math.Max(_last, evaluations);
            while (next < targets.Count && loss.Value <= targets[next])
            {
                // Rounding up never credits a target before it was reached.
                _reached[(int)Math.Ceiling(BinsPerDecade * Math.Log10(evaluations))] += 1.0 / targets.Count;
                next++;
            }
        }
    }

    public void Add(TargetTally other)
    {
        _runs += other._runs;
        _first = Math.Min(_first, other._first);
        _last = Math.Max(_last, other._last);
        for (int bin = 0; bin < _reached.Length; bin++)
        {
            _reached[bin] += other._reached[bin];
        }
    }

    /// <summary>The share reached, in per cent.</summary>
    public Curve ToCurve(string label, Pen pen)
    {
        List<double> x = [_first];
        List<double> y = [0];
        double sum = 0;
        foreach ((int bin, double weight) in _reached.Index().Where(entry => entry.Item > 0))
        {
            sum += weight;
            x.Add(Math.Min(_last, Math.Pow(10, (double)bin / BinsPerDecade)));
            y.Add(100 * sum / _runs);
        }

        return new Curve(label, pen, [.. x, _last], [.. y, y[^1]]) { IsStepped = true };
    }
}
