namespace PsoPlug.Mutations;

/// <summary>Searches beside the swarm with a distribution that learns the landscape's shape.</summary>
[Component(
    "covariance",
    "Normal trials whose mean, size and covariance adapt (CMA-ES). Good ones become a particle's personal best.",
    Citation = "Hansen 2016, The CMA evolution strategy: a tutorial; Hansen 2009, Benchmarking a BI-population CMA-ES",
    Inferred = "Wide and narrow searches take turns, after the two regimes of the source; when they end, and the link to the swarm, are "
        + "ours. The first search starts at the global best, and so does a narrow one if the swarm has overtaken the searches. "
        + "The rest start at random points. Trials are folded into the box, whatever the boundary handler."
)]
public sealed class Covariance : ISwarmMutation
{
    private int[] _free = [];
    private double[] _point = [];
    private CovarianceSearch? _search;
    private Fitness _record;
    private Fitness _bestSearched;
    private int _owner;
    private bool _isNarrow;
    private double _wideSamples;
    private long _trials;
    private long _narrowTrials;

    [Parameter("The trials in each iteration, for each particle; the total is rounded up.", Min = 0, Max = 1e6)]
    public double Trials { get; set; } = 2;

    [Parameter("A wide search's first standard deviation, as a share of the start range.", Min = 1e-12, Max = 1)]
    public double Scale { get; set; } = 0.2;

    [Parameter("Each wide search has this many times the last one's trials in a generation.", Min = 1)]
    public double Growth { get; set; } = 2;

    [Parameter(
        "The share of the trials that goes to narrow searches, which have small generations and 1% to 100% of the scale.",
        Min = 0,
        Max = 1
    )]
    public double Narrow { get; set; } = 0.25;

    [Parameter(
        "Above this many dimensions only the variances are learnt, so that a trial's cost is linear in the dimension.",
        Min = 0,
        Max = 2000
    )]
    public int FullUpTo { get; set; } = 100;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        // A search under way goes on through a restart or resize of the swarm.
        _free = BoxGeometry.FreeCoordinates(swarm);
        _point = swarm.Lower.ToArray();
        _owner = Math.Min(_owner, swarm.Size - 1);
    }

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        _record = Better(_record, swarm.BestFitness(swarm.Leader));
        for (long trial = 0; trial < Trials * swarm.Size && _free.Length > 0 && control.CanEvaluate; trial++)
        {
            if (_search is null || _search.HasEnded)
            {
                _search = Begin(swarm, control.Random);
            }

            _search.Propose(_point, control.Random);
            Fitness fitness = control.Evaluate(_point);
            _trials++;
            _narrowTrials += _isNarrow ? 1 : 0;
            _record = Better(_record, fitness);
            _bestSearched = Better(_bestSearched, fitness);
            _search.Observe(fitness, _record);
            if (fitness.IsBetterThan(swarm.BestFitness(_owner)))
            {
                control.SetBest(_owner, _point, fitness);
            }
        }
    }

    private static Fitness Better(Fitness a, Fitness b) => b.IsBetterThan(a) ? b : a;

    private CovarianceSearch Begin(Swarm swarm, RandomSource random)
    {
        _isNarrow = _narrowTrials < Narrow * _trials;
        ChooseStart(swarm, random);
        int samples = LearningRates.DefaultSamples(_free.Length);
        double scale = Scale;
        if (_isNarrow)
        {
            scale *= PortableMath.Pow(0.01, random.Uniform());
        }
        else
        {
            _wideSamples = Math.Clamp(_wideSamples * Growth, samples, AdaptiveNormal.LargestGeneration(_free.Length));
            samples = (int)_wideSamples;
        }

        var normal = new AdaptiveNormal(_free.Length, samples, scale, full: _free.Length <= FullUpTo);
        return new CovarianceSearch(new FoldedNormal(normal, swarm, _free, _point), samples, new EarlyEnding(_free.Length, samples));
    }

    private void ChooseStart(Swarm swarm, RandomSource random)
    {
        bool swarmLeads = swarm.BestFitness(swarm.Leader).IsBetterThan(_bestSearched);
        if (_search is null || (_isNarrow && swarmLeads))
        {
            _owner = swarm.Leader;
            _bestSearched = swarm.BestFitness(_owner);
            swarm.Best(_owner).CopyTo(_point);
        }
        else
        {
            _owner = random.Below(swarm.Size);
            BoxGeometry.DrawStart(swarm, _free, _point, random);
        }
    }
}
