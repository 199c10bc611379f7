using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PsoPlug.Host.Scripting;

/// <summary>What to write in place of the things that users of MATLAB, NumPy and other script runners type first.</summary>
internal static class Habits
{
    private const string MissingReference = "CS0006";
    private const string WrongOperands = "CS0019";
    private const string NoConversion = "CS0029";
    private const string NotAMethod = "CS0149";
    private const string ReadOnlyProperty = "CS0200";
    private const string UnknownType = "CS0246";
    private const string UnknownMember = "CS1061";
    private const string WrongArgument = "CS1503";
    private const string WrongReceiver = "CS1929";
    private const string PropertyAsMethod = "CS1955";

    private static readonly Dictionary<string, string> Functions = new()
    {
        ["rand"] = "Random.Uniform() on the particle or coordinate, as in p.Random.Uniform(), so that runs repeat",
        ["randn"] = "Random.Gaussian() on the particle or coordinate, as in p.Random.Gaussian(), so that runs repeat",
        ["randi"] = "Random.Below(n) on the particle or coordinate, which counts from 0",
        ["zeros"] = "new double[n]",
        ["ones"] = "Enumerable.Repeat(1.0, n).ToArray()",
        ["length"] = "v.Length",
        ["numel"] = "v.Length",
        ["size"] = "v.Length for a vector, or swarm.Size for the particles",
        ["norm"] = "v.Norm(), or (a - b).Norm() for a distance",
        ["sum"] = "v.ToArray().Sum()",
        ["mean"] = "v.ToArray().Average()",
        ["sort"] = "swarm.Ranked() for the particles in order, or Array.Sort(values)",
        ["end"] = "^1 for the last coordinate, as in v[^1]",
        ["mod"] = "a % b",
        ["inf"] = "double.PositiveInfinity",
    };

    /// <summary>Whole sentences, or null if the error shows no such habit.</summary>
    public static string? RemedyFor(Diagnostic error)
    {
        string text = ScriptFindings.TextOf(error);
        SyntaxNode? node = error.Location.SourceTree?.GetRoot().FindNode(error.Location.SourceSpan);
        string message = error.GetMessage(null);
        return error.Id switch
        {
            MissingReference when message.Contains("nuget:", StringComparison.OrdinalIgnoreCase) =>
                "Packages are not downloaded. Put the package's DLL beside the script and write #r \"Name.dll\", or make the component a plugin.",
            ErrorAdvice.UnknownName when Functions.TryGetValue(text.ToLowerInvariant(), out string? instead) => $"Write {instead}.",
            UnknownType or ErrorAdvice.UnknownName when BundledClass(text) is { } type =>
                $"Put using {type.Namespace}; at the top of the script.",
            WrongOperands or NoConversion when message.Contains("Fitness'", StringComparison.Ordinal) =>
                "A fitness is a value together with a violation. Compare two with a.IsBetterThan(b), and take the number with a.Value.",
            NoConversion when IsVectorForArray(message) =>
                $"Copy it into an array that you have made, as in array.Set({Names.Printable(text)}).",
            UnknownMember or WrongReceiver when message.Contains("Span<double>'", StringComparison.Ordinal) =>
                "A vector has few methods of its own. Write v.ToArray() before Sum(), Max(), Average() and the like.",
            ReadOnlyProperty when node?.Parent is AssignmentExpressionSyntax assignment => ForAssignment(assignment),
            WrongArgument when IsVectorForNumber(message) && node?.Parent?.Parent is InvocationExpressionSyntax call => ForCall(call, text),
            NotAMethod
            or PropertyAsMethod
                when node?.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { ArgumentList.Arguments: [var index] } call =>
                $"Coordinates go in square brackets and count from 0, as in {call.Expression}[{index}].",
            _ when LineOf(error).Contains(".*", StringComparison.Ordinal) || LineOf(error).Contains("./", StringComparison.Ordinal) =>
                "Vectors combine coordinate by coordinate with plain * and /, as in v.Set(a * b).",
            _ => null,
        };
    }

    private static string LineOf(Diagnostic error) =>
        error.Location.SourceTree?.GetText().Lines.GetLineFromPosition(error.Location.SourceSpan.Start).ToString().Split('"')[0] ?? "";

    private static bool IsVectorForNumber(string message) =>
        !message.Contains("from 'double' ", StringComparison.Ordinal)
        && (
            message.Contains("Span<double>' to", StringComparison.Ordinal)
            || message.Contains("'double[]' to", StringComparison.Ordinal)
            || message.Contains("VectorTerms", StringComparison.Ordinal)
        );

    private static bool IsVectorForArray(string message) =>
        message.EndsWith("to 'double[]'", StringComparison.Ordinal) && IsVectorForNumber(message);

    private static Type? BundledClass(string name) =>
        BundledAssemblies.All.SelectMany(bundled => bundled.Assembly.GetExportedTypes()).FirstOrDefault(type => type.Name == name);

    private static string? ForAssignment(AssignmentExpressionSyntax assignment)
    {
        string target = assignment.Left.ToString();
        if (target.EndsWith(".Position", StringComparison.Ordinal))
        {
            return $"The engine moves the particle by its velocity. Write {target[..^"Position".Length]}Velocity.Set(next - {target}).";
        }

        string operation = assignment.OperatorToken.Text.TrimEnd('=');
        string formula = operation.Length == 0 ? $"{assignment.Right}" : $"{target} {operation} ({assignment.Right})";
        return target.EndsWith(".Velocity", StringComparison.Ordinal) ? $"Write {Names.Printable($"{target}.Set({formula})")}." : null;
    }

    private static string? ForCall(InvocationExpressionSyntax call, string vector)
    {
        string function = call.Expression.ToString();
        if (function.EndsWith("Math.Abs", StringComparison.Ordinal))
        {
            return $"Write ({Names.Printable(vector)}).Abs().";
        }

        return function.Contains("Math.", StringComparison.Ordinal)
            ? $"It takes one number. Write a loop, as in for (int d = 0; d < v.Length; d++) v[d] = {function}({Names.Printable(vector)}[d]);"
            : null;
    }
}
