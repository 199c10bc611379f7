namespace PsoPlug.Mutations;

/// <summary>Adds heavy-tailed noise.</summary>
[Component(
    "cauchy",
    "x + Cauchy(a), with a = scale × range.",
    Citation = "Stacey, Jancic and Grundy 2003, Particle swarm optimization with mutation"
)]
public sealed class Cauchy : ICoordinateMutation
{
    [Parameter("The median size of a step, as a share of the coordinate's range.", Min = 0)]
    public double Scale { get; set; } = 0.1;

    [Parameter("The median size of a step in the coordinate's own units, in place of scale. Stacey et al. use 0.2.", Min = 0)]
    public double? Step { get; set; }

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate) => x + ((Step ?? (Scale * coordinate.Range)) * coordinate.Random.Cauchy());
}
