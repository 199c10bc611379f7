using System.Collections.Concurrent;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Objectives.Sources;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Experiments.Objectives;

/// <summary>What all the runs of one process share about their objectives.</summary>
/// <param name="records">Null to record nothing.</param>
/// <param name="warn">Tells the user, from any thread.</param>
internal sealed class ObjectiveSession(RecordsFolder? records, Action<string> warn) : IDisposable
{
    private const int HopelessRuns = 3;

    private readonly ConcurrentDictionary<string, AnswerCache> _caches = [];
    private readonly ConcurrentDictionary<CommandSpec, ProgramNotes> _notes = [];
    private readonly Dictionary<ProblemSpec, HashSet<int>> _runsWithoutAnswer = [];
    private readonly HashSet<ProblemSpec> _answered = [];
    private readonly Lock _gate = new();

    public RecordsFolder? Records => records;

    public NoiseWatch Noise { get; } = new(warn);

    public void Warn(string warning) => warn(warning);

    /// <summary>Null unless the problem asks for one. A constraint that is an expression is quicker than its cache.</summary>
    public AnswerCache? CacheOf(ProblemSpec problem, int function, int run)
    {
        IFunctionSpec spec = problem.Functions[function];
        if (records is null || !problem.Values.Get(ProblemKeys.Cache) || (function > 0 && spec is ComponentSpec { Expression: not null }))
        {
            return null;
        }

        return _caches.GetOrAdd(records.CacheOf(problem, spec, run), folder => new AnswerCache(folder, warn));
    }

    public IAnswerSource CreateSource(ProblemSpec problem, int function, Action onOutOfStep, CancellationToken cancellation)
    {
        if (problem.Functions[function] is not CommandSpec command)
        {
            return new ComponentSource(ComponentSource.Create(problem.Functions[function]));
        }

        ProgramNotes notes = _notes.GetOrAdd(command, _ => new ProgramNotes(warn));
        var context = new ProgramContext(command, problem.Variables, notes, onOutOfStep, cancellation);
        if (command.Python is not null)
        {
            return new PythonFunction(context, problem.Values.Get(ProblemKeys.OnFailure) == FailurePolicy.Worst);
        }

        return command.IsPerPoint ? new PerPointProgram(context) : new LineProgram(context);
    }

    public void NoteAnswer(ProblemSpec problem)
    {
        lock (_gate)
        {
            _answered.Add(problem);
        }
    }

    /// <summary>Runs with the same number start from the same points, and so count once.</summary>
    public void NoteRunWithoutAnswer(ProblemSpec problem, int run)
    {
        lock (_gate)
        {
            _runsWithoutAnswer.TryAdd(problem, []);
            _runsWithoutAnswer[problem].Add(run);
        }
    }

    /// <summary>Spares the user the wait for the rest of the runs of an objective that always fails.</summary>
    public void RefuseIfHopeless(ProblemSpec problem)
    {
        lock (_gate)
        {
            if (!_answered.Contains(problem) && _runsWithoutAnswer.GetValueOrDefault(problem)?.Count >= HopelessRuns)
            {
                throw new UserException(
                    $"It was not started, as the objective failed in {HopelessRuns} runs without one answer. Mend that, and run again.",
                    ExitCode.Failed
                );
            }
        }
    }

    public void Dispose()
    {
        foreach (AnswerCache cache in _caches.Values)
        {
            cache.Dispose();
        }
    }
}
