using System.Runtime.InteropServices;
using PsoPlug.Engine.Problems;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Objectives.Sources;

namespace PsoPlug.Experiments.Objectives;

/// <summary>One worker's copy of a function whose answers are recorded, cached or allowed to fail, as the engine sees it.</summary>
/// <param name="index">Its place among the problem's functions.</param>
/// <param name="journal">Null to keep none.</param>
/// <param name="cache">Null to keep none.</param>
/// <param name="failures">Null if a failure ends the run.</param>
internal sealed class GuardedFunction(IAnswerSource source, int index, Journal? journal, AnswerCache? cache, FailureTally? failures)
    : IConstrainedFunction, IMultiObjectiveFunction, INoisyFunction, INumberedFunction, IBatchFunction, IDisposable
{
    private readonly List<double> _previewed = [];
    private readonly HashSet<string> _previewedForCache = [];
    private long _expected;
    private long _outsideTheRun;

    public int ConstraintCount => source.ConstraintCount;

    public int ObjectiveCount => source.ObjectiveCount;

    /// <summary>Called for each answer that the journal gave.</summary>
    public Action? OnRecall { get; init; }

    /// <summary>Called for each answer that is costly enough to be recorded.</summary>
    public Action? OnCostlyAnswer { get; init; }

    /// <summary>False where the objective may be spared a point, as finding that out would evaluate the constraints twice.</summary>
    public bool MayTakeBatches { get; init; } = true;

    public bool WantsBatches => MayTakeBatches && source.WantsBatches;

    public FunctionInfo Prepare(FunctionContext context) => source.Prepare(context);

    public void Expect(long evaluation) => _expected = evaluation;

    public void Preview(ReadOnlySpan<double> x, long evaluation)
    {
        bool isCached = cache is not null && (cache.Has(x) || !_previewedForCache.Add(RecordFile.Join(x)));
        if (!isCached && journal?.Has(new Question(evaluation, index)) != true)
        {
            _previewed.AddRange(x);
        }
    }

    public void EndPreview()
    {
        if (_previewed.Count > 0)
        {
            source.Prefetch(CollectionsMarshal.AsSpan(_previewed));
        }

        _previewed.Clear();
        _previewedForCache.Clear();
    }

    public double Evaluate(ReadOnlySpan<double> x) => Evaluate(x, new double[ConstraintCount]);

    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        double value = 0;
        Evaluate(x, new Span<double>(ref value), constraints);
        return value;
    }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        Question question = NextQuestion();
        Answer answer = cache is null ? RecallOrAsk(question, x) : FromCache(cache, question, x.ToArray());
        if (answer.Failure is null)
        {
            answer.Values.AsSpan(0, objectives.Length).CopyTo(objectives);
            answer.Values.AsSpan(objectives.Length).CopyTo(constraints);
            return;
        }

        if (failures is null)
        {
            throw new UserException(answer.Failure, ExitCode.Failed);
        }

        failures.Report(question.Evaluation, answer.Failure);
        objectives.Fill(double.NaN);
        constraints.Fill(double.NaN);
    }

    public double AddNoise(double value, RandomSource random) => source.AddNoise(value, random);

    public void Dispose() => source.Dispose();

    private Question NextQuestion()
    {
        if (_expected == 0)
        {
            _outsideTheRun++;
            return new Question(-_outsideTheRun, index);
        }

        var question = new Question(_expected, index);
        _expected = 0;
        return question;
    }

    private Answer FromCache(AnswerCache answers, Question question, double[] x) => answers.Get(x, () => RecallOrAsk(question, x));

    private Answer RecallOrAsk(Question question, ReadOnlySpan<double> x)
    {
        if (journal is null)
        {
            return source.Ask(x);
        }

        if (journal.Has(question) && journal.Recall(question, RecordFile.Join(x)) is { } earlier)
        {
            OnRecall?.Invoke();
            OnCostlyAnswer?.Invoke();
            return earlier;
        }

        Answer answer = source.Ask(x);

        // A failure that ended a run may have been a passing one, so it is no part of the record.
        if (!answer.IsCheap && (answer.Failure is null || failures is not null))
        {
            journal.Add(question, RecordFile.Join(x), answer);
            OnCostlyAnswer?.Invoke();
        }

        return answer;
    }
}
