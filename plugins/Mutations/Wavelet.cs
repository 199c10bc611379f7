namespace PsoPlug.Mutations;

/// <summary>Steps drawn from a Morlet wavelet that dilates over the budget.</summary>
[Component(
    "wavelet",
    "Moves x the share |s| of the way to its upper bound if s > 0, else to its lower: s = exp(−φ²/2)·cos(5φ) / √a, with φ "
        + "uniform in ±2.5 and a = dilation^(1 − (1 − progress)^shape).",
    Citation = "Ling et al. 2008, Hybrid particle swarm optimization with wavelet mutation and its industrial applications",
    Inferred = "The default shape is ours."
)]
public sealed class Wavelet : ICoordinateMutation
{
    [Parameter("The last value of a, called g. Steps shrink by its square root.", Min = 1)]
    public double Dilation { get; set; } = 10_000;

    [Parameter("The shape ζ: the larger it is, the earlier the steps shrink.", Min = 0)]
    public double Shape { get; set; } = 2;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        double logOfA = PortableMath.Log(Dilation) * (1 - PortableMath.Pow(1 - coordinate.Swarm.Progress, Shape));
        double phi = coordinate.Random.Uniform(-2.5, 2.5);
        double s = PortableMath.Exp(-((phi * phi) + logOfA) / 2) * PortableMath.Cos(5 * phi);
        return x + (s * (s > 0 ? coordinate.Upper - x : x - coordinate.Lower));
    }
}
