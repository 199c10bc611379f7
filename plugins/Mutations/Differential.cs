namespace PsoPlug.Mutations;

/// <summary>The mutation of differential evolution, on the personal bests.</summary>
[Component(
    "differential",
    "x + weight·(a − b), with a and b the personal bests of two different particles drawn at random.",
    Citation = "Storn and Price 1997, Differential evolution: a simple and efficient heuristic for global optimization over continuous "
        + "spaces",
    Inferred = "The particle's own best may be one of the two. A swarm of one is left as it is."
)]
public sealed class Differential : IVectorMutation
{
    [Parameter("What the difference is multiplied by, F.", Min = 0)]
    public double Weight { get; set; } = 0.5;

    /// <inheritdoc/>
    public void Mutate(Span<double> x, PointContext context)
    {
        Swarm swarm = context.Swarm;
        if (swarm.Size < 2)
        {
            return;
        }

        int first = context.Random.Below(swarm.Size);
        int second = (first + 1 + context.Random.Below(swarm.Size - 1)) % swarm.Size;
        ReadOnlySpan<double> a = swarm.Best(first);
        ReadOnlySpan<double> b = swarm.Best(second);
        for (int d = 0; d < x.Length; d++)
        {
            x[d] += Weight * (a[d] - b[d]);
        }
    }
}
