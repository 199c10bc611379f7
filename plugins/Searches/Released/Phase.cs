using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>The spelling that 0.2 had for a stage of a <see cref="Sequence"/>.</summary>
[Component(
    "phase",
    "Starts a new swarm and runs one search on it for a number of evaluations, or until the search rests or the swarm has converged. "
        + "The phases in a list of mutations take turns; after the last, the first begins again, and all lengths double. A phase's "
        + "number is recorded as 'phase'."
)]
public sealed class Phase : ISwarmMutation
{
    private const int MostParticles = 2000;
    private const int MostCoordinates = 2_000_000;

    private PhaseRelay _relay = new();
    private int _place = -1;
    private bool _isUnderWay;
    private long _begunAt;
    private double _length;
    private int _firstSize;

    [Parameter("The swarm mutation that acts in each iteration of the phase.")]
    public ISwarmMutation Search { get; set; } = new CmaEs();

    [Parameter("The phase lasts for per-dimension × D + per-square-dimension × D² evaluations.", Min = 0, Max = 1e12)]
    public double PerDimension { get; set; } = 1000;

    [Parameter("Further evaluations, for each dimension squared.", Min = 0, Max = 1e12)]
    public double PerSquareDimension { get; set; }

    [Parameter("The most that the phase may take, as a share of the evaluations that are left when it begins.", Min = 0, Max = 1)]
    public double Share { get; set; } = 1;

    [Parameter("Sizes the swarm, so that the phase has effort × D evaluations for each particle. Without it there is one.", Min = 0.01)]
    public double? Effort { get; set; }

    [Parameter("The size that the swarm shrinks to, in a straight line over the phase. Without it the size stays.", Min = 1, Max = 1000)]
    public int? FinalSize { get; set; }

    [Parameter("Whether the best point of the earlier phases joins the new swarm.")]
    public bool KeepBest { get; set; } = true;

    /// <inheritdoc/>
    public bool UsesBatches => Search.UsesBatches;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        if (Search is Phase)
        {
            throw new SettingException("The search of a phase cannot be a phase. List the phases one after another under 'mutation'.");
        }

        if (_place < 0)
        {
            _relay = swarm.Shared<PhaseRelay>();
            _place = _relay.Join();
        }
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        if (_relay.Turn != _place)
        {
            return;
        }

        Swarm swarm = control.Swarm;
        swarm.Record("phase", _place + 1);
        _relay.Best.Note(swarm);
        if (!_isUnderWay)
        {
            Begin(control);
            return;
        }

        long before = swarm.Evaluations;
        Search.Mutate(control);
        _relay.Best.Note(swarm);
        double progress = (swarm.Evaluations - _begunAt) / _length;
        if (progress >= 1 || swarm.Evaluations == before || _relay.Best.HasConverged(swarm))
        {
            _isUnderWay = false;
            _relay.PassOn();
        }
        else if (FinalSize is { } finalSize)
        {
            Shrinking.Shrink(control, _firstSize, finalSize, progress);
        }
    }

    private void Begin(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        double dimension = swarm.Dimension;
        _begunAt = swarm.Evaluations;
        _length = _relay.Stretch * dimension * (PerDimension + (PerSquareDimension * dimension));
        if (swarm.EvaluationBudget is { } budget)
        {
            _length = Math.Min(_length, Share * (budget - _begunAt));
        }

        if (_length == 0 || Share == 0)
        {
            _relay.PassOn();
            return;
        }

        double size = Effort is { } effort ? _length / (effort * dimension) : 1;
        double largest = Math.Min(MostParticles, MostCoordinates / dimension);
        _firstSize = (int)Math.Min(Math.Max(size, FinalSize ?? 1), largest);
        _isUnderWay = true;
        control.Restart(_firstSize);
        if (KeepBest)
        {
            _relay.Best.ReplaceWorst(control);
        }
    }
}
