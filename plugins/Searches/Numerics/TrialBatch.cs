namespace PsoPlug.Searches;

/// <summary>Room for points that are evaluated together, and for their fitnesses.</summary>
internal sealed class TrialBatch
{
    private double[][] _points = [];
    private Fitness[] _fitnesses = [];

    public Span<Fitness> Fitnesses => _fitnesses;

    public Span<double> this[int trial] => _points[trial];

    public void Reserve(int count, int dimension)
    {
        if (count > _points.Length)
        {
            _points = new double[count][];
            _fitnesses = new Fitness[count];
            for (int i = 0; i < count; i++)
            {
                _points[i] = new double[dimension];
            }
        }
    }

    /// <summary>Evaluates the first <paramref name="count"/> points, and returns how many the budget reached.</summary>
    public int Evaluate(SwarmControl control, int count) => control.EvaluateAll(_points.AsSpan(0, count), _fitnesses);

    /// <summary>Evaluates a point for each member, and moves the member there whatever its value.</summary>
    public void MoveAll(SwarmControl control)
    {
        int evaluated = Evaluate(control, control.Swarm.Size);
        for (int i = 0; i < evaluated; i++)
        {
            control.Place(i, _points[i], _fitnesses[i]);
        }
    }

    /// <summary>The best of the first <paramref name="count"/> points.</summary>
    public int BestOf(int count)
    {
        int best = 0;
        for (int i = 1; i < count; i++)
        {
            if (_fitnesses[i].IsBetterThan(_fitnesses[best]))
            {
                best = i;
            }
        }

        return best;
    }

    /// <summary>Moves the leader to the best of the first <paramref name="count"/> points, if that beats the global best.</summary>
    public void OfferBest(SwarmControl control, int count)
    {
        int best = BestOf(count);
        int leader = control.Swarm.Leader;
        if (_fitnesses[best].IsBetterThan(control.Swarm.BestFitness(leader)))
        {
            control.Place(leader, _points[best], _fitnesses[best]);
        }
    }
}
