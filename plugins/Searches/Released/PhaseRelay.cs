namespace PsoPlug.Searches;

/// <summary>What the phases of a run share: whose turn it is, and the best point that any of them has found.</summary>
internal sealed class PhaseRelay
{
    private int _phases;

    public int Turn { get; private set; }

    /// <summary>What the phases' lengths are multiplied by. It doubles with each round.</summary>
    public double Stretch { get; private set; } = 1;

    public Incumbent Best { get; } = new();

    /// <summary>Gives a phase its place in the order.</summary>
    public int Join()
    {
        _phases++;
        return _phases - 1;
    }

    public void PassOn()
    {
        Turn = (Turn + 1) % _phases;
        if (Turn == 0)
        {
            Stretch = Math.Min(2 * Stretch, long.MaxValue);
        }
    }
}
