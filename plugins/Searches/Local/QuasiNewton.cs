namespace PsoPlug.Mutations;

/// <summary>A step of BFGS with restarts.</summary>
[Component(
    "quasi-newton",
    "One step of a BFGS descent in each iteration, for about D + 2 evaluations. The first descent starts at the global best, and the "
        + "rest at random points. The leader moves to a point that beats the global best.",
    Citation = "Nocedal and Wright 2006, Numerical optimization, chapter 6",
    Inferred = "Gradients are forward differences, so it needs a smooth function without noise. A descent ends when it finds no better "
        + "point, or gains far less than it trails the global best. It does not follow constraints, and does nothing above 2,000 dimensions. "
        + "The differences are wider where the values have twelve digits or fewer. In a range of over a million, they follow the point's own size.",
    Revision = 2
)]
public sealed class QuasiNewton : ISearch
{
    private const int MostDimensions = 2000;
    private const double FlatShare = 1e-14;
    private const double HopelessShare = 0.03;
    private const int MostSlowSteps = 3;

    private int[] _free = [];
    private double[] _start = [];
    private Descent? _descent;
    private int _restarts = -1;
    private int _slowSteps;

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
        _start = swarm.Lower.ToArray();
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Mutate(SwarmControl control) => Iterate(control);

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        HasFinished = _free.Length is 0 or > MostDimensions;
        if (HasFinished)
        {
            return;
        }

        Swarm swarm = control.Swarm;
        _descent ??= new Descent(swarm, _free);
        if (_restarts != swarm.Restarts)
        {
            _restarts = swarm.Restarts;
            _slowSteps = 0;
            _descent.Begin(swarm.Best(swarm.Leader), swarm.BestFitness(swarm.Leader));
        }

        if (_descent.HasOutgrownItsUnits())
        {
            _slowSteps = 0;
            _descent.Begin(_descent.Point, _descent.Fitness);
        }

        if (_slowSteps >= MostSlowSteps || !_descent.Fitness.IsFeasible)
        {
            _slowSteps = 0;
            BoxGeometry.DrawStart(swarm, _free, _start, control.Random);
            Fitness fitness = control.Evaluate(_start);
            _descent.Begin(_start, fitness);
        }

        if (_descent.Fitness.IsFeasible)
        {
            Advance(_descent, control);
        }

        if (_descent.Fitness.IsBetterThan(swarm.BestFitness(swarm.Leader)))
        {
            control.Place(swarm.Leader, _descent.Point, _descent.Fitness);
        }
    }

    private void Advance(Descent descent, SwarmControl control)
    {
        double before = descent.Fitness.Value;
        if (!descent.Advance(control))
        {
            _slowSteps = MostSlowSteps;
            return;
        }

        double after = descent.Fitness.Value;
        Fitness record = control.Swarm.BestFitness(control.Swarm.Leader);
        double lag = record.IsFeasible ? after - record.Value : 0;
        bool isSlow = before - after <= Math.Max(FlatShare * Math.Abs(after), HopelessShare * lag);
        _slowSteps = isSlow ? _slowSteps + 1 : 0;
    }
}
