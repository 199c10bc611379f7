using System.Runtime.CompilerServices;
using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>The non-dominated sorting genetic algorithm.</summary>
[Component(
    "nsga-ii",
    "For several objectives: tournaments, simulated binary crossover and polynomial mutation make as many children as there are members, "
        + "and the best of both go on, by their layer of dominance and then by crowding distance.",
    Citation = "Deb, Pratap, Agarwal and Meyarivan 2002, A fast and elitist multiobjective genetic algorithm: NSGA-II",
    Inferred = "As in jMetal, the children swap the coordinates that are not crossed."
)]
public sealed class Nsga2 : ISearch
{
    private readonly TrialBatch _children = new();
    private Layers _layers = new(0, 0);
    private SimulatedBinary _crossover = new(0);
    private Fitness[] _pool = [];
    private (int Layer, double Crowding)[] _standings = [];
    private bool _isRanked;

    [Parameter("The chance that a pair of parents is crossed.", Min = 0, Max = 1)]
    public double Crossover { get; set; } = 0.9;

    [Parameter("The distribution index of the crossover. With a larger one, children are nearer to their parents.", Min = 0, Max = 1000)]
    public int CrossoverIndex { get; set; } = 20;

    [Parameter("The distribution index of the mutation.", Min = 0)]
    public double MutationIndex { get; set; } = 20;

    [Parameter("The mutated coordinates of a child, on average.", Min = 0)]
    public double MutatedCoordinates { get; set; } = 1;

    /// <inheritdoc/>
    public bool UsesDominance => true;

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public bool UsesBoundary => false;

    /// <inheritdoc/>
    public int FewestMembers => 2;

    /// <inheritdoc/>
    public int Members(int dimension) => 100;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _children.Reserve(swarm.Size + 1, swarm.Dimension);
        _layers = new Layers(2 * swarm.Size, swarm.ObjectiveCount);
        _crossover = new SimulatedBinary(swarm.Dimension);
        _pool = new Fitness[2 * swarm.Size];
        _standings = new (int, double)[swarm.Size];
        _isRanked = false;
    }

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        if (!_isRanked)
        {
            Survive(control, children: 0);
            _isRanked = true;
        }

        for (int child = 0; child < swarm.Size; child += 2)
        {
            Breed(swarm, _children[child], _children[child + 1], control.Random);
        }

        Survive(control, _children.Evaluate(control, swarm.Size));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Breed(Swarm swarm, Span<double> first, Span<double> second, RandomSource random)
    {
        swarm.Best(HoldTournament(random)).CopyTo(first);
        swarm.Best(HoldTournament(random)).CopyTo(second);
        if (random.Uniform() < Crossover)
        {
            _crossover.Cross(first, second, swarm, CrossoverIndex, random);
        }

        Mutate(first, swarm, random);
        Mutate(second, swarm, random);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HoldTournament(RandomSource random)
    {
        int first = random.Below(_standings.Length);
        int second = (first + 1 + random.Below(_standings.Length - 1)) % _standings.Length;
        if (_standings[first].Layer != _standings[second].Layer)
        {
            return _standings[first].Layer < _standings[second].Layer ? first : second;
        }

        return _standings[first].Crowding >= _standings[second].Crowding ? first : second;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mutate(Span<double> child, Swarm swarm, RandomSource random)
    {
        double chance = MutatedCoordinates / child.Length;
        ReadOnlySpan<double> draws = random.Uniforms(child.Length);
        for (int d = 0; d < child.Length; d++)
        {
            if (draws[d] < chance)
            {
                // A draw that is below the chance is uniform there.
                child[d] = BoundedPolynomial.Mutate(
                    child[d],
                    swarm.Lower[d],
                    swarm.Upper[d],
                    MutationIndex,
                    draws[d] / Math.Min(chance, 1)
                );
            }
        }
    }

    /// <summary>Members that go on keep their places, and children take those of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Survive(SwarmControl control, int children)
    {
        Swarm swarm = control.Swarm;
        int size = swarm.Size;
        for (int i = 0; i < size; i++)
        {
            _pool[i] = swarm.BestFitness(i);
        }

        _children.Fitnesses[..children].CopyTo(_pool.AsSpan(size));
        _layers.Select(_pool.AsSpan(0, size + children), size, swarm);
        int next = size;
        for (int place = 0; place < size; place++)
        {
            int survivor = place;
            if (!_layers.IsSelected(place))
            {
                while (!_layers.IsSelected(next))
                {
                    next++;
                }

                survivor = next;
                next++;
                _children[survivor - size].CopyTo(control.Position(place));
                control.SetBest(place, _children[survivor - size], _pool[survivor]);
            }

            _standings[place] = _layers.StandingOf(survivor);
        }
    }
}
