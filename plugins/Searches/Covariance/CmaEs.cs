namespace PsoPlug.Mutations;

/// <summary>A generation of CMA-ES with restarts.</summary>
[Component(
    "cma-es",
    "One generation of active CMA-ES in each iteration: 4 + ⌊3·ln D⌋ trials, or one for each particle if that is more. A search "
        + "that has ended gives way to one with larger generations (IPOP). The leader moves to a trial that beats the global best.",
    Citation = "Hansen 2016, The CMA evolution strategy: a tutorial; Auger and Hansen 2005, A restart CMA evolution strategy with "
        + "increasing population size",
    Inferred = "The first search starts at the global best, and the rest at random points. A trial outside the box is evaluated at the "
        + "nearest point inside and ranked lower, whatever the boundary handler. The Cholesky factor stands in for the symmetric root. "
        + "A search ends when its best values lie within 1e-12, when it stagnates, or when its distribution degenerates. "
        + "That tolerance shrinks with values that stay below 1. In a range wider than 10,000, a search that has run out of digits goes "
        + "on from its best point on a finer scale. A first search from a point that is 10,000 times smaller than its range, as a "
        + "guess in generous bounds is, steps on the scale of that point.",
    Revision = 2
)]
public sealed class CmaEs : ISearch
{
    private const double FineStep = 1e-10;
    private const double ZoomStep = 1e-12;
    private const double GenerousRange = 1e4;
    private const double ReachOfGuess = 10;

    private readonly TrialBatch _trials = new();
    private int[] _free = [];
    private CovarianceSearch? _search;
    private AdaptiveNormal? _normal;
    private StandardEnding? _ending;
    private double[] _latest = [];
    private double[] _units = [];
    private double _samples;
    private int _restarts;

    [Parameter("A search's first standard deviation, as a share of the start range.", Min = 1e-12, Max = 1)]
    public double Scale { get; set; } = 0.2;

    [Parameter("Each search has this many times the last one's trials in a generation.", Min = 1)]
    public double Growth { get; set; } = 2;

    [Parameter("Whether trials come in pairs on opposite sides of the mean.")]
    public bool Mirrored { get; set; }

    [Parameter(
        "Above this many dimensions only the variances are learnt, so that a trial's cost is linear in the dimension.",
        Min = 0,
        Max = 2000
    )]
    public int FullUpTo { get; set; } = 200;

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public bool UsesBoundary => false;

    /// <inheritdoc/>
    public int Members(int dimension) => 1;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _free = BoxGeometry.FreeCoordinates(swarm);
        _latest = _latest.Length == 0 ? new double[swarm.Dimension] : _latest;
        if (_free.Length == 0)
        {
            // A box of one point is searched too, so that the run spends its budget like any other.
            _free = [0];
        }
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Mutate(SwarmControl control) => Iterate(control);

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        if (_restarts != swarm.Restarts)
        {
            _restarts = swarm.Restarts;
            _search = null;
        }

        if (_search is null || _search.HasEnded)
        {
            _search = Begin(swarm, control.Random);
        }

        for (int i = 0; i < _search.Samples; i++)
        {
            _search.Propose(_trials[i], control.Random);
        }

        _trials.Evaluate(control, _search.Samples);
        _trials.OfferBest(control, _search.Samples);
        _trials[0].CopyTo(_latest);
        foreach (Fitness fitness in _trials.Fitnesses[.._search.Samples])
        {
            _search.Observe(fitness, swarm.BestFitness(swarm.Leader));
        }
    }

    /// <summary>Steps as long as a generous range would throw away all that the start knows.</summary>
    private static double UnitAround(double range, double start)
    {
        double size = Math.Max(1, Math.Abs(start));
        return range > GenerousRange * size ? ReachOfGuess * size : range;
    }

    private CovarianceSearch Begin(Swarm swarm, RandomSource random)
    {
        double[] start = swarm.Best(swarm.Leader).ToArray();
        double[] ranges = [.. Enumerable.Range(0, swarm.Dimension).Select(d => BoxGeometry.Unit(swarm, d))];
        bool zoomsIn = _search is not null && _normal!.HasVanished && Array.Exists(_free, IsCoarse);
        if (zoomsIn)
        {
            _units = Array.ConvertAll(_units, unit => ZoomStep * unit);
            _latest.CopyTo(start, 0);
        }
        else if (_search is null)
        {
            _units = [.. ranges.Zip(start, UnitAround)];
            _samples = Math.Max(swarm.Size, LearningRates.DefaultSamples(_free.Length));
        }
        else
        {
            _units = ranges;
            _samples *= Growth;
            BoxGeometry.DrawStart(swarm, _free, start, random);
        }

        int samples = (int)Math.Min(_samples, AdaptiveNormal.LargestGeneration(_free.Length));
        _trials.Reserve(samples, swarm.Dimension);
        for (int i = 0; i < samples; i++)
        {
            // For the fixed coordinates, which no search draws.
            swarm.Lower.CopyTo(_trials[i]);
        }

        _normal = new AdaptiveNormal(_free.Length, samples, zoomsIn ? 1 : Scale, full: _free.Length <= FullUpTo) { IsMirrored = Mirrored };
        _ending = new StandardEnding(_free.Length, samples, _ending?.LargestValue ?? 0);
        return new CovarianceSearch(new ClippedNormal(_normal, swarm, _free, start, _units), samples, _ending);
    }

    /// <summary>Whether the last search's smallest step was large, although the coordinate has digits for smaller ones.</summary>
    private bool IsCoarse(int d) => AdaptiveNormal.SmallestDeviation * _units[d] > Math.Max(FineStep, ZoomStep * Math.Abs(_latest[d]));
}
