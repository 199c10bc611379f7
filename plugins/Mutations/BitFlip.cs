namespace PsoPlug.Mutations;

/// <summary>The usual mutation of bits.</summary>
[Component(
    "bit-flip",
    "x = lower + upper − x, which inverts a bit. Unless the study says how much, each coordinate is mutated with chance 1/D."
)]
public sealed class BitFlip : ICoordinateMutation
{
    /// <inheritdoc/>
    public bool ActsOnEveryParticle => true;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate) => coordinate.Lower + coordinate.Upper - x;
}
