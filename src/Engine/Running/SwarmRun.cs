using System.Runtime.CompilerServices;
using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>One run of one algorithm. Making it checks the settings and starts the components; it evaluates nothing.</summary>
internal sealed class SwarmRun
{
    private const int FlushInterval = 16;
    private const int MaxIdleIterations = 10_000;

    private readonly Algorithm _algorithm;
    private readonly RunOptions _options;
    private readonly Schedule[] _schedules;
    private readonly ComponentRoster _components;
    private readonly MutationStep[] _mutations;
    private readonly RandomSource _startRandom;
    private readonly Flight _flight;
    private readonly FitnessOrder? _order;
    private long _idleIterations;
    private bool _isFlyingForSearch;

    public SwarmRun(Landscape landscape, Algorithm algorithm, RunOptions options)
    {
        Check(landscape, algorithm, options);
        Landscape = landscape;
        _algorithm = algorithm;
        _options = options;
        _schedules = [.. algorithm.Schedules];
        Array.ForEach(_schedules, schedule => schedule.Apply(progress: 0));

        SearchSpace space = landscape.Space;
        Dominance? dominance = landscape.ObjectiveCount > 1 ? new Dominance(landscape.ObjectiveCount) : null;
        bool hasArchive = algorithm.Archive is not null;
        _order = dominance;
        Swarm = new Swarm(algorithm.Particles, space.Box.Lower, space.Box.Upper, space.Start.Lower, space.Start.Upper, hasArchive)
        {
            Dominance = dominance,
            EvaluationBudget = options.EvaluationBudget,
            OnRecord = options.OnRecord,
            OnMessage = options.OnMessage,
        };

        var streams = new RandomStreams(options.Seed);
        _startRandom = streams.Initialiser;
        Confinement = new Confinement(space.Box, Swarm, algorithm.Boundary, streams.Boundary)
        {
            KeepsBits = algorithm.Transfer is not null,
        };
        Limiter = new SpeedLimiter(Swarm, algorithm.VelocityLimit, streams.VelocityLimit, isAbsolute: algorithm.Transfer is not null);
        RandomSource? ofArchive = dominance is null ? null : streams.Archive();
        Pareto = ofArchive is null ? null : new ParetoKeeper(Swarm, landscape, algorithm.Archive, ofArchive);
        Evaluator = new Evaluator(landscape, Swarm, options, streams.Noise) { Pareto = Pareto };
        _mutations = new MutationStep[algorithm.Mutations.Count];
        for (int i = 0; i < _mutations.Length; i++)
        {
            _mutations[i] = new MutationStep(algorithm.Mutations[i], this, streams.Mutation(i)) { Bit = 1UL << i };
        }

        RandomSource? ofTransfer = algorithm.Transfer is null ? null : streams.Transfer();
        var mover = new Mover(this, algorithm, streams.Velocity, _mutations) { TransferRandom = ofTransfer };
        Swarm.EvaluateForRule = EvaluateForRule;
        _flight = new Flight(Swarm, Evaluator, mover, _mutations, Pareto);
        Searches = new SearchRoster(this, algorithm, streams);
        _components = ListComponents(streams);
        if (algorithm.Transfer is { } transfer)
        {
            _components.AddSlot(transfer, ofTransfer!, isOnCall: algorithm.Search is not null);
        }

        if (algorithm.Archive is { } archive)
        {
            _components.AddSlot(archive, ofArchive!);
        }

        if (algorithm.Comparison is { } comparison)
        {
            RandomSource random = streams.Comparison();
            _components.AddSlot(comparison, random);
            _order = new ComparisonOrder(comparison, random);
        }

        StartMutationSteps();
        _components.StartOutOfDate(requester: null);
        _components.StartOutOfDate(requester: null, onCall: true);
    }

    public Landscape Landscape { get; }

    public Swarm Swarm { get; }

    public Evaluator Evaluator { get; }

    public Confinement Confinement { get; }

    public SpeedLimiter Limiter { get; }

    public SearchRoster Searches { get; }

    /// <summary>Null for one objective.</summary>
    public ParetoKeeper? Pareto { get; }

    public MutationTally Tally { get; } = new();

    private bool IsFinished => !Evaluator.CanEvaluate || Swarm.Iteration >= (_options.Iterations ?? long.MaxValue);

    /// <summary>What shows progress. With several objectives, each change of the archive counts as an improvement.</summary>
    private Fitness GlobalBest => Pareto is null ? Swarm.BestFitness(Swarm.Leader) : new Fitness(-Pareto.Changes);

    public RunResult Execute(CancellationToken cancellation)
    {
        using CancellationTokenRegistration registration = cancellation.Register(() => Evaluator.Stop(StopReason.Cancelled));

        // An objective may itself make a run on this thread.
        FitnessOrder? outer = FitnessOrder.Current;
        FitnessOrder.Current = _order;
        try
        {
            PlaceSwarm(Landscape.Space.Guesses);
            ReportProgress();
            while (!IsFinished)
            {
                Iterate();
            }
        }
        finally
        {
            FitnessOrder.Current = outer;
        }

        return Result();
    }

    /// <summary>What the run has found so far, also after <see cref="Execute"/> has thrown.</summary>
    public RunResult Result()
    {
        BestPoint best = Evaluator.Best;
        FrontPoint[] front = Pareto?.Front(withPositions: true) ?? [];
        bool hasPoint = Swarm.Evaluations > 0 && front.Length == 0;
        bool canJudge = _options.Success is { } success && Landscape.CanJudge(success);
        double outside = hasPoint ? best.DistanceOutside() : 0;
        long? evaluationsToSuccess = outside > 0 ? null : best.EvaluationsToSuccess;
        return new RunResult
        {
            Best = Pareto is null ? best.Value : double.NaN,
            Front = front,
            Position = hasPoint ? (double[])best.Position.Clone() : [],
            Violation = best.Violation + outside,
            IsOutsideBox = outside > 0,
            TrueValue = best.TrueValue ?? best.Value,
            Constraints = hasPoint ? (double[])best.ConstraintValues.Clone() : [],
            Error = best.Violation + outside > 0 ? null : Landscape.ErrorOf(best.Value),
            Success = canJudge ? evaluationsToSuccess is not null : null,
            EvaluationsToSuccess = evaluationsToSuccess,
            Evaluations = Swarm.Evaluations,
            Iterations = Swarm.Iteration,
            Mutations = Tally.Counts,
            StopReason = Evaluator.StopReason,
            Warnings = Landscape.Warnings,
            UnappliedMutations = UnappliedMutations(),
            UnreachedSearches = Searches.Unreached(),
        };
    }

    public void Restart(int size, IComponent requester)
    {
        Algorithm.CheckSize(size, Swarm.Dimension);
        Swarm.Restarts++;
        Swarm.Reset(size);
        _components.MarkAllOutOfDate();
        FinishResizing(requester);
        PlaceSwarm(guesses: []);
    }

    public void Remove(int particle)
    {
        Swarm.Remove(particle);
        _components.ParticleRemoved(particle);
    }

    /// <summary>Called once the component that removed particles has returned, and at a restart.</summary>
    public void FinishResizing(IComponent requester)
    {
        StartMutationSteps();
        _components.StartOutOfDate(requester);
        if (_isFlyingForSearch)
        {
            _components.StartOutOfDate(requester, onCall: true);
        }
    }

    /// <summary>Gives a particle the fitness of the position that a trial has moved it to.</summary>
    public void Settle(int particle, Fitness fitness) => _flight.Settle(particle, fitness, mutatedBy: 0);

    /// <summary>The swarm's components catch up with what the search has done to the population, and then make their iteration.</summary>
    public void FlyForSearch()
    {
        _components.StartOutOfDate(requester: null, onCall: true);
        _isFlyingForSearch = true;
        Fly(onCall: true);
        _isFlyingForSearch = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Iterate()
    {
        long evaluationsBefore = Swarm.Evaluations;
        BeginIteration();
        if (_algorithm.Search is { } search)
        {
            StepSearch(search);
        }
        else
        {
            Fly(onCall: false);
        }

        ApplyStoppingRules(wasIdle: Swarm.Evaluations == evaluationsBefore);
        ReportProgress();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginIteration()
    {
        Swarm.Progress = BudgetSpent();
        Swarm.ProgressInIterations = ShareOf(
            Swarm.Iteration,
            _options.Iterations ?? ((double?)_options.EvaluationBudget / _algorithm.Particles)
        );
        Swarm.Iteration++;
        ApplySchedules();
    }

    private void StepSearch(ISearch search)
    {
        Fitness before = GlobalBest;
        long stagnation = Swarm.Stagnation;
        int restarts = Swarm.Restarts;
        BeginComponents(onCall: false);
        Searches.Iterate(search);
        bool isFresh = GlobalBest.IsBetterThan(before) || Swarm.Restarts != restarts;
        Swarm.Stagnation = isFresh ? 0 : stagnation + 1;
        if (search.HasFinished && !IsFinished)
        {
            Evaluator.Stop(StopReason.Finished);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fly(bool onCall)
    {
        PrepareFlight(onCall);
        MoveAndEvaluateParticles();
        MutateAfterIteration();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrepareFlight(bool onCall)
    {
        if (Swarm.Iteration % FlushInterval == 0)
        {
            for (int particle = 0; particle < Swarm.Size; particle++)
            {
                Kernels.FlushTiny(Swarm.WritableVelocity(particle));
            }
        }

        Limiter.BeginIteration();
        BeginComponents(onCall);
        foreach (MutationStep mutation in _mutations)
        {
            mutation.BeginIteration();
        }
    }

    /// <summary>A comparison may change its mind in each iteration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginComponents(bool onCall)
    {
        _components.BeginIteration(onCall);
        if (_order is not null)
        {
            Swarm.ElectLeader();
        }
    }

    private Fitness EvaluateForRule(Span<double> point, int particle) =>
        Confinement.AdmitTrial(point, particle) && Evaluator.CanEvaluate ? Evaluator.Evaluate(point) : Fitness.Worst;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveAndEvaluateParticles()
    {
        Fitness before = GlobalBest;
        if (_algorithm.Update == UpdateOrder.Asynchronous)
        {
            _flight.MoveInTurn();
        }
        else
        {
            _flight.MoveTogether();
        }

        Swarm.Stagnation = GlobalBest.IsBetterThan(before) ? 0 : Swarm.Stagnation + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MutateAfterIteration()
    {
        foreach (MutationStep mutation in _mutations)
        {
            if (mutation.Stage != MutationStage.AfterIteration || !Evaluator.CanEvaluate)
            {
                continue;
            }

            Fitness before = GlobalBest;
            mutation.AfterIteration();
            if (GlobalBest.IsBetterThan(before))
            {
                Swarm.Stagnation = 0;
            }
        }
    }

    /// <summary>The rules that count iterations. The evaluator applies the budget and the target at each evaluation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ApplyStoppingRules(bool wasIdle)
    {
        _idleIterations = wasIdle ? _idleIterations + 1 : 0;
        if (wasIdle)
        {
            Evaluator.StopIfTimeIsUp();
        }

        if (!Evaluator.CanEvaluate)
        {
            return;
        }

        if (_options.StopAfterStagnation is { } patience && Swarm.Iteration - Evaluator.Best.Iteration >= patience)
        {
            Evaluator.Stop(StopReason.Stagnation);
        }
        else if (_idleIterations >= MaxIdleIterations)
        {
            Evaluator.Stop(StopReason.Idle);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReportProgress()
    {
        if (_options.OnProgress is { } listener && (_algorithm.EvaluatesFirstSwarm || Swarm.Evaluations > 0))
        {
            var progress = new RunProgress
            {
                Swarm = Swarm,
                Front = Pareto is null ? null : Pareto.Front,
                Best = Pareto is null && Evaluator.Best.Fitness.IsFeasible ? Evaluator.Best.Value : double.NaN,
                Mutations = Tally.Counts,
            };
            listener(progress);
        }
    }

    private void PlaceSwarm(double[][] guesses)
    {
        bool[] placed = new bool[Swarm.Size];
        _algorithm.Initialiser.Initialise(new RunControl(this, _algorithm.Initialiser, _startRandom, placed));
        for (int particle = 0; particle < guesses.Length; particle++)
        {
            guesses[particle].CopyTo(Swarm.WritablePosition(particle));
            placed[particle] = false;
        }

        var waiting = new PointBatch(Swarm);
        waiting.Reset(Swarm.Size);
        for (int particle = 0; particle < Swarm.Size; particle++)
        {
            if (placed[particle])
            {
                continue;
            }

            if (Confinement.Admit(Swarm.WritablePosition(particle), Swarm.WritableVelocity(particle), particle))
            {
                waiting.AddPosition(particle);
            }

            // The start is the personal best even if its value turns out to be NaN.
            Swarm.SetBest(particle, Swarm.Position(particle), Fitness.Worst);
        }

        if (_algorithm.EvaluatesFirstSwarm)
        {
            EvaluateFirstPositions(waiting);
        }

        Pareto?.ChooseLeader(0);
    }

    private void EvaluateFirstPositions(PointBatch waiting)
    {
        if (_algorithm.CanUseWorkers)
        {
            int done = Evaluator.EvaluateAll(waiting);
            for (int i = 0; i < done; i++)
            {
                Swarm.Settle(waiting.Label(i), waiting.Fitnesses[i]);
            }

            return;
        }

        for (int i = 0; i < waiting.Count && Evaluator.CanEvaluate; i++)
        {
            Swarm.Settle(waiting.Label(i), Evaluator.Evaluate(waiting.Point(i)));
        }
    }

    /// <summary>The largest share of any of the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BudgetSpent()
    {
        double spent = 0;
        if (_options.EvaluationLimit < long.MaxValue)
        {
            spent = (double)Swarm.Evaluations / _options.EvaluationLimit;
        }

        if (_options.Iterations is { } iterations)
        {
            spent = Math.Max(spent, (double)Swarm.Iteration / iterations);
        }

        if (_options.Seconds is { } seconds)
        {
            spent = Math.Clamp(Evaluator.SecondsSpent / seconds, spent, 1);
        }

        return spent;
    }

    /// <summary>A budget in seconds alone has no counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ShareOf(long count, double? limit) => limit > 0 ? Math.Min(1, count / limit.Value) : Swarm.Progress;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ApplySchedules()
    {
        foreach (Schedule schedule in _schedules)
        {
            schedule.Apply(
                schedule.By switch
                {
                    Clock.Iterations => Swarm.ProgressInIterations,
                    Clock.Evaluations => ShareOf(
                        Swarm.Evaluations,
                        _options.EvaluationBudget ?? ((_options.Iterations + 1.0) * _algorithm.Particles)
                    ),
                    _ => Swarm.Progress,
                }
            );
        }
    }

    private void StartMutationSteps()
    {
        foreach (MutationStep mutation in _mutations)
        {
            mutation.Start();
        }
    }

    private int[] UnappliedMutations()
    {
        List<int> places = [];
        for (int i = 0; i < _mutations.Length; i++)
        {
            if (!_mutations[i].WasApplied)
            {
                places.Add(i);
            }
        }

        return [.. places];
    }

    private ComponentRoster ListComponents(RandomStreams streams)
    {
        var components = new ComponentRoster(Swarm);
        bool isOnCall = _algorithm.Search is not null;
        if (_algorithm.Search is { } search)
        {
            components.AddSlot(search, Searches.RandomOf(search));
        }

        components.AddSlot(_algorithm.Initialiser, streams.Initialiser);
        components.AddSlot(_algorithm.Topology, streams.Topology, isOnCall);
        components.AddSlot(_algorithm.Velocity, streams.Velocity, isOnCall);
        components.AddSlot(_algorithm.Boundary, streams.Boundary);
        foreach (MutationStep mutation in _mutations)
        {
            components.AddSlot(mutation.Operator, mutation.Random, isOnCall);
        }

        for (int i = 0; i < _algorithm.InnerComponents.Count; i++)
        {
            components.AddInner(_algorithm.InnerComponents[i], streams.InnerComponent(i));
        }

        return components;
    }

    private static void Check(Landscape landscape, Algorithm algorithm, RunOptions options)
    {
        algorithm.Claim();
        algorithm.Check(landscape.Lower.Length, options.Workers);
        options.Check();
        Require.That(
            algorithm.Transfer is null || landscape.Problem.Binary,
            "A transfer makes bits, but this problem is not binary. Add binary: true to it, or leave the transfer out."
        );
        ParetoCheck.CheckRun(landscape, algorithm, options);
        landscape.CheckStop(options.Stop);
        int guesses = landscape.Space.Guesses.Length;
        Require.That(
            guesses <= algorithm.Particles,
            $"There are {guesses} guesses for {algorithm.Particles} particles. Give fewer guesses, or use a larger swarm."
        );
        foreach (Schedule schedule in algorithm.Schedules)
        {
            schedule.Check();
        }
    }
}
