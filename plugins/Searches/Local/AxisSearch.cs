namespace PsoPlug.Mutations;

/// <summary>Searches the whole range of one coordinate of the global best after another.</summary>
[Component(
    "axis-search",
    "Searches the whole range of one coordinate of the global best in each iteration, with 160 evaluations. It solves separable "
        + "functions, and soon finishes on others. Beside a swarm it goes on when the global best changes.",
    Citation = "Swarzberg, Seront and Bersini 1994, S.T.E.P.: the easiest way to optimize a function",
    Inferred = "Eight gaps are halved at once. It finishes if none of its first three axes leads over a hill to a better point, or later "
        + "if none of a whole round does. It needs a feasible global best."
)]
public sealed class AxisSearch : ISearch
{
    private const int Evaluations = 160;
    private const int FirstBatch = 16;
    private const int LaterBatch = 8;
    private const int FirstPatience = 3;

    private readonly TrialBatch _trials = new();
    private readonly LineProfile _profile = new(Evaluations + 1);
    private readonly double[] _places = new double[FirstBatch];
    private int[] _free = [];
    private int _next;
    private int _patience;
    private Fitness _leftAt;

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public bool UsesBoundary => false;

    /// <inheritdoc/>
    public bool HasFinished { get; private set; }

    /// <inheritdoc/>
    public int Members(int dimension) => 1;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _free = BoxGeometry.FreeCoordinates(swarm);
        _trials.Reserve(FirstBatch, swarm.Dimension);
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Mutate(SwarmControl control) => Iterate(control);

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        Fitness best = swarm.BestFitness(swarm.Leader);
        if (best.IsBetterThan(_leftAt) || _leftAt.IsBetterThan(best))
        {
            _patience = Math.Min(FirstPatience, _free.Length);
        }

        HasFinished = _patience <= 0 || !best.IsFeasible;
        if (!HasFinished)
        {
            bool crossedHill = Search(_free[_next], control);
            _patience = crossedHill ? _free.Length : _patience - 1;
            _next = (_next + 1) % _free.Length;
        }

        _leftAt = swarm.BestFitness(swarm.Leader);
    }

    /// <summary>Returns whether the global best has moved to another valley.</summary>
    private bool Search(int axis, SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        double origin = swarm.Best(swarm.Leader)[axis];
        double level = swarm.BestFitness(swarm.Leader).Value;
        _profile.Clear();
        _profile.Add(origin, level);

        // Both walls, and one point in each of equal strips between them.
        double strip = (swarm.Upper[axis] - swarm.Lower[axis]) / (FirstBatch - 2);
        _places[^2] = swarm.Lower[axis];
        _places[^1] = swarm.Upper[axis];
        for (int i = 0; i < FirstBatch - 2; i++)
        {
            _places[i] = swarm.Lower[axis] + (strip * (i + control.Random.Uniform()));
        }

        Try(_places, axis, control);
        for (int spent = FirstBatch; spent < Evaluations && control.CanEvaluate; spent += LaterBatch)
        {
            Span<double> places = _places.AsSpan(0, LaterBatch);
            _profile.Choose(places);
            Try(places, axis, control);
        }

        return _profile.HasHill(origin, swarm.Best(swarm.Leader)[axis], level);
    }

    private void Try(ReadOnlySpan<double> places, int axis, SwarmControl control)
    {
        for (int i = 0; i < places.Length; i++)
        {
            control.Swarm.Best(control.Swarm.Leader).CopyTo(_trials[i]);
            _trials[i][axis] = places[i];
        }

        _trials.Evaluate(control, places.Length);
        _trials.OfferBest(control, places.Length);
        for (int i = 0; i < places.Length; i++)
        {
            Fitness fitness = _trials.Fitnesses[i];
            _profile.Add(places[i], fitness.IsFeasible ? fitness.Value : double.PositiveInfinity);
        }
    }
}
