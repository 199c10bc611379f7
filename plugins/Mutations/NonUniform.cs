namespace PsoPlug.Mutations;

/// <summary>Michalewicz's mutation, whose steps shrink over the budget.</summary>
[Component(
    "non-uniform",
    "Moves x the share 1 − r^((1 − progress)^decay) of the way to one of its bounds, with r uniform.",
    Citation = "Esquivel and Coello Coello 2003, On the use of particle swarm optimization with multimodal functions",
    Inferred = "Si, Jana and Sil print 1 − 1/T in the exponent, which is read as 1 − t/T, and give no value for b."
)]
public sealed class NonUniform : ICoordinateMutation
{
    [Parameter("How fast the steps shrink, b. With 0 they do not.", Min = 0)]
    public double Decay { get; set; } = 5;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        double bound = coordinate.Random.Uniform() < 0.5 ? coordinate.Upper : coordinate.Lower;
        double exponent = PortableMath.Pow(1 - coordinate.Swarm.Progress, Decay);
        return x + ((bound - x) * (1 - PortableMath.Pow(coordinate.Random.Uniform(), exponent)));
    }
}
