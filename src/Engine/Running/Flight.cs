using System.Runtime.CompilerServices;

namespace PsoPlug.Engine.Running;

/// <summary>The heart of an iteration: each particle moves, is evaluated, updates the bests, and may get trial mutations.</summary>
internal sealed class Flight(Swarm swarm, Evaluator evaluator, Mover mover, MutationStep[] mutations, ParetoKeeper? pareto)
{
    private readonly MutationStep[] _perParticle = Array.FindAll(mutations, step => step.Stage != MutationStage.AfterIteration);
    private readonly MutationStep[] _afterParticle = Array.FindAll(mutations, step => step.Stage == MutationStage.AfterParticle);
    private readonly PointBatch _moved = new(swarm);
    private readonly List<(int Particle, ulong MutatedBy)> _outside = [];
    private ulong[] _mutatedBy = [];

    /// <summary>The asynchronous update: each particle knows what those before it have found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveInTurn()
    {
        int particle = 0;
        while (particle < swarm.Size && evaluator.CanEvaluate)
        {
            int plainSteps = mover.HasPlainSteps ? TakePlainSteps(particle) : 0;
            if (plainSteps > 0)
            {
                particle += plainSteps;
                continue;
            }

            if (!swarm.SitsOut(particle))
            {
                Move move = mover.Move(particle);
                Fitness fitness = move.IsAdmitted && evaluator.CanEvaluate ? evaluator.Evaluate(swarm.Position(particle)) : Fitness.Worst;
                Settle(particle, fitness, move.MutatedBy);
            }

            MutateAfterParticle(particle);
            particle++;
        }
    }

    /// <summary>The synchronous update: all move, then all are evaluated, then the bests are updated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTogether()
    {
        MoveAll();
        int evaluated = evaluator.EvaluateAll(_moved);
        for (int i = 0; i < evaluated; i++)
        {
            int particle = _moved.Label(i);
            Settle(particle, _moved.Fitnesses[i], _mutatedBy[particle]);
        }

        for (int particle = 0; particle < swarm.Size && evaluator.CanEvaluate; particle++)
        {
            MutateAfterParticle(particle);
        }
    }

    /// <summary>Updates the personal and global bests, and tells the mutations that changed the move how it did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(int particle, Fitness fitness, ulong mutatedBy)
    {
        bool improved = pareto is null ? swarm.Settle(particle, fitness) : pareto.Settle(particle, fitness);
        foreach (MutationStep step in _afterParticle)
        {
            step.FitnessChanged(particle);
        }

        while (mutatedBy != 0)
        {
            mutations[ulong.TrailingZeroCount(mutatedBy)].Report(particle, accepted: true, improved);
            mutatedBy &= mutatedBy - 1;
        }
    }

    /// <summary>Sends the next particles that move and that no mutation touches through the hot loop, and says how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakePlainSteps(int first)
    {
        int count = swarm.Size - first;
        foreach (MutationStep step in _perParticle)
        {
            count = step.CountUnmutated(count);
        }

        count = swarm.CountMoving(first, count);
        if (count > 0)
        {
            foreach (MutationStep step in _perParticle)
            {
                step.Skip(count);
            }

            mover.StepPlainly(first, first + count);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveAll()
    {
        if (_mutatedBy.Length < swarm.Size)
        {
            _mutatedBy = new ulong[swarm.Size];
        }

        _moved.Reset(swarm.Size);
        for (int particle = 0; particle < swarm.Size; particle++)
        {
            if (swarm.SitsOut(particle))
            {
                continue;
            }

            Move move = mover.Move(particle);
            if (move.IsAdmitted)
            {
                _moved.AddPosition(particle);
                _mutatedBy[particle] = move.MutatedBy;
            }
            else
            {
                _outside.Add((particle, move.MutatedBy));
            }
        }

        // Only now, so that every particle has moved by the same picture of the swarm.
        foreach ((int particle, ulong mutatedBy) in _outside)
        {
            Settle(particle, Fitness.Worst, mutatedBy);
        }

        _outside.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MutateAfterParticle(int particle)
    {
        foreach (MutationStep step in _afterParticle)
        {
            step.AfterParticle(particle);
        }
    }
}
