namespace PsoPlug.Searches;

/// <summary>Ends a search that has stalled for a short while, or that has settled on values which trail the record.</summary>
internal sealed class EarlyEnding(int dimension, int samples) : IEndingRule
{
    private const double FlatShare = 1e-14;
    private const double HopelessShare = 0.03;
    private const int SettledGenerations = 5;

    private readonly int _patience = 30 + (30 * dimension / samples);
    private Fitness _bestMedian;
    private int _sinceBetterMedian;
    private int _settled;

    public bool Ends(Fitness best, Fitness median, Fitness record)
    {
        _sinceBetterMedian++;
        if (median.IsBetterThan(_bestMedian))
        {
            _bestMedian = median;
            _sinceBetterMedian = 0;
        }

        // Values that agree to the last digits, or differ by far less than they trail the record, will not lead to a better one.
        double negligible = Math.Max(FlatShare * Math.Abs(best.Value), HopelessShare * (best.Value - record.Value));
        bool isSettled = median.IsFeasible && median.Value - best.Value <= negligible;
        _settled = isSettled ? _settled + 1 : 0;
        return _settled >= SettledGenerations || _sinceBetterMedian >= _patience;
    }
}
