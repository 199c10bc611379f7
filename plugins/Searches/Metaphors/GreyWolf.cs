namespace PsoPlug.Searches;

/// <summary>The grey wolf optimiser.</summary>
[Component(
    "gwo",
    "Each coordinate moves to the mean over three leaders z of z − A·|C·z − x|, with C uniform in [0, 2] and A in ±a, where a falls from "
        + "2 to 0. Its steps shrink with the distance from the origin, which it therefore favours.",
    Citation = "Mirjalili, Mirjalili and Lewis 2014, Grey wolf optimizer",
    Inferred = "Built from the authors' code. There the leaders start at the origin, a displaced leader is dropped and not demoted, and "
        + "ties are ignored, whereas the paper keeps the best three."
)]
public sealed class GreyWolf : ISearch
{
    private const int Leaders = 3;

    private readonly TrialBatch _trials = new();
    private readonly Fitness[] _leaderFitnesses = new Fitness[Leaders];
    private double[][] _leaders = [];

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public int Members(int dimension) => 30;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _trials.Reserve(swarm.Size, swarm.Dimension);
        _leaders = [.. _leaderFitnesses.Select(_ => new double[swarm.Dimension])];
        Array.Clear(_leaderFitnesses);
    }

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        for (int i = 0; i < swarm.Size; i++)
        {
            Elect(swarm.Position(i), swarm.Fitness(i));
        }

        double a = 2 * (1 - swarm.ProgressInIterations);
        for (int i = 0; i < swarm.Size; i++)
        {
            Hunt(swarm.Position(i), _trials[i], a, control.Random);
        }

        _trials.MoveAll(control);
    }

    private void Elect(ReadOnlySpan<double> position, Fitness fitness)
    {
        for (int rank = 0; rank < Leaders; rank++)
        {
            if (fitness.IsBetterThan(_leaderFitnesses[rank]))
            {
                _leaderFitnesses[rank] = fitness;
                position.CopyTo(_leaders[rank]);
            }

            if (!_leaderFitnesses[rank].IsBetterThan(fitness))
            {
                return;
            }
        }
    }

    private void Hunt(ReadOnlySpan<double> x, Span<double> next, double a, RandomSource random)
    {
        for (int d = 0; d < x.Length; d++)
        {
            double sum = 0;
            foreach (double[] leader in _leaders)
            {
                double reach = a * ((2 * random.Uniform()) - 1);
                sum += leader[d] - (reach * Math.Abs((2 * random.Uniform() * leader[d]) - x[d]));
            }

            next[d] = sum / Leaders;
        }
    }
}
