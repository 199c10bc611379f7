namespace PsoPlug.Mutations;

/// <summary>The selection of evolutionary programming, as FPSO uses it.</summary>
[Component(
    "tournament",
    "The particles before and after their moves each meet random opponents, and the half with most wins goes on. It costs "
        + "no evaluation.",
    Citation = "Li, Liu, Zhou, Kang and Wang 2007, A fast particle swarm optimization algorithm with Cauchy mutation and natural "
        + "selection strategy",
    Inferred = "Not checked against the paper. A draw counts as a win, and equal scores go to the moved particle. Personal bests stay "
        + "where they are: if both forms of a particle go on, the earlier takes the place of one that lost both."
)]
public sealed class Tournament : ISwarmMutation
{
    private Parents _parents = new(0, 0);

    // Entrant i is particle i after its move, and entrant size + i the same before it.
    private long[] _scores = [];
    private bool[] _survives = [];

    [Parameter("The number of opponents that each entrant meets, q.", Min = 1, Max = 100_000)]
    public int Opponents { get; set; } = 10;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _parents = new Parents(swarm.Size, swarm.Dimension);
        _scores = new long[2 * swarm.Size];
        _survives = new bool[2 * swarm.Size];
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random) => _parents.Remember(swarm);

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        if (!_parents.AreKnown)
        {
            return;
        }

        ChooseSurvivors(control.Swarm, control.Random);
        int size = control.Swarm.Size;
        int vacant = 0;
        for (int parent = 0; parent < size; parent++)
        {
            if (!_survives[size + parent])
            {
                continue;
            }

            int place = parent;
            if (_survives[parent])
            {
                while (_survives[vacant] || _survives[size + vacant])
                {
                    vacant++;
                }

                place = vacant;
                vacant++;
            }

            _parents.Velocity(parent).CopyTo(control.Velocity(place));
            control.Place(place, _parents.Position(parent), _parents.Fitness(parent));
        }
    }

    private void ChooseSurvivors(Swarm swarm, RandomSource random)
    {
        int entrants = _scores.Length;
        for (int entrant = 0; entrant < entrants; entrant++)
        {
            Fitness fitness = FitnessOf(entrant, swarm);
            long losses = 0;
            for (int bout = 0; bout < Opponents; bout++)
            {
                losses += FitnessOf(random.Below(entrants), swarm).IsBetterThan(fitness) ? 1 : 0;
            }

            // No two scores are equal, so the order does not depend on the sorting method.
            _scores[entrant] = (losses * entrants) + entrant;
        }

        Array.Sort(_scores);
        for (int rank = 0; rank < entrants; rank++)
        {
            _survives[_scores[rank] % entrants] = rank < swarm.Size;
        }
    }

    private Fitness FitnessOf(int entrant, Swarm swarm) =>
        entrant < swarm.Size ? swarm.Fitness(entrant) : _parents.Fitness(entrant - swarm.Size);
}
