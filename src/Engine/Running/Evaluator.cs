using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>The one way to the objective. It counts calls, keeps the best point, and knows when no more calls are allowed.</summary>
internal sealed class Evaluator
{
    private readonly Landscape _landscape;
    private readonly Swarm _swarm;
    private readonly RunOptions _options;
    private readonly RandomSource _noise;
    private readonly Func<ReadOnlySpan<double>, double>? _shortcut;
    private readonly INoisyFunction? _noisyFunction;
    private readonly long _started = Stopwatch.GetTimestamp();
    private long _limit;
    private double[]? _reportedPosition;
    private WorkerPool? _workers;

    public Evaluator(Landscape landscape, Swarm swarm, RunOptions options, RandomSource noise)
    {
        _landscape = landscape;
        _swarm = swarm;
        _options = options;
        _noise = noise;
        _limit = options.EvaluationLimit;
        _noisyFunction = landscape.Objective.Function as INoisyFunction;
        Best = new BestPoint(landscape, swarm, options);
        bool isNoisy = _noisyFunction is not null || landscape.Problem.Noise > 0 || landscape.Problem.RelativeNoise > 0;
        bool isWatched = options.Seconds is not null || options.OnEvaluation is not null;
        _shortcut = isNoisy || isWatched ? null : landscape.Objective.Shortcut();
    }

    public bool CanEvaluate => _swarm.Evaluations < Volatile.Read(ref _limit);

    /// <summary>Changes with each evaluation, also within a batch that has not been counted yet, and with each iteration.</summary>
    public long Heartbeat => _swarm.Evaluations + _swarm.Iteration + (_workers?.Taken ?? 0);

    public StopReason StopReason { get; private set; }

    /// <summary>With several objectives it tells only whether a point was feasible, or else which came nearest.</summary>
    public BestPoint Best { get; }

    public ParetoKeeper? Pareto { get; init; }

    /// <summary>
    /// After a run has thrown: whether the exception came from the function or a constraint, and not from the component that
    /// asked for the evaluation. It is set during each call, as a handler would slow the hot loop.
    /// </summary>
    public bool ObjectiveFailed { get; private set; }

    public double SecondsSpent => Stopwatch.GetElapsedTime(_started).TotalSeconds;

    private bool TimeIsUp => _options.Seconds is { } seconds && SecondsSpent >= seconds;

    /// <summary>May be called from any thread.</summary>
    public void Stop(StopReason reason)
    {
        StopReason = reason;
        Volatile.Write(ref _limit, 0);
    }

    public void StopIfTimeIsUp()
    {
        if (TimeIsUp && CanEvaluate)
        {
            Stop(StopReason.Budget);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fitness Evaluate(ReadOnlySpan<double> x)
    {
        if (_shortcut is not { } shortcut)
        {
            return EvaluateInFull(x);
        }

        ObjectiveFailed = true;
        double value = shortcut(x);
        ObjectiveFailed = false;
        var fitness = new Fitness(value);
        if (CountAndCompare(fitness))
        {
            KeepAsBest(x, fitness, violation: 0, constraintValues: null);
        }

        return fitness;
    }

    /// <summary>
    /// Evaluates a batch as far as the budget goes, and returns how many points it did. A target met part-way does not cut
    /// the batch short, or the result would depend on the number of workers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int EvaluateAll(PointBatch batch)
    {
        int count = (int)Math.Clamp(Volatile.Read(ref _limit) - _swarm.Evaluations, 0, batch.Count);
        if (_options.Workers > 1)
        {
            return EvaluateOnWorkers(batch, count);
        }

        if (_landscape.Objective.WantsBatches)
        {
            ObjectiveFailed = true;
            batch.ShowTo(_landscape.Objective, 0, count, firstEvaluation: _swarm.Evaluations + 1);
            ObjectiveFailed = false;
        }

        int done = 0;
        while (done < count && (CanEvaluate || StopReason == StopReason.Target))
        {
            batch.Fitnesses[done] = Evaluate(batch.Point(done));
            done++;
        }

        return done;
    }

    private int EvaluateOnWorkers(PointBatch batch, int count)
    {
        _workers ??= new WorkerPool(_landscape, _options.Workers, () => !CanEvaluate || (_swarm.Evaluations > 0 && TimeIsUp));
        ObjectiveFailed = true;
        int done = _workers.Evaluate(batch, count, firstEvaluation: _swarm.Evaluations + 1);
        ObjectiveFailed = false;
        for (int i = 0; i < done; i++)
        {
            WorkerPool.Answer answer = _workers[i];
            if (answer.Fault is not null)
            {
                ObjectiveFailed = true;
                ExceptionDispatchInfo.Throw(answer.Fault);
            }

            batch.Fitnesses[i] = Complete(batch.Point(i), answer.Outcome, answer.ConstraintValues, answer.Values);
        }

        StopIfTimeIsUp();
        return done;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Fitness EvaluateInFull(ReadOnlySpan<double> x)
    {
        Objective objective = _landscape.Objective;
        objective.Expect(_swarm.Evaluations + 1);
        ObjectiveFailed = true;
        Outcome outcome = objective.EvaluateSearchPoint(x);
        ObjectiveFailed = false;
        return Complete(x, outcome, objective.ConstraintValues, objective.Values);
    }

    private Fitness Complete(ReadOnlySpan<double> x, Outcome outcome, double[] constraintValues, double[] values)
    {
        double value = AddNoise(outcome.Value);
        StopIfTimeIsUp();
        var fitness = new Fitness(_landscape.Problem.Maximize ? -value : value, outcome.Violation);
        bool isBest = CountAndCompare(fitness);
        if (_options.OnEvaluation is { } listener)
        {
            Report(listener, x, value, outcome.Violation, values);
        }

        if (isBest)
        {
            Best.TrueValue = outcome.Value;
            KeepAsBest(x, fitness, outcome.Violation, constraintValues);
        }

        return Pareto is null ? fitness : Pareto.Take(x, outcome, values);
    }

    private double AddNoise(double value)
    {
        Problem problem = _landscape.Problem;
        if (_noisyFunction is not null)
        {
            ObjectiveFailed = true;
            value = _noisyFunction.AddNoise(value, _noise);
            ObjectiveFailed = false;
        }

        if (problem.RelativeNoise > 0)
        {
            value *= 1 + (problem.RelativeNoise * _noise.Gaussian());
        }

        if (problem.Noise > 0)
        {
            value += problem.Noise * _noise.Gaussian();
        }

        return value;
    }

    private void Report(Action<EvaluatedPoint> listener, ReadOnlySpan<double> x, double value, double violation, double[] values)
    {
        _reportedPosition ??= new double[x.Length];
        x.CopyTo(_reportedPosition);
        _landscape.Space.Decode(_reportedPosition);
        var point = new EvaluatedPoint
        {
            Evaluations = _swarm.Evaluations,
            Value = value,
            Values = values,
            Violation = violation,
            Position = _reportedPosition,
        };
        listener(point);
    }

    /// <summary>Counts an evaluation, and says whether it is the best. The first is, even without a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CountAndCompare(Fitness fitness)
    {
        _swarm.Evaluations++;
        return fitness.IsBetterByDeb(Best.Fitness) || _swarm.Evaluations == 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void KeepAsBest(ReadOnlySpan<double> x, Fitness fitness, double violation, double[]? constraintValues)
    {
        Best.Replace(x, fitness, violation, constraintValues);
        if (_options.Stop is { } stop && StopReason != StopReason.Cancelled && Best.Meets(stop))
        {
            Stop(StopReason.Target);
        }
    }
}
