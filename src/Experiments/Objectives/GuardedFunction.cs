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
    : IConstrainedFunction, INoisyFunction, INumberedFunction, IDisposable
{
    private long _expected;
    private long _outsideTheRun;

    public int ConstraintCount => source.ConstraintCount;

    /// <summary>Called for each answer that the journal gave.</summary>
    public Action? OnRecall { get; init; }

    public FunctionInfo Prepare(FunctionContext context) => source.Prepare(context);

    public void Expect(long evaluation) => _expected = evaluation;

    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        Question question = NextQuestion();
        double[] point = x.ToArray();
        Answer answer = cache is null ? RecallOrAsk(question, point) : cache.Get(x, () => RecallOrAsk(question, point));
        if (answer.Failure is null)
        {
            answer.Values.AsSpan(1).CopyTo(constraints);
            return answer.Values[0];
        }

        if (failures is null)
        {
            throw new UserException(answer.Failure, ExitCode.Failed);
        }

        failures.Report(question.Evaluation, answer.Failure);
        constraints.Fill(double.NaN);
        return double.NaN;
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

    private Answer RecallOrAsk(Question question, double[] x)
    {
        if (journal is null)
        {
            return source.Ask(x);
        }

        string point = RecordFile.Join(x);
        if (journal.Recall(question, point) is { } earlier)
        {
            OnRecall?.Invoke();
            return earlier;
        }

        Answer answer = source.Ask(x);

        // A failure that ended a run may have been a passing one, so it is no part of the record.
        if (answer.Failure is null || failures is not null)
        {
            journal.Add(question, point, answer);
        }

        return answer;
    }
}
