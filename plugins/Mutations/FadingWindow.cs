namespace PsoPlug.Mutations;

/// <summary>The mutation of MOPSO.</summary>
[Component(
    "fading-window",
    "With the chance q = (1 − progress)^power, x is drawn again within ± q × range, and within the box.",
    Citation = "Coello Coello, Pulido and Lechuga 2004, Handling multiple objectives with particle swarm optimization",
    Inferred = "Not checked against the paper, whose power is recalled as 5 / 0.5. One of its authors' programs fades otherwise."
)]
public sealed class FadingWindow : ICoordinateMutation
{
    [Parameter("How fast the chance and the window shrink.", Min = 0)]
    public double Power { get; set; } = 10;

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        double share = PortableMath.Pow(1 - coordinate.Swarm.Progress, Power);
        if (coordinate.Random.Uniform() >= share)
        {
            return x;
        }

        double from = Math.Clamp(x - (share * coordinate.Range), coordinate.Lower, coordinate.Upper);
        double to = Math.Clamp(x + (share * coordinate.Range), coordinate.Lower, coordinate.Upper);
        return coordinate.Random.Uniform(from, to);
    }
}
