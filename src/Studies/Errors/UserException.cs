namespace PsoPlug.Studies.Errors;

/// <summary>A fault that the user can mend. Its message is all that is shown.</summary>
internal sealed class UserException(string message, int exitCode = ExitCode.BadInput) : Exception(message)
{
    public int Code { get; } = exitCode;
}
