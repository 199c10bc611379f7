namespace PsoPlug.Mutations;

/// <summary>A uniform step of a fixed length.</summary>
[Component(
    "uniform-step",
    "x plus a uniform number in ±reach, in the coordinate's own units whatever its range.",
    Citation = "Reyes Sierra and Coello Coello 2005, Improving PSO-based multi-objective optimization using crowding, mutation and "
        + "ε-dominance",
    Inferred = "The reach, and that it is not scaled by the range, are jMetal's."
)]
public sealed class UniformStep : ICoordinateMutation
{
    [Parameter("The longest step.", Min = 0)]
    public double Reach { get; set; } = 0.25;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate) => x + coordinate.Random.Uniform(-Reach, Reach);
}
