namespace PsoPlug.Mutations;

/// <summary>Multiplies by normal noise, so the step shrinks towards the origin.</summary>
[Component(
    "gaussian-multiplicative",
    "x·(1 + N(0, σ)), with σ = scale × range.",
    Citation = "Higashi and Iba 2003, Particle swarm optimization with Gaussian mutation"
)]
public sealed class GaussianMultiplicative : ICoordinateMutation
{
    [Parameter("The standard deviation of the factor, as a share of the coordinate's range.", Min = 0)]
    public double Scale { get; set; } = 0.1;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate) => x * (1 + (Scale * coordinate.Range * coordinate.Random.Gaussian()));
}
