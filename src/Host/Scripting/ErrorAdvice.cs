using Microsoft.CodeAnalysis;

namespace PsoPlug.Host.Scripting;

/// <summary>Adds the remedy to the errors of a script that has mathematics in another language's notation.</summary>
internal static class ErrorAdvice
{
    public const string UnknownName = "CS0103";

    public static List<Finding> ForScript(List<Diagnostic> errors)
    {
        List<Finding> findings = [];
        HashSet<string> shown = [];
        foreach (Diagnostic error in errors)
        {
            string message = ScriptFindings.MessageOf(error);
            if (error.Id == UnknownName && MathNames.InCSharp(ScriptFindings.TextOf(error)) is { } name)
            {
                message += $". Write {name}.";
                if (name is "Math.Max" or "Math.Min")
                {
                    message += " Of a vector v, write v.ToArray().Max() or v.ToArray().Min().";
                }
            }
            else if (Habits.RemedyFor(error) is { } remedy)
            {
                message += $". {remedy}";
            }
            else if (CorrectedLine(error) is { } line && shown.Add(line))
            {
                message += $". C# has its own notation for mathematics. Perhaps this is meant: {line}";
            }

            findings.Add(ScriptFindings.At(error.Location, message));
        }

        return findings;
    }

    private static string? CorrectedLine(Diagnostic error)
    {
        if (error.Location.SourceTree is not { } tree)
        {
            return null;
        }

        string line = tree.GetText().Lines.GetLineFromPosition(error.Location.SourceSpan.Start).ToString().Trim();
        var corrected = new EditedText(line);
        MathNotation.Translate(corrected, "PortableMath.Pow");
        return corrected.Text == line ? null : Names.Printable(corrected.Text);
    }
}
