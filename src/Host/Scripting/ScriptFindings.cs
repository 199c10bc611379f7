using Microsoft.CodeAnalysis;
using Location = PsoPlug.Studies.Errors.Location;

namespace PsoPlug.Host.Scripting;

/// <summary>Turns Roslyn's places into the tool's.</summary>
internal static class ScriptFindings
{
    public static Finding At(Microsoft.CodeAnalysis.Location place, string message)
    {
        FileLinePositionSpan span = place.GetMappedLineSpan();
        var at = new Location(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
        return new Finding(span.IsValid ? at : default, place.SourceSpan.Start, message);
    }

    public static string MessageOf(Diagnostic error) => $"{error.Id}: {error.GetMessage(null)}";

    /// <summary>The text that the compiler points at.</summary>
    public static string TextOf(Diagnostic error) => error.Location.SourceTree?.GetText().ToString(error.Location.SourceSpan) ?? "";
}
