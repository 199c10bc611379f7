using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>Differential mutation and crossover that learn their own settings.</summary>
[Component(
    "adaptive-differential",
    "x + F·(e − x) + F·(a − b) in a share CR of the coordinates, with e a leading personal best, a and b any two, and F and CR drawn "
        + "near values that have helped. Meant for target personal-best.",
    Citation = "Tanabe and Fukunaga 2013, Success-history based parameter adaptation for differential evolution",
    Inferred = "There is no archive. Successes are weighted by the length of their step, not their gain, so that only ranks matter. "
        + "The memory has 6 places, the leading share is fixed, and a or b may be the target itself."
)]
public sealed class AdaptiveDifferential : IVectorMutation
{
    private const int Memories = 6;

    private readonly (double F, double CR)[] _memory = new (double, double)[Memories];
    private (double F, double CR, double Length)[] _tried = [];
    private SuccessSums _successes;
    private Ranking _ranking = new(0);
    private int[] _order = [];
    private int _oldest;
    private int _restarts = -1;

    [Parameter("The share of the swarm from which e is drawn; at least two particles.", Min = 0, Max = 1)]
    public double Elite { get; set; } = 0.2;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _tried = new (double, double, double)[swarm.Size];
        _ranking = new Ranking(swarm.Size);
        _order = [.. Enumerable.Range(0, swarm.Size)];

        // What was learnt outlasts a change of size, but not a restart.
        if (_restarts != swarm.Restarts)
        {
            _restarts = swarm.Restarts;
            _successes = default;
            Array.Fill(_memory, (0.5, 0.5));
        }
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        if (_successes.Any)
        {
            _memory[_oldest] = (_successes.LehmerF, _successes.MeanCR);
            _oldest = (_oldest + 1) % Memories;
            _successes = default;
        }

        for (int i = 0; i < swarm.Size; i++)
        {
            _ranking.Fitnesses[i] = swarm.BestFitness(i);
        }

        _ranking.Sort(swarm.Size).CopyTo(_order);
    }

    /// <inheritdoc/>
    public void Mutate(Span<double> x, PointContext context)
    {
        Swarm swarm = context.Swarm;
        RandomSource random = context.Random;
        (double meanF, double meanCR) = _memory[random.Below(Memories)];
        double f = SuccessHistory.DrawF(meanF, random);
        double cr = SuccessHistory.DrawCR(meanCR, random);
        int leading = Math.Min(Math.Max(2, (int)(Elite * swarm.Size)), swarm.Size);
        int first = random.Below(swarm.Size);
        int second = (first + 1 + random.Below(Math.Max(swarm.Size - 1, 1))) % swarm.Size;
        ReadOnlySpan<double> e = swarm.Best(_order[random.Below(leading)]);
        ReadOnlySpan<double> a = swarm.Best(first);
        ReadOnlySpan<double> b = swarm.Best(second);
        int certain = random.Below(x.Length);
        ReadOnlySpan<double> coins = random.Uniforms(x.Length);
        ReadOnlySpan<double> lower = context.Lower;
        ReadOnlySpan<double> upper = context.Upper;
        double squares = 0;
        for (int d = 0; d < x.Length; d++)
        {
            if ((coins[d] < cr || d == certain) && upper[d] > lower[d])
            {
                double next = Crossover.HalfWayToWall(x[d], x[d] + (f * (e[d] - x[d] + (a[d] - b[d]))), lower[d], upper[d]);
                double share = (next - x[d]) / (upper[d] - lower[d]);
                squares += share * share;
                x[d] = next;
            }
        }

        _tried[context.Particle] = (f, cr, Math.Sqrt(squares));
    }

    /// <inheritdoc/>
    public void Observe(int particle, bool helped)
    {
        (double f, double cr, double weight) = _tried[particle];
        if (helped && double.IsFinite(weight))
        {
            _successes.Add(weight, f, cr);
        }
    }
}
