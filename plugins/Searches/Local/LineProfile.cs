namespace PsoPlug.Searches;

/// <summary>The values known along a line, and the gaps between them that are likeliest to hide a lower one (STEP).</summary>
internal sealed class LineProfile(int capacity)
{
    // The value sought lies below the least by this share of the way from there to the lower quartile.
    private const double Ambition = 1e-3;

    private readonly double[] _places = new double[capacity];
    private readonly double[] _values = new double[capacity];
    private readonly double[] _sortedValues = new double[capacity];
    private readonly (double Difficulty, int Gap)[] _gaps = new (double, int)[capacity];
    private int _count;

    public void Clear() => _count = 0;

    /// <summary>A point without a value is +∞.</summary>
    public void Add(double place, double value)
    {
        int at = _count;
        for (; at > 0 && _places[at - 1] > place; at--)
        {
            _places[at] = _places[at - 1];
            _values[at] = _values[at - 1];
        }

        _places[at] = place;
        _values[at] = value;
        _count++;
    }

    /// <summary>
    /// The middles of the easiest gaps. A gap's difficulty is the curvature of the parabola through its ends that just reaches the
    /// value sought.
    /// </summary>
    public void Choose(Span<double> places)
    {
        Span<double> sorted = _sortedValues.AsSpan(0, _count);
        _values.AsSpan(0, _count).CopyTo(sorted);
        sorted.Sort();
        double spread = sorted[_count / 4] - sorted[0];
        double sought = sorted[0] - (double.IsFinite(spread) ? Ambition * spread : 0);
        Span<(double Difficulty, int Gap)> gaps = _gaps.AsSpan(0, _count - 1);
        for (int i = 0; i < gaps.Length; i++)
        {
            double root = (Math.Sqrt(_values[i] - sought) + Math.Sqrt(_values[i + 1] - sought)) / (_places[i + 1] - _places[i]);
            gaps[i] = (double.IsNaN(root) ? double.PositiveInfinity : root, i);
        }

        gaps.Sort();
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = (_places[gaps[i].Gap] + _places[gaps[i].Gap + 1]) / 2;
        }
    }

    /// <summary>Whether a value above <paramref name="level"/> is known between two places.</summary>
    public bool HasHill(double from, double to, double level)
    {
        for (int i = 0; i < _count; i++)
        {
            if (_places[i] > Math.Min(from, to) && _places[i] < Math.Max(from, to) && _values[i] > level)
            {
                return true;
            }
        }

        return false;
    }
}
