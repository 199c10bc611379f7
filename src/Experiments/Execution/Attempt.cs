using System.Diagnostics;
using PsoPlug.Analysis.Model;
using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Engine.Running;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Recording;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>One run under way.</summary>
/// <param name="session">Without one, the run keeps no records of its evaluations.</param>
internal sealed class Attempt(Study study, RunId id, ObjectiveSession? session = null)
{
    private readonly ProblemSpec _problem = study.Problems[id.Problem];
    private readonly long _started = Stopwatch.GetTimestamp();
    private volatile SwarmRun? _run;
    private volatile BestPointSeen? _best;
    private long _evaluations;
    private int _claimed;
    private long _heartbeatSeen;
    private double _heartbeatSeenAt;

    public RunId Id => id;

    /// <summary>Receives what components give to <see cref="Swarm.Log"/>.</summary>
    public Action<Swarm, string>? OnMessage { get; init; }

    public double Seconds => Stopwatch.GetElapsedTime(_started).TotalSeconds;

    /// <summary>The share of its budget that the run has spent.</summary>
    public double Progress => _run?.Swarm.Progress ?? 0;

    public long Evaluations => _run?.Swarm.Evaluations ?? _evaluations;

    /// <summary>The share of its evaluations that were made now, and not taken from the record of an earlier attempt.</summary>
    public double FreshShare => Objective is { Recalled: > 0 } ? Math.Max(1 - (Objective.Recalled / (Evaluations + 1.0)), 0) : 1;

    /// <summary>For an objective of the user's own: the best point so far. Any thread may read it.</summary>
    public BestPointSeen? Best => Objective is { IsOutOfStep: true } ? null : _best;

    /// <summary>Null unless the problem has a program, a cache or on-failure: worst.</summary>
    public RunObjective? Objective { get; private set; }

    /// <summary>Its worker and the watchdog race to give the outcome; this is true for the first alone.</summary>
    public bool Claim() => Interlocked.Exchange(ref _claimed, 1) == 0;

    /// <summary>For the watchdog: how long no evaluation has finished.</summary>
    public double SecondsStalled()
    {
        if (_run?.Evaluator.Heartbeat is { } heartbeat && heartbeat != _heartbeatSeen)
        {
            _heartbeatSeen = heartbeat;
            _heartbeatSeenAt = Seconds;
        }

        return Seconds - _heartbeatSeenAt;
    }

    public RunRecord Failed(string cause) =>
        new()
        {
            Run = id.Run,
            Seed = _problem.SeedOf(id.Run),
            Instance = _problem.InstanceOf(id.Run),
            Failure = cause,
            FailedEvaluations = Objective?.Failures.Count ?? 0,
            Seconds = Seconds,
        };

    /// <summary>After a cancellation the record is of no use.</summary>
    public RunRecord Execute(int workers, Action<RunProgress>? observer, CancellationToken cancellation)
    {
        try
        {
            return Run(workers, observer, cancellation);
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            return Failed(Blame(fault));
        }
        finally
        {
            // Attempts wait in their thousands to be stored, and must not keep their swarms.
            _evaluations = Evaluations;
            _run = null;
        }
    }

    private RunRecord Run(int workers, Action<RunProgress>? observer, CancellationToken cancellation)
    {
        using RunObjective? objective = CreateObjective(cancellation);
        Objective = objective;
        RunOptions options = _problem.Rules.CreateOptions(_problem.SeedOf(id.Run));
        options.Workers = workers;
        options.OnProgress = observer;
        options.OnMessage = OnMessage;
        options.OnEvaluation = objective is null ? null : objective.Count;

        using var landscape = new Landscape(objective?.CreateProblem() ?? ProblemFactory.Create(_problem, id.Run, cancellation));
        var recorder = new RunRecorder(study, id, landscape, options)
        {
            OnImprovement = _problem is { IsOwn: true, ObjectiveCount: 1 } ? KeepAsBest : null,
        };
        Algorithm algorithm = study.Algorithms[id.Algorithm].Create(_problem.Dimension);
        using ProgramSearch? program = study.Algorithms[id.Algorithm].Program is { } command
            ? new ProgramSearch(command, cancellation)
            : null;
        algorithm.Search = program ?? algorithm.Search;
        var run = new SwarmRun(landscape, algorithm, options);
        _run = run;
        RunResult result = run.Execute(cancellation);
        RunRecord record = recorder.Finish(run.Swarm, result);
        if (!cancellation.IsCancellationRequested)
        {
            objective?.RequireAnAnswer();
            record = TrueValue.AddTo(record, result, _problem, landscape);
        }

        return record with
        {
            Seconds = Seconds,
            FailedEvaluations = objective?.Failures.Count ?? 0,
            SawNoise = session?.Noise.HasSeenNoise(_problem) == true ? true : null,
        };
    }

    private RunObjective? CreateObjective(CancellationToken cancellation)
    {
        if (!RunObjective.IsNeededBy(_problem))
        {
            return null;
        }

        session ??= new ObjectiveSession(records: null, warning => Console.Error.WriteLine($"warning: {warning}"));
        return new RunObjective(session, _problem, study.Algorithms[id.Algorithm].Key, id.Run, cancellation);
    }

    private void KeepAsBest(EvaluatedPoint point)
    {
        if (!double.IsNaN(point.Value) || (point.Violation > 0 && double.IsFinite(point.Violation)))
        {
            _best = new BestPointSeen(point.Evaluations, point.Value, point.Violation, point.Position.ToArray());
        }
    }

    /// <summary>An objective's fault passes through whichever mutation asked for the point, and that is not to blame.</summary>
    private string Blame(Exception fault)
    {
        bool inObjective = _run?.Evaluator.ObjectiveFailed == true || Objective is { HasGivenUp: true };
        if (!inObjective)
        {
            return Faults.Describe(fault);
        }

        Objective?.NoteFailure();
        return fault is UserException ? fault.Message : Faults.Describe(fault, inObjective: true);
    }
}
