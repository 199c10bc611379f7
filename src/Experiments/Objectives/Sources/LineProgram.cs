using System.Diagnostics;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>A program that keeps running, reads a point a line and answers each with a line. After a failure it is started anew.</summary>
internal sealed class LineProgram(ProgramContext context) : IAnswerSource
{
    private static readonly TimeSpan HintDelay = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(30);
    private static readonly TimeSpan CheapPause = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan ShortestFarewell = TimeSpan.FromSeconds(2);

    private readonly CommandSpec _command = context.Command;
    private ChildProcess? _child;
    private Task<string?>? _lineAwaited;
    private long _answers;
    private TimeSpan _first;
    private TimeSpan _slowest;

    public int ConstraintCount => _command.ConstraintCount;

    public int ObjectiveCount => _command.ObjectiveCount;

    public Answer Ask(ReadOnlySpan<double> x)
    {
        ChildProcess child = _child ??= new ChildProcess(_command, _command.Arguments, context.Cancellation);
        long started = Stopwatch.GetTimestamp();
        string? line = Exchange(child, string.Join(' ', Variable.Spell(context.Variables, x)));
        if (line is not null && AnswerText.Parse(line) is { } values && values.Length == _command.Outputs)
        {
            TimeSpan time = Stopwatch.GetElapsedTime(started);
            Answer answer = context.Accept(values, time);
            NoteAnswer(child, time);
            return answer;
        }

        try
        {
            return context.Fail(child, Complaint(child, line), x);
        }
        finally
        {
            EndProcess();
        }
    }

    public void Dispose()
    {
        try
        {
            if (_child is not null && !context.Cancellation.IsCancellationRequested)
            {
                SayFarewell(_child);
            }
        }
        finally
        {
            EndProcess();
        }
    }

    private string? Exchange(ChildProcess child, string point)
    {
        using Timer? hint = context.Notes.HasAnswered ? null : new Timer(_ => HintAtFlushing(), null, HintDelay, Timeout.InfiniteTimeSpan);
        child.KillAfter(TimeSpan.FromSeconds(_command.Timeout));
        child.WriteLine(point);
        string? line = ReadLine(child);
        child.KillAfter(Timeout.InfiniteTimeSpan);
        return line;
    }

    private string? ReadLine(ChildProcess child)
    {
        Task<string?>? awaited = _lineAwaited;
        _lineAwaited = null;
        return awaited is null ? child.ReadLine() : awaited.GetAwaiter().GetResult();
    }

    private void HintAtFlushing() =>
        context.Notes.HintOnce(
            $"The command {_command.Shown} has given no answer in its first {HintDelay.TotalSeconds} s. If it is just slow, all is well. "
                + "Otherwise it must read one line at a time, and flush its output after each answer: "
                + "fflush(stdout) in C, flush(6) in Fortran, flush(stdout) in Julia, flush(stdout()) in R."
        );

    private string Complaint(ChildProcess child, string? line)
    {
        if (child.TimedOut)
        {
            return $"gave no answer within {Numbers.Exact(_command.Timeout)} s. "
                + "It must flush its output after each line; if it needs longer, raise its timeout";
        }

        return line is null ? $"ended {child.DescribeEnd()} instead of answering" : AnswerText.Complaint(line, _command);
    }

    private void NoteAnswer(ChildProcess child, TimeSpan time)
    {
        context.Notes.HasAnswered = true;
        _answers++;
        _slowest = time > _slowest ? time : _slowest;
        if (_answers == 1)
        {
            _first = time;
        }
        else if (_answers == 2 && !context.Notes.StartsInStep)
        {
            CheckStart(child, time);
        }
    }

    /// <summary>
    /// A number printed at start-up passes for the first answer, and leaves the program a point behind for good. That shows only
    /// if it is asked nothing for as long as a point takes. A long wait is made just where the first answer came suspiciously fast.
    /// </summary>
    private void CheckStart(ChildProcess child, TimeSpan second)
    {
        TimeSpan pause = (1.5 * second) + ShortestPause;
        if (pause > CheapPause && _first > second / 2)
        {
            return;
        }

        _lineAwaited = Task.Factory.StartNew(
            child.ReadLine,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        if (_lineAwaited.Wait(pause))
        {
            RefuseIfAnswer(child, _lineAwaited.Result);
        }
        else
        {
            context.Notes.StartsInStep = true;
        }
    }

    /// <summary>A sound program ends with its input, so only one that lingers is waited for.</summary>
    private void SayFarewell(ChildProcess child)
    {
        // With a single answer, which may be the number from start-up, the time that a point takes is unknown.
        bool isUnknown = _answers < 2 && !context.Notes.StartsInStep;
        TimeSpan patience = (2 * _slowest) + (isUnknown ? CheapPause : ShortestFarewell);
        child.KillAfter(TimeSpan.FromSeconds(Math.Min(patience.TotalSeconds, _command.Timeout + ShortestFarewell.TotalSeconds)));
        child.CloseInput();
        RefuseIfAnswer(child, ReadLine(child));
    }

    private void RefuseIfAnswer(ChildProcess child, string? unasked)
    {
        if (unasked is null || AnswerText.Parse(unasked)?.Length != _command.Outputs)
        {
            return;
        }

        const string Cause =
            "gave more answers than it got points, so its answers were matched with the wrong ones. "
            + "Print one line a point, and anything else, such as a number at start-up, to stderr";
        string failure = context.Describe(child, Cause, point: []);
        EndProcess();
        context.OnOutOfStep();
        throw new UserException(failure, ExitCode.Failed);
    }

    private void EndProcess()
    {
        _child?.Dispose();
        _child = null;
        _lineAwaited = null;
        _answers = 0;
    }
}
