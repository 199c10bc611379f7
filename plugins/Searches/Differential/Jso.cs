using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>A generation of jSO.</summary>
[Component(
    "jso",
    "L-SHADE with a step x + k·F·(e − x) + F·(a − b), in which k grows from 0.7 to 1.2. Early on, CR is kept high and F low. The "
        + "population shrinks to 4.",
    Citation = "Brest, Maučec and Bošković 2017, Single objective real-parameter optimization: algorithm jSO",
    Inferred = "Built from Brest's code. There the memory of F starts at 0.3, the share of leading members falls from 0.25 to 0.125, "
        + "and the fifth memory always reads 0.9 but still takes its turn at updates."
)]
public sealed class Jso : ISearch
{
    private const int Memory = 5;
    private const int FinalSize = 4;

    private readonly TrialBatch _trials = new();
    private readonly (double F, double CR)[] _memory = new (double, double)[Memory];
    private (double F, double CR)[] _settings = [];
    private Archive _beaten = new(0, 0);
    private Ranking _ranking = new(0);
    private int _firstSize;
    private int _oldest;

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public bool UsesBoundary => false;

    /// <inheritdoc/>
    public int FewestMembers => FinalSize;

    /// <inheritdoc/>
    public int Members(int dimension) => Math.Max(2 * FinalSize, (int)Math.Round(25 * Math.Sqrt(dimension) * PortableMath.Log(dimension)));

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _firstSize = swarm.Size;
        _trials.Reserve(swarm.Size, swarm.Dimension);
        _settings = new (double, double)[swarm.Size];
        _beaten = new Archive(swarm.Size, swarm.Dimension);
        _ranking = new Ranking(swarm.Size);
        Array.Fill(_memory, (0.3, 0.8));
        _oldest = 0;
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        Shrinking.Shrink(control, _firstSize, FinalSize, swarm.Progress);
        _beaten.Limit(swarm.Size, control.Random);
        int leading = Math.Max(2, (int)Math.Round(0.25 * (1 - (swarm.Progress / 2)) * swarm.Size, MidpointRounding.AwayFromZero));
        ReadOnlySpan<int> elite = Selection.Rank(swarm, _ranking)[..Math.Min(leading, swarm.Size)];
        for (int i = 0; i < swarm.Size; i++)
        {
            _settings[i] = DrawSettings(swarm.Progress, control.Random);
            Breed(i, elite, swarm, control.Random);
        }

        int evaluated = _trials.Evaluate(control, swarm.Size);
        Learn(Selection.KeepSuccesses(control, _trials, evaluated, _settings, _beaten));
    }

    private (double F, double CR) DrawSettings(double t, RandomSource random)
    {
        int place = random.Below(Memory);
        (double meanF, double meanCR) = place == Memory - 1 ? (0.9, 0.9) : _memory[place];
        double cr = meanCR < 0 ? 0 : SuccessHistory.DrawCR(meanCR, random);
        double f = SuccessHistory.DrawF(meanF, random);
        double leastCR = t switch
        {
            < 0.25 => 0.7,
            < 0.5 => 0.6,
            _ => 0,
        };
        return (t < 0.6 ? Math.Min(f, 0.7) : f, Math.Max(cr, leastCR));
    }

    private void Breed(int particle, ReadOnlySpan<int> elite, Swarm swarm, RandomSource random)
    {
        (double f, double cr) = _settings[particle];
        int leader = elite[random.Below(elite.Length)];
        while (leader == particle && swarm.Progress < 0.5 && elite.Length > 1)
        {
            leader = elite[random.Below(elite.Length)];
        }

        double weight = swarm.Progress switch
        {
            < 0.2 => 0.7,
            < 0.4 => 0.8,
            _ => 1.2,
        };
        int first = Selection.Other(random, swarm.Size, particle);
        int second = Selection.Other(random, swarm.Size + _beaten.Count, particle, first);
        ReadOnlySpan<double> x = swarm.Best(particle);
        ReadOnlySpan<double> b = second < swarm.Size ? swarm.Best(second) : _beaten[second - swarm.Size];
        Span<double> trial = _trials[particle];
        trial.Set(x + (weight * f * (swarm.Best(leader) - x)) + (f * (swarm.Best(first) - b)));
        Crossover.Binomial(trial, x, cr, random);
        Crossover.HalfWayToWalls(trial, x, swarm);
    }

    /// <summary>A memory goes half-way to the new mean. If every CR was 0, that mean is −1.</summary>
    private void Learn(SuccessSums successes)
    {
        if (successes.Any)
        {
            (double f, double cr) = _memory[_oldest];
            _memory[_oldest] = ((f + successes.LehmerF) / 2, (cr + (successes.LehmerCR > 0 ? successes.LehmerCR : -1)) / 2);
            _oldest = (_oldest + 1) % Memory;
        }
    }
}
