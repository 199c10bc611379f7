namespace PsoPlug.Mutations;

/// <summary>Adds normal noise.</summary>
[Component(
    "gaussian",
    "x + N(0, σ), with σ = scale × range.",
    Citation = "Andrews 2006, An investigation into mutation operators for particle swarm optimization"
)]
public sealed class Gaussian : ICoordinateMutation
{
    [Parameter("The standard deviation, as a share of the coordinate's range.", Min = 0)]
    public double Scale { get; set; } = 0.1;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate) => x + (Scale * coordinate.Range * coordinate.Random.Gaussian());
}
