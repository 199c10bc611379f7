using System.Runtime.CompilerServices;

namespace PsoPlug.Engine.Running;

/// <summary>What a search, initialiser or swarm mutation may do to a run.</summary>
/// <param name="run">The run.</param>
/// <param name="owner">The component that gets this control.</param>
/// <param name="random">Its stream.</param>
/// <param name="placed">For an initialiser, receives which particles it has placed; else null.</param>
internal sealed class RunControl(SwarmRun run, IComponent owner, RandomSource random, bool[]? placed = null)
    : SwarmControl(run.Swarm, random)
{
    // Ends a component's loop on CanEvaluate whose points all lie outside a box that is not evaluated.
    private const int MaxRefusedInARow = 1_000_000;

    private readonly Evaluator _evaluator = run.Evaluator;
    private readonly Confinement _confinement = run.Confinement;
    private readonly PointBatch _batch = new(run.Swarm);
    private bool _hasRemoved;
    private int _evaluatedButNotKept;
    private int _refusedInARow;

    public bool IsOfSearch { get; init; }

    public override bool CanEvaluate => _evaluator.CanEvaluate;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Fitness Evaluate(Span<double> point)
    {
        if (!Admit(point) || !CanEvaluate)
        {
            return Fitness.Worst;
        }

        CountTried(1);
        return _evaluator.Evaluate(point);
    }

    public override int EvaluateAll(ReadOnlySpan<double[]> points, Span<Fitness> fitnesses)
    {
        if (fitnesses.Length < points.Length)
        {
            throw new ArgumentException($"There are {points.Length} points, but room for {fitnesses.Length} fitnesses.", nameof(fitnesses));
        }

        _batch.Reset(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            fitnesses[i] = Fitness.Worst;
            if (Admit(points[i]))
            {
                _batch.AddTrial(points[i], label: i);
            }
        }

        if (!CanEvaluate)
        {
            return 0;
        }

        int evaluated = _evaluator.EvaluateAll(_batch);
        CountTried(evaluated);
        for (int i = 0; i < evaluated; i++)
        {
            fitnesses[_batch.Label(i)] = _batch.Fitnesses[i];
        }

        return evaluated < _batch.Count ? _batch.Label(evaluated) : points.Length;
    }

    public override void Place(int particle, ReadOnlySpan<double> point, Fitness fitness)
    {
        CheckLength(point);
        point.CopyTo(Position(particle));
        if (placed is not null)
        {
            placed[particle] = true;
            Swarm.SetBest(particle, point, fitness);
        }

        CountKept(fitness.IsBetterThan(IsOfSearch ? Swarm.BestFitness(particle) : Swarm.Fitness(particle)));
        Swarm.Settle(particle, fitness);
    }

    public override void SetBest(int particle, ReadOnlySpan<double> point, Fitness fitness)
    {
        CheckLength(point);
        CountKept(fitness.IsBetterThan(Swarm.BestFitness(particle)));
        Swarm.SetBest(particle, point, fitness);
    }

    public override void Remove(int particle)
    {
        RefuseInitialiser();
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)particle, (uint)Swarm.Size, nameof(particle));
        if (Swarm.Size == 1)
        {
            throw new InvalidOperationException("The last particle of a swarm cannot be removed.");
        }

        run.Remove(particle);
        _hasRemoved = true;
    }

    public override void Restart(int size)
    {
        RefuseInitialiser();
        run.Restart(size, owner);
        _hasRemoved = false;
    }

    public override void Fly()
    {
        if (!IsOfSearch || owner is not ISearch { UsesSwarm: true })
        {
            throw new InvalidOperationException(
                "Only a search can fly the swarm, and it must say so: add 'public bool UsesSwarm => true;'."
            );
        }

        Finish();
        run.FlyForSearch();
    }

    public override void Iterate(ISearch search)
    {
        RefuseInitialiser();
        if (search.UsesSwarm && owner is not ISearch { UsesSwarm: true })
        {
            throw new InvalidOperationException(
                "Its inner search flies the swarm, so it must say so too: add 'public bool UsesSwarm => true;'."
            );
        }

        Finish();
        run.Searches.Iterate(search);
    }

    /// <summary>Called when the owner returns.</summary>
    public void Finish()
    {
        _evaluatedButNotKept = 0;
        _refusedInARow = 0;
        if (_hasRemoved)
        {
            _hasRemoved = false;
            run.FinishResizing(owner);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Admit(Span<double> point)
    {
        CheckLength(point);
        if (_confinement.AdmitTrial(point, Math.Min(Swarm.Leader, Swarm.Size - 1)))
        {
            _refusedInARow = 0;
            return true;
        }

        _refusedInARow++;
        if (_refusedInARow >= MaxRefusedInARow && CanEvaluate)
        {
            _evaluator.Stop(StopReason.Idle);
        }

        return false;
    }

    private void CountTried(int points)
    {
        if (placed is null)
        {
            run.Tally.CountTried(points);
            _evaluatedButNotKept += points;
        }
    }

    private void CountKept(bool helped)
    {
        if (_evaluatedButNotKept > 0)
        {
            _evaluatedButNotKept--;
            run.Tally.CountAccepted(helped);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckLength(ReadOnlySpan<double> point)
    {
        if (point.Length != Swarm.Dimension)
        {
            ThrowWrongLength(point);
        }
    }

    private void ThrowWrongLength(ReadOnlySpan<double> point) =>
        throw new ArgumentException($"The point has {point.Length} coordinates, but the problem has {Swarm.Dimension}.", nameof(point));

    private void RefuseInitialiser()
    {
        if (placed is not null)
        {
            throw new InvalidOperationException("An initialiser cannot restart or resize the swarm.");
        }
    }
}
