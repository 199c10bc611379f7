namespace PsoPlug.Engine.Running;

/// <summary>The "what" of a mutation: which particles its target names now.</summary>
internal sealed class TargetSelector(Mutation mutation, Swarm swarm, RandomSource random)
{
    private const double DefaultMargin = 0.02;

    private int[] _order = [];
    private bool[] _included = [];
    private long[] _streaks = [];
    private WorstTournament? _worst;
    private int _count;

    public ReadOnlySpan<int> Selected => _order.AsSpan(0, _count);

    public void Start()
    {
        _order = Indices.Below(swarm.Size);
        _worst = mutation.Target == MutationTarget.Worst ? new WorstTournament(swarm, _order) : null;
        _included = new bool[swarm.Size];
        _streaks = new long[mutation.Streak is null ? 0 : swarm.Size];
        _count = mutation.TargetsAll ? swarm.Size : 0;
        Array.Fill(_included, mutation.TargetsAll);
        if (mutation.OneIn is int stride)
        {
            Mark(false);
            _order = Array.FindAll(_order, particle =>
                particle >= mutation.FirstParticle && (particle - mutation.FirstParticle) % stride == 0
            );
            _count = _order.Length;
            Mark(true);
        }
    }

    public bool Includes(int particle) => _included[particle];

    /// <summary>Selects by the swarm as it is now.</summary>
    public void Select()
    {
        _worst?.Rebuild();
        SelectAgain();
    }

    public void FitnessChanged(int particle) => _worst?.FitnessChanged(particle);

    /// <summary>Selects in the same iteration once more. <see cref="FitnessChanged"/> must have heard of each change since.</summary>
    public void SelectAgain()
    {
        if (mutation.TargetsAll)
        {
            return;
        }

        Mark(false);
        switch (mutation.Target)
        {
            case MutationTarget.GlobalBest:
                // A leader from an archive is no particle, so its trial is made in the name of one.
                _order[0] = swarm.Leader < swarm.Size ? swarm.Leader : random.Below(swarm.Size);
                _count = 1;
                break;
            case MutationTarget.Worst or MutationTarget.Random:
                SelectFew();
                break;
            default:
                SelectClass();
                break;
        }

        Mark(true);
    }

    private void Mark(bool included)
    {
        foreach (int particle in Selected)
        {
            _included[particle] = included;
        }
    }

    private void SelectFew()
    {
        _count = Math.Min(mutation.Count ?? 1, swarm.Size);
        for (int place = 0; place < _count; place++)
        {
            if (_worst is not null)
            {
                _worst.MoveWorstTo(place);
            }
            else
            {
                int drawn = place + random.Below(swarm.Size - place);
                (_order[place], _order[drawn]) = (_order[drawn], _order[place]);
            }
        }
    }

    /// <summary>The classes of PSO-TPME.</summary>
    private void SelectClass()
    {
        double mean = MeanValue();
        double margin = (mutation.Margin ?? DefaultMargin) * Math.Abs(mean);
        _count = 0;
        for (int particle = 0; particle < swarm.Size; particle++)
        {
            bool taken = Classify(swarm.Fitness(particle), mean, margin) == mutation.Target;
            if (mutation.Streak is { } streak)
            {
                _streaks[particle] = taken ? _streaks[particle] + 1 : 0;
                taken = _streaks[particle] >= streak;
            }

            if (taken)
            {
                _order[_count] = particle;
                _count++;
            }
        }
    }

    /// <summary>Of the finite feasible values; NaN if there are none, which makes every particle bad.</summary>
    private double MeanValue()
    {
        double sum = 0;
        int counted = 0;
        for (int particle = 0; particle < swarm.Size; particle++)
        {
            Fitness fitness = swarm.Fitness(particle);
            if (fitness.IsFeasible && double.IsFinite(fitness.Value))
            {
                sum += fitness.Value;
                counted++;
            }
        }

        return sum / counted;
    }

    private static MutationTarget Classify(Fitness fitness, double mean, double margin)
    {
        if (fitness.IsFeasible && fitness.Value <= mean + margin)
        {
            return fitness.Value < mean - margin ? MutationTarget.Good : MutationTarget.Fair;
        }

        return MutationTarget.Bad;
    }
}
