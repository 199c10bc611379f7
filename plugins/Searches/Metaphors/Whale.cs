namespace PsoPlug.Searches;

/// <summary>The whale optimisation algorithm.</summary>
[Component(
    "woa",
    "Half the time a member moves to g + |g − x|·exp(l)·cos 2πl. Otherwise it moves to z − A·|C·z − x|, where z is g if |A| < 1 and "
        + "else a random member. It favours the origin and the diagonal.",
    Citation = "Mirjalili and Lewis 2016, The whale optimization algorithm",
    Inferred = "Built from the authors' code. There A, C and l are drawn once for a member, where the paper has vectors, and l lies in "
        + "[−1 − t, 1]. The random member is drawn again for each coordinate, and may have moved already."
)]
public sealed class Whale : ISearch
{
    private readonly TrialBatch _trials = new();

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public int Members(int dimension) => 30;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _trials.Reserve(swarm.Size, swarm.Dimension);

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        for (int i = 0; i < swarm.Size; i++)
        {
            swarm.Position(i).CopyTo(_trials[i]);
        }

        for (int i = 0; i < swarm.Size; i++)
        {
            Move(_trials[i], swarm, control.Random);
        }

        _trials.MoveAll(control);
    }

    private void Move(Span<double> x, Swarm swarm, RandomSource random)
    {
        ReadOnlySpan<double> g = swarm.Best(swarm.Leader);
        double t = swarm.ProgressInIterations;
        double a = 2 * (1 - t) * ((2 * random.Uniform()) - 1);
        double c = 2 * random.Uniform();
        double l = random.Uniform(-1 - t, 1);
        if (random.Uniform() >= 0.5)
        {
            x.Set(g + (PortableMath.Exp(l) * PortableMath.Cos(2 * Math.PI * l) * (g - x).Abs()));
            return;
        }

        for (int d = 0; d < x.Length; d++)
        {
            double z = Math.Abs(a) < 1 ? g[d] : _trials[random.Below(swarm.Size)][d];
            x[d] = z - (a * Math.Abs((c * z) - x[d]));
        }
    }
}
