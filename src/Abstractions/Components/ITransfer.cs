namespace PsoPlug;

/// <summary>Turns a velocity into a bit, in place of the usual move. It is for binary problems.</summary>
public interface ITransfer : IComponent
{
    /// <summary>Returns a coordinate's next bit.</summary>
    /// <param name="bit">Its present bit.</param>
    /// <param name="velocity">Its velocity.</param>
    /// <param name="random">The component's own stream.</param>
    bool NextBit(bool bit, double velocity, RandomSource random);
}
