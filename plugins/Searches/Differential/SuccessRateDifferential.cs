using System.Runtime.CompilerServices;
using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>A generation of L-SRTDE. The personal bests are its population of the best points so far.</summary>
[Component(
    "srtde",
    "Trials x + F·(e − x) + F·(a − b) in a share CR of the coordinates, with x and a recent successes, e a leading personal best and "
        + "b any. F and the number of leaders follow the last generation's success rate. Trials no worse than x displace the worst "
        + "personal bests. Meant for a large, shrinking swarm.",
    Citation = "Stanovov and Semenkin 2024, Success rate-based adaptive differential evolution L-SRTDE for CEC 2024 competition",
    Inferred = "Built from the authors' code. There a success takes effect at once; here after the generation, so that its trials can "
        + "be evaluated together. A coordinate beyond a wall is drawn again, whatever the boundary handler."
)]
public sealed class SuccessRateDifferential : ISearch
{
    private const double RankPressure = 3;

    private static readonly double RankSpan = 1 - PortableMath.Exp(-RankPressure);

    private readonly TrialBatch _trials = new();
    private readonly double[] _crossoverRates = new double[5];
    private (Fitness Parent, double Crossed)[] _origins = [];
    private int[] _successes = [];
    private Ranking _bests = new(0);
    private Ranking _successRanking = new(0);
    private RecentSuccesses? _recent;
    private double _successRate;
    private int _oldestRate;
    private int _restarts = -1;
    private int _firstSize;

    [Parameter("The CR with which a swarm starts.", Min = 0, Max = 1)]
    public double CrossoverRate { get; set; } = 1;

    [Parameter("The size that the population shrinks to, in a straight line over the budget. Without it the size stays.", Min = 4)]
    public int? FinalSize { get; set; }

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public bool UsesBoundary => false;

    /// <inheritdoc/>
    public int FewestMembers => 4;

    /// <inheritdoc/>
    public int Members(int dimension) => 20 * dimension;

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Mutate(SwarmControl control) => Iterate(control);

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        if (FinalSize is { } finalSize)
        {
            _firstSize = Math.Max(_firstSize, swarm.Size);
            Shrinking.Shrink(control, _firstSize, finalSize, swarm.Progress);
        }

        if (_recent is null || _restarts != swarm.Restarts)
        {
            _recent = Begin(swarm);
        }

        _recent.ShrinkTo(swarm.Size);
        ReadOnlySpan<int> bestFirst = Selection.Rank(swarm, _bests);
        Breed(_recent, bestFirst, swarm, control.Random);
        int evaluated = _trials.Evaluate(control, swarm.Size);
        int successes = NoteSuccesses(_recent, evaluated);
        _successRate = (double)successes / swarm.Size;
        DisplaceWorst(successes, bestFirst, control);
    }

    private static void RedrawOutside(Span<double> trial, Swarm swarm, RandomSource random)
    {
        if (BoxGeometry.Holds(swarm, trial))
        {
            return;
        }

        for (int d = 0; d < trial.Length; d++)
        {
            if (trial[d] < swarm.Lower[d] || trial[d] > swarm.Upper[d])
            {
                trial[d] = random.Uniform(swarm.Lower[d], swarm.Upper[d]);
            }
        }
    }

    /// <summary>A rank r with a chance in proportion to exp(−3·r / size).</summary>
    private static int DrawRank(int size, RandomSource random) =>
        Math.Min(size - 1, (int)(-PortableMath.Log(1 - (RankSpan * random.Uniform())) / RankPressure * size));

    private RecentSuccesses Begin(Swarm swarm)
    {
        _restarts = swarm.Restarts;
        _trials.Reserve(swarm.Size, swarm.Dimension);
        _origins = new (Fitness, double)[swarm.Size];
        _successes = new int[swarm.Size];
        _bests = new Ranking(swarm.Size);
        _successRanking = new Ranking(swarm.Size);
        _successRate = 0.5;
        Array.Fill(_crossoverRates, CrossoverRate);
        return new RecentSuccesses(swarm, Selection.Rank(swarm, _bests));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Breed(RecentSuccesses recent, ReadOnlySpan<int> bestFirst, Swarm swarm, RandomSource random)
    {
        int size = swarm.Size;
        double tanh = 1 - (2 / (PortableMath.Exp(2 * 5 * _successRate) + 1));
        double meanF = 0.4 + (0.25 * tanh);
        int leaders = Math.Min(size, Math.Max(2, (int)(0.7 * size * PortableMath.Exp(-7 * _successRate))));
        ReadOnlySpan<int> recentOrder = recent.Rank();
        for (int i = 0; i < size; i++)
        {
            int parent = random.Below(size);
            int leader = bestFirst[random.Below(leaders)];
            double f = meanF + (0.02 * random.Gaussian());
            double cr = _crossoverRates[random.Below(_crossoverRates.Length)] + (0.05 * random.Gaussian());
            ReadOnlySpan<double> x = recent[parent];
            ReadOnlySpan<double> a = recent[recentOrder[DrawRank(size, random)]];
            ReadOnlySpan<double> b = swarm.Best(Selection.Other(random, size, leader));
            Span<double> trial = _trials[i];
            trial.Set(x + (f * (swarm.Best(leader) - x + (a - b))));
            int crossed = Crossover.Binomial(trial, x, cr, random);
            RedrawOutside(trial, swarm, random);
            _origins[i] = (recent.FitnessOf(parent), (double)crossed / trial.Length);
        }
    }

    /// <summary>Lists the trials that are no worse than their parents, learns CR from them, and returns their number.</summary>
    private int NoteSuccesses(RecentSuccesses recent, int evaluated)
    {
        int count = 0;
        SuccessSums sums = default;
        for (int i = 0; i < evaluated; i++)
        {
            Fitness fitness = _trials.Fitnesses[i];
            (Fitness parent, double crossed) = _origins[i];
            if (!parent.IsBetterThan(fitness))
            {
                recent.Add(_trials[i], fitness);
                sums.Add(Selection.Gain(parent, fitness), f: 1, crossed);
                _successes[count] = i;
                _successRanking.Fitnesses[count] = fitness;
                count++;
            }
        }

        if (sums.Any)
        {
            _crossoverRates[_oldestRate] = (_crossoverRates[_oldestRate] + sums.LehmerCR) / 2;
            _oldestRate = (_oldestRate + 1) % _crossoverRates.Length;
        }

        return count;
    }

    /// <summary>The best success meets the worst personal best, and so on, which leaves the best of both.</summary>
    private void DisplaceWorst(int successes, ReadOnlySpan<int> bestFirst, SwarmControl control)
    {
        ReadOnlySpan<int> order = _successRanking.Sort(successes);
        for (int rank = 0; rank < successes; rank++)
        {
            int trial = _successes[order[rank]];
            Selection.KeepIfNoWorse(control, bestFirst[^(rank + 1)], _trials[trial], _trials.Fitnesses[trial]);
        }
    }
}
