using System.Runtime.CompilerServices;

namespace PsoPlug.Engine.Running;

/// <summary>One mutation in one run: it joins the operator's "how" to the study's what, when and keep.</summary>
internal sealed class MutationStep
{
    private readonly Mutation _mutation;
    private readonly Swarm _swarm;
    private readonly MutationTally _tally;
    private readonly RandomSource _chance;
    private readonly TargetSelector _targets;
    private readonly CoordinatePicker _picker;
    private readonly TrialRunner _trials;
    private readonly ICoordinateMutation? _coordinateOperator;
    private readonly IVectorMutation? _vectorOperator;
    private readonly RunControl? _control;
    private readonly bool _filtersParticles;
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly double[] _proposal;
    private long[] _firedAt = [];
    private bool _isActive;

    public MutationStep(Mutation mutation, SwarmRun run, RandomSource random)
    {
        mutation.Check();
        _mutation = mutation;
        _swarm = run.Swarm;
        _tally = run.Tally;
        Stage = mutation.EffectiveStage;
        TargetsVelocity = mutation.Target == MutationTarget.Velocity;

        // The operator has a stream to itself, so that two operators under one rate meet the same coordinates.
        Random = random.Fork(1);
        _chance = random.Fork(2);
        _targets = new TargetSelector(mutation, _swarm, _chance);
        _picker = new CoordinatePicker(_swarm.Dimension, _chance);
        _trials = new TrialRunner(mutation, this, run);
        _coordinateOperator = mutation.Operator as ICoordinateMutation;
        _vectorOperator = mutation.Operator as IVectorMutation;
        _control = mutation.Operator is ISwarmMutation ? new RunControl(run, mutation.Operator, Random) : null;
        _filtersParticles =
            !mutation.TargetsAll || mutation.OneIn is not null || mutation.Chance is not null || mutation.ParticleStagnation is not null;
        _lower = TargetsVelocity ? run.Limiter.Lower : run.Landscape.Space.Box.Lower;
        _upper = TargetsVelocity ? run.Limiter.Upper : run.Landscape.Space.Box.Upper;
        _proposal = new double[_swarm.Dimension];
    }

    public IMutation Operator => _mutation.Operator;

    public RandomSource Random { get; }

    public MutationStage Stage { get; }

    public bool TargetsVelocity { get; }

    /// <summary>This step's bit in the set of those that changed a particle's move.</summary>
    public required ulong Bit { get; init; }

    /// <summary>Whether the operator has been called.</summary>
    public bool WasApplied { get; private set; }

    public ReadOnlySpan<int> PickedCoordinates => _picker.Picked;

    public void Start()
    {
        _targets.Start();
        _firedAt = _mutation.ParticleStagnation is null ? [] : new long[_swarm.Size];
    }

    public void BeginIteration()
    {
        if (Stage != MutationStage.AfterIteration)
        {
            PlanIteration();
        }
    }

    /// <summary>Whether to mutate this particle now; if so, the coordinates are picked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Picks(int particle) => _isActive && (!_filtersParticles || Qualifies(particle)) && _picker.Next();

    /// <summary>How many of the next particles, up to <paramref name="most"/>, it is sure not to pick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountUnmutated(int most)
    {
        if (!_isActive)
        {
            return most;
        }

        return _filtersParticles ? 0 : _picker.VectorsBeforeNext(most);
    }

    /// <summary>Passes particles that <see cref="CountUnmutated"/> has allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int count) => _picker.Skip(_isActive ? count : 0);

    /// <summary>Changes the picked coordinates of a particle's position or velocity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<double> vector, int particle)
    {
        if (_coordinateOperator is not null)
        {
            foreach (int d in _picker.Picked)
            {
                vector[d] = _coordinateOperator.Mutate(vector[d], new Coordinate(_swarm, Random, particle, d, _lower[d], _upper[d]));
            }
        }
        else
        {
            vector.CopyTo(_proposal);
            _vectorOperator!.Mutate(_proposal, new PointContext(_swarm, Random, particle, _lower, _upper));
            foreach (int d in _picker.Picked)
            {
                vector[d] = _proposal[d];
            }
        }

        NoteFired(particle);
    }

    /// <summary>As <see cref="Apply"/>, for a vector that is no part of the swarm, which an operator may thus change in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ApplyToCopy(Span<double> vector, int particle)
    {
        if (_vectorOperator is null || _picker.Picked.Length < vector.Length)
        {
            Apply(vector, particle);
            return;
        }

        _vectorOperator.Mutate(vector, new PointContext(_swarm, Random, particle, _lower, _upper));
        NoteFired(particle);
    }

    public void Report(int particle, bool accepted, bool helped)
    {
        _tally.CountTried(1);
        if (accepted)
        {
            _tally.CountAccepted(helped);
        }

        Operator.Observe(particle, helped);
    }

    /// <summary>Keeps the choice of the worst particles up to date within an iteration.</summary>
    public void FitnessChanged(int particle)
    {
        if (_isActive)
        {
            _targets.FitnessChanged(particle);
        }
    }

    public void AfterParticle(int particle)
    {
        if (!_mutation.TargetsFew)
        {
            _trials.Try(particle);
        }
        else if (_isActive)
        {
            _targets.SelectAgain();
            TrySelected();
        }
    }

    public void AfterIteration()
    {
        PlanIteration();
        if (!_isActive)
        {
            return;
        }

        if (_control is null)
        {
            TrySelected();
        }
        else if (PassesChance())
        {
            WasApplied = true;
            ((ISwarmMutation)Operator).Mutate(_control);
            _control.Finish();
        }
    }

    /// <summary>Decides whether the mutation acts in this iteration, on which particles, and on how many coordinates.</summary>
    private void PlanIteration()
    {
        _isActive = IsDue();

        // A streak runs on through the iterations in which the mutation rests.
        if (_isActive || _mutation.Streak is not null)
        {
            _targets.Select();
        }

        if (!_isActive || _control is not null)
        {
            return;
        }

        if (_mutation.Coordinates is { } count)
        {
            _picker.PickExactly(count);
        }
        else if (_mutation.EffectiveRate is { } rate)
        {
            _picker.PickWith(rate == 0 ? 0 : rate / CoordinatesOnOffer());
        }
        else
        {
            _picker.PickWith(_mutation.EffectiveProbability(_swarm.Dimension));
        }
    }

    private bool IsDue()
    {
        if (_swarm.Iteration < _mutation.FirstIteration || (_mutation.Every != 1 && _swarm.Iteration % _mutation.Every != 0))
        {
            return false;
        }

        if (_mutation.Stagnation is { } stagnation && _swarm.Stagnation < stagnation)
        {
            return false;
        }

        return _mutation.Diversity is not { } diversity || _swarm.Diversity() < diversity;
    }

    /// <summary>The expected number of coordinates in this iteration among which a rate is shared.</summary>
    private double CoordinatesOnOffer()
    {
        int particles = _targets.Selected.Length;
        if (_swarm.AnySitsOut && (Stage is MutationStage.WithMove or MutationStage.InsteadOfMove))
        {
            foreach (int particle in _targets.Selected)
            {
                particles -= _swarm.SitsOut(particle) ? 1 : 0;
            }
        }

        double passes = Stage == MutationStage.AfterParticle && _mutation.TargetsFew ? _swarm.Size : 1;
        return passes * particles * (_mutation.Chance ?? 1) * _swarm.Dimension;
    }

    private bool Qualifies(int particle) => _targets.Includes(particle) && HasStagnated(particle) && PassesChance();

    private bool HasStagnated(int particle) =>
        _mutation.ParticleStagnation is not { } wait
        || _swarm.Iteration - Math.Max(_swarm.LastImproved(particle), _firedAt[particle]) > wait;

    private bool PassesChance() => _mutation.Chance is not { } chance || _chance.Uniform() < chance;

    private void NoteFired(int particle)
    {
        WasApplied = true;
        if (_firedAt.Length > 0)
        {
            _firedAt[particle] = _swarm.Iteration;
        }
    }

    private void TrySelected()
    {
        if (_mutation.Batch)
        {
            _trials.TryTogether(_targets.Selected);
            return;
        }

        foreach (int particle in _targets.Selected)
        {
            _trials.Try(particle);
        }
    }
}
