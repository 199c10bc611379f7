using System.CommandLine;

namespace PsoPlug.Host.Commands;

internal static class Actions
{
    /// <summary>Gives a command its action, and turns the faults that a user can mend into a message and an exit code.</summary>
    public static Command Does(this Command command, Func<ParseResult, int> action)
    {
        command.SetAction(parsed =>
        {
            Signals.Listen();
            try
            {
                return action(parsed);
            }
            catch (UserException fault)
            {
                Console.Error.WriteLine(
                    fault.Message.Contains(": error: ", StringComparison.Ordinal) ? fault.Message : $"error: {fault.Message}"
                );
                return fault.Code;
            }
            catch (Exception fault) when (Faults.IsOutOfMemory(fault))
            {
                Console.Error.WriteLine($"error: {Faults.OutOfMemory} What was stored is kept.");
                return ExitCode.Failed;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                Console.Error.WriteLine(
                    $"error: {fault.Message}\n"
                        + "Check that the disk has room and the folder is writable, then run again: what was stored is kept."
                );
                return ExitCode.Failed;
            }
        });
        return command;
    }
}
