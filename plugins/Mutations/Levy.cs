namespace PsoPlug.Mutations;

/// <summary>Adds noise from a symmetric stable distribution.</summary>
[Component(
    "levy",
    "x + c·L, with c = scale × range and L symmetric alpha-stable: Cauchy at alpha 1, and N(0, √2) at 2.",
    Citation = "Lee and Yao 2004, Evolutionary programming using mutations based on the Lévy probability distribution"
)]
public sealed class Levy : ICoordinateMutation
{
    [Parameter("The scale c, as a share of the coordinate's range.", Min = 0)]
    public double Scale { get; set; } = 0.1;

    [Parameter("The index of stability: the smaller it is, the heavier the tails.", Min = 0.1, Max = 2)]
    public double Alpha { get; set; } = 1.5;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        // Chambers, Mallows and Stuck 1976. Unlike Mantegna's method, it is exact.
        double angle = coordinate.Random.Uniform(-Math.PI / 2, Math.PI / 2);
        double exponential = -PortableMath.Log(1 - coordinate.Random.Uniform());
        double stable =
            PortableMath.Sin(Alpha * angle)
            / PortableMath.Pow(PortableMath.Cos(angle), 1 / Alpha)
            * PortableMath.Pow(PortableMath.Cos((1 - Alpha) * angle) / exponential, (1 - Alpha) / Alpha);
        return x + (Scale * coordinate.Range * stable);
    }
}
