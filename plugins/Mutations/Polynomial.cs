using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>The polynomial mutation, with an index that may grow.</summary>
[Component(
    "polynomial",
    "x + range·δ, with δ in ±1 of density (η + 1)·(1 − |δ|)^η / 2, and η = index + index-growth × iteration.",
    Citation = "Deb 2001, Multi-objective optimization using evolutionary algorithms; Si, Jana and Sil 2011, Particle swarm "
        + "optimization with adaptive polynomial mutation, eq. 17 to 20"
)]
public sealed class Polynomial : ICoordinateMutation
{
    [Parameter("The distribution index η at iteration 0. The mean size of δ is 1 / (η + 2).", Min = 0)]
    public double Index { get; set; } = 20;

    [Parameter("What each iteration adds to the index.", Min = 0)]
    public double IndexGrowth { get; set; }

    [Parameter("Shrinks the steps towards a wall so that they stay in the box, as NSGA-II and SMPSO do.")]
    public bool Bounded { get; set; }

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        double index = Index + (IndexGrowth * coordinate.Swarm.Iteration);
        double r = coordinate.Random.Uniform();
        if (Bounded)
        {
            return BoundedPolynomial.Mutate(x, coordinate.Lower, coordinate.Upper, index, r);
        }

        double exponent = 1 / (index + 1);
        double delta = r < 0.5 ? PortableMath.Pow(2 * r, exponent) - 1 : 1 - PortableMath.Pow(2 * (1 - r), exponent);
        return x + (coordinate.Range * delta);
    }
}
