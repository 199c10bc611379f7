using System.Runtime.CompilerServices;

namespace PsoPlug.Engine.Running;

/// <summary>A mutation's trials: each is a mutated copy of a position or personal best, evaluated and then kept or dropped.</summary>
internal sealed class TrialRunner(Mutation mutation, MutationStep step, SwarmRun run)
{
    private readonly Swarm _swarm = run.Swarm;
    private readonly Evaluator _evaluator = run.Evaluator;
    private readonly Confinement _confinement = run.Confinement;
    private readonly bool _targetsBest = mutation.TargetsBest;
    private readonly ParetoKeeper? _pareto = run.Pareto;
    private readonly bool _targetsArchive = run.Pareto is not null && mutation.Target == MutationTarget.GlobalBest;
    private readonly bool _keepsAll = mutation.EffectiveAccept == Acceptance.Always;
    private readonly List<Trial> _trials = [];
    private readonly PointBatch _batch = new(run.Swarm);

    /// <summary>One trial, whose outcome the next can build on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(int particle)
    {
        if (!_evaluator.CanEvaluate || !step.Picks(particle))
        {
            return;
        }

        Trial trial = Buffer(0);
        Make(trial, particle);
        if (trial.IsAdmitted)
        {
            trial.Fitness = _evaluator.Evaluate(trial.Point);
        }

        KeepOrDrop(trial);
    }

    /// <summary>Makes all trials from the swarm as it is, evaluates them as a batch, and then judges them in order.</summary>
    public void TryTogether(ReadOnlySpan<int> particles)
    {
        _batch.Reset(particles.Length);
        int made = 0;
        foreach (int particle in particles)
        {
            if (!step.Picks(particle))
            {
                continue;
            }

            Trial trial = Buffer(made);
            Make(trial, particle);
            if (trial.IsAdmitted)
            {
                _batch.AddTrial(trial.Point, label: made);
            }

            made++;
        }

        int evaluated = _evaluator.EvaluateAll(_batch);
        for (int i = 0; i < evaluated; i++)
        {
            _trials[_batch.Label(i)].Fitness = _batch.Fitnesses[i];
        }

        int reached = evaluated < _batch.Count ? _batch.Label(evaluated) : made;
        for (int i = 0; i < reached; i++)
        {
            KeepOrDrop(_trials[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Trial Buffer(int index)
    {
        if (index == _trials.Count)
        {
            _trials.Add(new Trial(_swarm.Dimension, step.TargetsVelocity));
        }

        return _trials[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Make(Trial trial, int particle)
    {
        trial.Particle = particle;
        trial.Fitness = Fitness.Worst;
        _pareto?.ChooseLeader(particle);
        ReadOnlySpan<double> source = _targetsBest ? _swarm.Best(OwnerOf(trial)) : _swarm.Position(particle);
        source.CopyTo(trial.Point);
        if (step.TargetsVelocity)
        {
            RedoMoveWithMutatedVelocity(trial);
            trial.IsAdmitted = _confinement.Admit(trial.Point, trial.Velocity, particle);
        }
        else
        {
            step.ApplyToCopy(trial.Point, particle);
            trial.IsAdmitted = _confinement.AdmitTrial(trial.Point, particle);
        }
    }

    private void RedoMoveWithMutatedVelocity(Trial trial)
    {
        ReadOnlySpan<double> velocity = _swarm.Velocity(trial.Particle);
        velocity.CopyTo(trial.Velocity);
        step.ApplyToCopy(trial.Velocity, trial.Particle);
        run.Limiter.Limit(trial.Velocity);
        foreach (int d in step.PickedCoordinates)
        {
            trial.Point[d] += trial.Velocity[d] - velocity[d];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepOrDrop(Trial trial)
    {
        int particle = trial.Particle;
        bool helped = trial.Fitness.IsBetterThan(_targetsBest ? _swarm.BestFitness(OwnerOf(trial)) : _swarm.Fitness(particle));
        bool accepted = helped || (_keepsAll && trial.IsAdmitted);
        if (accepted)
        {
            Keep(trial);
        }

        step.Report(particle, accepted, helped);
    }

    private int OwnerOf(Trial trial) => _targetsArchive ? _swarm.Leader : trial.Particle;

    private void Keep(Trial trial)
    {
        if (_targetsBest)
        {
            _swarm.SetBest(OwnerOf(trial), trial.Point, trial.Fitness);
            return;
        }

        trial.Point.CopyTo(_swarm.WritablePosition(trial.Particle));
        if (step.TargetsVelocity)
        {
            trial.Velocity.CopyTo(_swarm.WritableVelocity(trial.Particle));
        }

        run.Settle(trial.Particle, trial.Fitness);
    }

    private sealed class Trial(int dimension, bool hasVelocity)
    {
        public double[] Point { get; } = new double[dimension];

        public double[] Velocity { get; } = new double[hasVelocity ? dimension : 0];

        public int Particle { get; set; }

        /// <summary>False outside a box that is not evaluated.</summary>
        public bool IsAdmitted { get; set; }

        public Fitness Fitness { get; set; }
    }
}
