using System.Runtime.CompilerServices;
using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>A generation of SHADE, on the personal bests.</summary>
[Component(
    "shade",
    "Each personal best x meets a trial that takes x + F·(e − x) + F·(a − b) in a share CR of its coordinates, with e a leading "
        + "personal best, a any, b any or a beaten one, and F and CR drawn near values that have helped. A particle moves to a trial "
        + "that is no worse.",
    Citation = "Tanabe and Fukunaga 2014, Improving the search performance of SHADE using linear population size reduction",
    Inferred = "It follows the authors' corrected C++ code, version 1.0.1. The paper has memory 6 and archive 2.6, and keeps a CR that "
        + "has fallen to 0 there for good. A step that would cross a wall goes half-way to it, whatever the boundary handler. A success "
        + "from an infeasible parent has weight 1."
)]
public sealed class Shade : ISearch
{
    private readonly TrialBatch _trials = new();
    private (double F, double CR)[] _settings = [];
    private SuccessHistory _history = new(0);
    private Archive _beaten = new(0, 0);
    private Ranking _ranking = new(0);
    private int _restarts = -1;
    private int _firstSize;

    [Parameter("The share p of the swarm from which e is drawn; at least two particles.", Min = 0, Max = 1)]
    public double Elite { get; set; } = 0.11;

    [Parameter("How many beaten personal bests are kept, for each particle.", Min = 0, Max = 10, Constant = true)]
    public double Archive { get; set; } = 1.4;

    [Parameter("The number H of generations whose successful F and CR are remembered.", Min = 1, Max = 100_000, Constant = true)]
    public int Memory { get; set; } = 5;

    [Parameter("The size that the population shrinks to, in a straight line over the budget. Without it the size stays.", Min = 4)]
    public int? FinalSize { get; set; }

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public bool UsesBoundary => false;

    /// <inheritdoc/>
    public int FewestMembers => 4;

    /// <inheritdoc/>
    public int Members(int dimension) => 18 * dimension;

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

        if (_restarts != swarm.Restarts)
        {
            Begin(swarm);
        }

        _beaten.Limit(Share(Archive, swarm), control.Random);
        ReadOnlySpan<int> elite = Selection.Rank(swarm, _ranking)[..Math.Min(Math.Max(2, Share(Elite, swarm)), swarm.Size)];
        for (int i = 0; i < swarm.Size; i++)
        {
            Breed(i, elite, swarm, control.Random);
        }

        int evaluated = _trials.Evaluate(control, swarm.Size);
        _history.Learn(Selection.KeepSuccesses(control, _trials, evaluated, _settings, _beaten));
    }

    private static int Share(double share, Swarm swarm) => (int)Math.Round(share * swarm.Size, MidpointRounding.AwayFromZero);

    private void Begin(Swarm swarm)
    {
        _restarts = swarm.Restarts;
        _trials.Reserve(swarm.Size, swarm.Dimension);
        _settings = new (double, double)[swarm.Size];
        _history = new SuccessHistory(Memory);
        _beaten = new Archive(Share(Archive, swarm), swarm.Dimension);
        _ranking = new Ranking(swarm.Size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Breed(int particle, ReadOnlySpan<int> elite, Swarm swarm, RandomSource random)
    {
        (double f, double cr) = _history.Draw(random);
        _settings[particle] = (f, cr);
        int first = Selection.Other(random, swarm.Size, particle);
        int second = Selection.Other(random, swarm.Size + _beaten.Count, particle, first);
        ReadOnlySpan<double> x = swarm.Best(particle);
        ReadOnlySpan<double> e = swarm.Best(elite[random.Below(elite.Length)]);
        ReadOnlySpan<double> a = swarm.Best(first);
        ReadOnlySpan<double> b = second < swarm.Size ? swarm.Best(second) : _beaten[second - swarm.Size];
        Span<double> trial = _trials[particle];
        trial.Set(x + (f * (e - x + (a - b))));
        Crossover.Binomial(trial, x, cr, random);
        Crossover.HalfWayToWalls(trial, x, swarm);
    }
}
