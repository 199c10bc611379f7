using System.Runtime.CompilerServices;

namespace PsoPlug.Engine.Running;

/// <summary>What became of a move.</summary>
/// <param name="MutatedBy">The bits of the mutations that changed it.</param>
/// <param name="IsAdmitted">False if it ended outside a box that is not evaluated.</param>
internal readonly record struct Move(ulong MutatedBy, bool IsAdmitted);

/// <summary>A particle's step: neighbourhood, velocity, move, mutation, boundary.</summary>
internal sealed class Mover(SwarmRun run, Algorithm algorithm, RandomSource random, MutationStep[] steps)
{
    // Delegates, as an interface call slows down once a study has several implementations.
    private readonly Func<int, ReadOnlySpan<int>> _neighbours = algorithm.Topology.Neighbours;
    private readonly ParetoKeeper? _pareto = run.Pareto;
    private readonly VelocityUpdate _update = algorithm.Velocity.Update;
    private readonly ITransfer? _transfer = algorithm.Transfer;
    private readonly bool _hasOwnOrder = algorithm.Comparison is not null || run.Pareto is not null;
    private readonly Swarm _swarm = run.Swarm;
    private readonly Confinement _confinement = run.Confinement;
    private readonly Evaluator _evaluator = run.Evaluator;
    private readonly SpeedLimiter _limiter = run.Limiter;
    private readonly bool _isLimited = run.Limiter.IsActive;
    private readonly double[] _lower = run.Landscape.Space.Box.Lower;
    private readonly double[] _upper = run.Landscape.Space.Box.Upper;
    private readonly MutationStep[] _ofVelocity = Array.FindAll(steps, step =>
        step is { Stage: MutationStage.WithMove, TargetsVelocity: true }
    );
    private readonly MutationStep[] _insteadOfMove = Array.FindAll(steps, step => step.Stage == MutationStage.InsteadOfMove);
    private readonly MutationStep[] _afterMove = Array.FindAll(steps, step =>
        step is { Stage: MutationStage.WithMove, TargetsVelocity: false }
    );

    private delegate void VelocityUpdate(in Particle particle);

    public RandomSource? TransferRandom { get; init; }

    /// <summary>Whether <see cref="StepPlainly"/> does all that a particle without mutations needs.</summary>
    public bool HasPlainSteps => _transfer is null && !_hasOwnOrder;

    /// <summary>
    /// The hot loop: moves, evaluates and settles particles that no mutation touches, from <paramref name="first"/> up to
    /// <paramref name="end"/> or the end of the budget.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public void StepPlainly(int first, int end)
    {
        Swarm swarm = _swarm;
        Evaluator evaluator = _evaluator;
        var particle = new Particle(swarm, random);
        for (int index = first; index < end && evaluator.CanEvaluate; index++)
        {
            ReadOnlySpan<int> neighbours = _neighbours(index);
            particle.Become(index, Guide(swarm, index, neighbours), neighbours);
            _update(particle);
            if (!evaluator.CanEvaluate)
            {
                // The rule has spent the rest of the budget.
                return;
            }

            if (_isLimited)
            {
                _limiter.Limit(particle.Velocity);
            }

            bool isInside = Kernels.Move(particle.WritablePosition, particle.Velocity, _lower, _upper);
            if (isInside || _confinement.AdmitOutsider(particle.WritablePosition, particle.Velocity, index))
            {
                swarm.SettleByDeb(index, evaluator.Evaluate(particle.Position));
            }
            else
            {
                swarm.Fitnesses[index] = Fitness.Worst;
            }
        }
    }

    /// <summary>The whole step up to the evaluation, with its mutations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Move Move(int particle)
    {
        ReadOnlySpan<int> neighbours = _neighbours(particle);
        int guide = _hasOwnOrder ? GuideInOwnOrder(particle, neighbours) : Guide(_swarm, particle, neighbours);
        _update(new Particle(_swarm, random, particle, guide, neighbours));

        Span<double> position = _swarm.WritablePosition(particle);
        Span<double> velocity = _swarm.WritableVelocity(particle);
        ulong ofVelocity = Mutate(_ofVelocity, velocity, particle);
        if (_isLimited)
        {
            _limiter.Limit(velocity);
        }

        ulong ofPosition = Mutate(_insteadOfMove, position, particle);
        bool movedInside = false;
        if (ofPosition == 0)
        {
            movedInside = _transfer is null ? Kernels.Move(position, velocity, _lower, _upper) : Transfer(_transfer, position, velocity);
        }

        ofPosition |= Mutate(_afterMove, position, particle);
        bool isAdmitted = true;
        if (ofPosition != 0)
        {
            isAdmitted = _confinement.Admit(position, velocity, particle);
        }
        else if (!movedInside)
        {
            isAdmitted = _confinement.AdmitOutsider(position, velocity, particle);
        }

        return new Move(ofVelocity | ofPosition, isAdmitted);
    }

    private bool Transfer(ITransfer transfer, Span<double> position, ReadOnlySpan<double> velocity)
    {
        for (int d = 0; d < position.Length; d++)
        {
            position[d] = transfer.NextBit(position[d] > 0.5, velocity[d], TransferRandom!) ? 1 : 0;
        }

        return true;
    }

    private int GuideInOwnOrder(int particle, ReadOnlySpan<int> neighbours)
    {
        _pareto?.ChooseLeader(particle);
        if (_pareto is not null || neighbours.Length == _swarm.Size)
        {
            return _swarm.Leader;
        }

        int guide = neighbours.IsEmpty ? particle : neighbours[0];
        for (int i = 1; i < neighbours.Length; i++)
        {
            guide = _swarm.BestFitness(neighbours[i]).IsBetterThan(_swarm.BestFitness(guide)) ? neighbours[i] : guide;
        }

        return guide;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Guide(Swarm swarm, int particle, ReadOnlySpan<int> neighbours)
    {
        if (neighbours.Length == swarm.Size)
        {
            return swarm.Leader;
        }

        return neighbours.IsEmpty ? particle : Kernels.Fittest(neighbours, swarm.BestFitnesses);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mutate(MutationStep[] steps, Span<double> vector, int particle)
    {
        ulong mutatedBy = 0;
        foreach (MutationStep step in steps)
        {
            if (step.Picks(particle))
            {
                step.Apply(vector, particle);
                mutatedBy |= step.Bit;
            }
        }

        return mutatedBy;
    }
}
