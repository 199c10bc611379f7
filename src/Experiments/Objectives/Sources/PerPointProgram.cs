using System.Diagnostics;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>A program that starts anew for each point, and answers with the last line that it prints.</summary>
internal sealed class PerPointProgram(ProgramContext context) : IAnswerSource
{
    private readonly CommandSpec _command = context.Command;
    private readonly bool _readsInput = !context.Command.Arguments.Skip(1).SelectMany(Placeholders.NamesIn).Any();

    public int ConstraintCount => _command.ConstraintCount;

    public int ObjectiveCount => _command.ObjectiveCount;

    public Answer Ask(ReadOnlySpan<double> x)
    {
        string[] words = Variable.Spell(context.Variables, x);
        IEnumerable<string> filled = _command.Arguments.Skip(1).Select(argument => Placeholders.Fill(argument, context.Variables, words));
        long started = Stopwatch.GetTimestamp();
        using var child = new ChildProcess(_command, [_command.Arguments[0], .. filled], context.Cancellation);
        child.KillAfter(TimeSpan.FromSeconds(_command.Timeout));
        if (_readsInput)
        {
            child.WriteLine(string.Join(' ', words));
        }

        child.CloseInput();
        string? last = child.ReadLastLine();
        int exitCode = child.WaitForExit();
        if (exitCode == 0 && last is not null && AnswerText.Parse(last) is { } values && values.Length == _command.Outputs)
        {
            return context.Accept(values, Stopwatch.GetElapsedTime(started));
        }

        return context.Fail(child, Complaint(child, exitCode, last), x);
    }

    public void Dispose()
    {
        // No process outlives its point.
    }

    private string Complaint(ChildProcess child, int exitCode, string? last)
    {
        if (child.TimedOut)
        {
            return $"did not end within {Numbers.Exact(_command.Timeout)} s. If it needs longer, raise its timeout";
        }

        if (exitCode != 0)
        {
            return $"ended with exit code {exitCode}";
        }

        return last is null ? "printed nothing. Its last line must be the answer" : AnswerText.Complaint(last, _command);
    }
}
