using PsoPlug.Analysis.Model;
using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Recording;

/// <summary>Listens to one run, and makes its stored record.</summary>
internal sealed class RunRecorder
{
    /// <summary>Hearing of every evaluation slows a cheap function. In a longer run only the new bests are sampled.</summary>
    private const long MostEvaluationsHeard = 200_000;

    private readonly Landscape _landscape;
    private readonly RunOptions _options;
    private readonly AlgorithmSpec _algorithm;
    private readonly int _run;
    private readonly TraceRecorder _trace = new();
    private readonly SeriesRecorder _series = new();
    private readonly MilestoneRecorder _milestones;
    private readonly FilmRecorder? _film;
    private readonly PointSampler? _points;
    private readonly FrontRecorder? _fronts;
    private readonly bool _samplesBestsOnly;
    private readonly bool _keepsBests;

    /// <summary>It adds itself to the listeners that the options have.</summary>
    public RunRecorder(Study study, RunId id, Landscape landscape, RunOptions options)
    {
        ProblemSpec problem = study.Problems[id.Problem];
        _landscape = landscape;
        _options = options;
        _algorithm = study.Algorithms[id.Algorithm];
        _run = id.Run;
        _keepsBests = problem.Values.Get(ProblemKeys.KeepBests);
        _film = study.IsFilmed(id) ? new FilmRecorder() : null;
        _milestones = new MilestoneRecorder(landscape.Optimum, landscape.Problem.Maximize, CheckpointsOf(problem));
        options.OnProgress += ObserveProgress;
        options.OnRecord = (_, name, value) => _series.Record(name, value);
        if (landscape.ObjectiveCount > 1)
        {
            _fronts = new FrontRecorder(landscape, problem.Values.Find(ProblemKeys.FrontSize) ?? int.MaxValue);
            return;
        }

        options.OnImprovement = ObserveImprovement;
        if (study.Problems.Count == 1 && study.Algorithms.Count == 1 && problem.Runs == 1)
        {
            _points = new PointSampler(problem.Dimension);
            _samplesBestsOnly = problem.Rules.ExpectedEvaluations(study.Algorithms[0].SizeFor(problem.Dimension)) > MostEvaluationsHeard;
            options.OnEvaluation += _samplesBestsOnly ? null : _points.Observe;
        }
    }

    /// <summary>Hears of every new best point. Without it, the recorder asks only for those that reach a target.</summary>
    public Action<EvaluatedPoint>? OnImprovement { get; init; }

    public RunRecord Finish(Swarm swarm, RunResult result)
    {
        RunRecord run = Record(swarm, result);
        return _fronts?.AddTo(run, result) ?? run;
    }

    private RunRecord Record(Swarm swarm, RunResult result) =>
        new()
        {
            Run = _run,
            Seed = _options.Seed,
            Instance = _landscape.Problem.Instance,
            Best = result.Best,
            Violation = result.Violation,
            Optimum = _landscape.Optimum,
            Error = result.Error,
            Success = result.Success,
            EvaluationsToSuccess = result.EvaluationsToSuccess,
            Evaluations = result.Evaluations,
            Iterations = result.Iterations,
            MutationsTried = result.Mutations.Tried,
            MutationsAccepted = result.Mutations.Accepted,
            MutationsHelped = result.Mutations.Helped,
            UnusedParts = UnusedParts.Of(_algorithm, result),
            EndedIdle = result.StopReason == StopReason.Idle ? true : null,
            ReachedStop = result.StopReason == StopReason.Target ? true : null,
            OutsideBox = result.IsOutsideBox ? true : null,
            Position = [.. result.Position],
            Trace = _trace.Finish(swarm, result),
            Milestones = _milestones.Finish(result.Evaluations),
            Recorded = _series.Finish(result.Evaluations),
            ConstraintValues = [.. result.Constraints],
            WallCoordinates = CountWallCoordinates(result.Position),
            EvaluatedPoints = _points?.Points ?? [],
            FinalPoints = _keepsBests ? PersonalBests(swarm) : [],
            Film = _film?.Finish(_landscape),
        };

    private static long[] CheckpointsOf(ProblemSpec problem) =>
        problem.Rules.Evaluations is { } budget ? Competition.Checkpoints(BundledFunction.NameOf(problem), problem.Dimension, budget) : [];

    private FinalPoint[] PersonalBests(Swarm swarm)
    {
        var bests = new FinalPoint[swarm.Size];
        for (int i = 0; i < bests.Length; i++)
        {
            double[] position = swarm.Best(i).ToArray();
            _landscape.Space.Decode(position);
            Fitness fitness = swarm.BestFitness(i);
            bests[i] = new FinalPoint([_landscape.Problem.Maximize ? -fitness.Value : fitness.Value], fitness.Violation, position);
        }

        return bests;
    }

    private void ObserveProgress(RunProgress progress)
    {
        bool traced = _trace.Observe(progress);
        if (traced)
        {
            _series.Sample(progress.Swarm.Evaluations);
            _fronts?.Sample(progress);
        }

        _film?.Observe(progress.Swarm, traced, _landscape);
    }

    private double ObserveImprovement(EvaluatedPoint point)
    {
        if (point.Violation <= 0 && !double.IsNaN(point.Value))
        {
            _milestones.Observe(point.Evaluations, point.Value);
        }

        if (_samplesBestsOnly)
        {
            _points?.Observe(point);
        }

        OnImprovement?.Invoke(point);
        return _samplesBestsOnly || OnImprovement is not null ? double.NaN : _milestones.NextOfInterest;
    }

    /// <summary>The end of an integer range is a value like any other, and does not count.</summary>
    private int? CountWallCoordinates(IReadOnlyList<double> position)
    {
        if (_landscape.OptimumPosition is not { } optimum)
        {
            return null;
        }

        int count = 0;
        for (int d = 0; d < position.Count; d++)
        {
            bool isOnWall = position[d] == _landscape.Lower[d] || position[d] == _landscape.Upper[d];
            if (isOnWall && position[d] != optimum[d] && !_landscape.Problem.Integers.Contains(d))
            {
                count++;
            }
        }

        return count;
    }
}
