namespace PsoPlug.Searches;

/// <summary>Weighted sums over the settings F and CR of the trials that helped.</summary>
internal struct SuccessSums
{
    private double _weight;
    private double _f;
    private double _fSquared;
    private double _cr;
    private double _crSquared;

    public readonly bool Any => _f > 0;

    /// <summary>Σw·F² / Σw·F, which leans towards long steps.</summary>
    public readonly double LehmerF => _fSquared / _f;

    public readonly double MeanCR => _cr / _weight;

    /// <summary>Σw·CR² / Σw·CR, or 0 if every CR was.</summary>
    public readonly double LehmerCR => _cr > 0 ? _crSquared / _cr : 0;

    public void Add(double weight, double f, double cr)
    {
        _weight += weight;
        _f += weight * f;
        _fSquared += weight * f * f;
        _cr += weight * cr;
        _crSquared += weight * cr * cr;
    }
}
