namespace PsoPlug.Mutations;

/// <summary>The mutation of rGMPSO.</summary>
[Component(
    "gaussian-step",
    "x + Xmax·N(0, σ), with Xmax half the range, and one draw for the whole vector.",
    Citation = "Lin and Zhang 2017, An effective hybrid particle swarm optimization with Gaussian mutation, eq. 4",
    Inferred = "One draw serves all coordinates, as only that fits the paper's claims. The step then runs along the box's diagonal."
)]
public sealed class GaussianStep : IVectorMutation
{
    [Parameter("The standard deviation, as a share of half the range.", Min = 0)]
    public double Sigma { get; set; } = 1;

    [Parameter("Whether each coordinate has a random number of its own, or all share one.")]
    public bool PerCoordinate { get; set; }

    /// <inheritdoc/>
    public void Mutate(Span<double> x, PointContext context)
    {
        double draw = 0;
        for (int d = 0; d < x.Length; d++)
        {
            if (d == 0 || PerCoordinate)
            {
                draw = context.Random.Gaussian();
            }

            x[d] += Sigma * (context.Upper[d] - context.Lower[d]) / 2 * draw;
        }
    }
}
