namespace PsoPlug.Mutations;

/// <summary>Heavy-tailed steps that shrink with the swarm's drift.</summary>
[Component(
    "mean-velocity-cauchy",
    "x + W·Cauchy(1), with W the swarm's mean velocity in that coordinate, kept within ± limit.",
    Citation = "Wang, Liu, Li and Zeng 2007, A hybrid particle swarm algorithm with Cauchy mutation",
    Inferred = "Built from an outline, and not checked against the paper."
)]
public sealed class MeanVelocityCauchy : ICoordinateMutation
{
    [Parameter("The largest size of W, in the coordinate's own units.", Min = 0)]
    public double Limit { get; set; } = 1;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        Swarm swarm = coordinate.Swarm;
        double sum = 0;
        for (int i = 0; i < swarm.Size; i++)
        {
            sum += swarm.Velocity(i)[coordinate.Index];
        }

        return x + (Math.Clamp(sum / swarm.Size, -Limit, Limit) * coordinate.Random.Cauchy());
    }
}
