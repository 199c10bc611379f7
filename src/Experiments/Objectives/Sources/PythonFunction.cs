using System.Diagnostics;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>An objective that is a Python function. It is started at the first point, and anew after a crash.</summary>
/// <param name="goesOnAfterFailure">Whether a point that fails is merely ranked worst.</param>
internal sealed class PythonFunction(ProgramContext context, bool goesOnAfterFailure) : IAnswerSource
{
    private static readonly TimeSpan CheapPoint = TimeSpan.FromMilliseconds(1);

    private readonly CommandSpec _command = context.Command;
    private readonly bool _isVectorized = context.Command.Values.Get(CommandKeys.Vectorized);
    private readonly bool _recordsAll = context.Command.Values.Get(CommandKeys.Record);
    private PythonLink? _link;
    private int _dimension;
    private bool _isQuick;
    private bool _batchIsCheap;
    private double[] _points = [];
    private double[] _answers = [];
    private int _next;

    public int ConstraintCount => _command.ConstraintCount;

    public int ObjectiveCount => _command.ObjectiveCount;

    /// <summary>A slow function of single points gets them one at a time, so that each answer is recorded as it comes.</summary>
    public bool WantsBatches => _isVectorized || _isQuick;

    private int Outputs => _command.Outputs;

    public FunctionInfo Prepare(FunctionContext function)
    {
        _dimension = function.Dimension;
        return new FunctionInfo();
    }

    /// <summary>If the batch fails, its points are asked for singly, which finds those that are to blame.</summary>
    public void Prefetch(ReadOnlySpan<double> points)
    {
        _points = _points.Length == points.Length ? _points : new double[points.Length];
        points.CopyTo(_points);
        _next = 0;
        _answers = Exchange(points, out string? failure) ?? [];
        if (failure is not null && !goesOnAfterFailure)
        {
            throw new UserException(failure, ExitCode.Failed);
        }
    }

    public Answer Ask(ReadOnlySpan<double> x)
    {
        if (_next * Outputs < _answers.Length && x.SequenceEqual(_points.AsSpan(_next * _dimension, _dimension)))
        {
            _next++;
            return new Answer(_answers[((_next - 1) * Outputs)..(_next * Outputs)]) { IsCheap = _batchIsCheap };
        }

        return Exchange(x, out string? failure) is { } values ? new Answer(values) { IsCheap = _batchIsCheap } : Answer.Failed(failure!);
    }

    public void Dispose()
    {
        _link?.Dispose();
        _link = null;
    }

    private double[]? Exchange(ReadOnlySpan<double> points, out string? failure)
    {
        PythonLink link = _link ??= Start();
        long started = Stopwatch.GetTimestamp();
        link.Send(points);
        double[]? values = link.Receive(out string? fault);
        TimeSpan time = Stopwatch.GetElapsedTime(started);
        _isQuick = time < CheapPoint * (points.Length / _dimension);
        _batchIsCheap = _isQuick && !_recordsAll;
        if (values is not null)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            failure = null;
            return values;
        }

        context.RequireNoStop(link.Process);
        string where = points.Length == _dimension ? $"\nThe point was: {Names.Printable(Variable.Show(context.Variables, points))}" : "";
        failure = link.Explain(fault) + where;
        if (fault is null)
        {
            Dispose();
        }

        return null;
    }

    /// <summary>A function that cannot be loaded fails at every point, and so ends the run.</summary>
    private PythonLink Start()
    {
        static Node Describe(Variable variable) =>
            new MapNode()
                .Add("name", YamlWriter.Text(variable.Name))
                .Add("integer", YamlWriter.Value(variable.IsInteger))
                .Add("choices", YamlWriter.Value(variable.Choices));

        MapNode task = new MapNode()
            .Add("dimension", YamlWriter.Value(_dimension))
            .Add("outputs", YamlWriter.Value(Outputs))
            .Add("vectorized", YamlWriter.Value(_isVectorized))
            .Add("tolerant", YamlWriter.Value(goesOnAfterFailure))
            .Add("variables", new ListNode([.. context.Variables.Select(Describe)]));
        var link = new PythonLink(_command, task, context.Cancellation);
        if (link.Receive(out string? fault) is not null)
        {
            return link;
        }

        using (link)
        {
            context.RequireNoStop(link.Process);
            throw new UserException(link.Explain(fault), ExitCode.Failed);
        }
    }
}
