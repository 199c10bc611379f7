using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Formulas;

/// <summary>
/// Compiles an expression as C# if it is C#, so that what a release accepted keeps its meaning, and as mathematics if it is not.
/// The offsets of its findings count from the start of the expression as it was written.
/// </summary>
internal static class FormulaCompiler
{
    public static CompileResult Compile(FormulaTemplate template, string written)
    {
        if (FindSuffixThatIsAVariable(template, written) is { } ambiguity)
        {
            return new CompileResult(null, [ambiguity]);
        }

        var code = new EditedText(written);

        // x[0] = 1 is C#, but in an equality no assignment is meant.
        bool isEquation = template.Scope.Role == FormulaRole.Equality && Comparisons.IsAssignment(written);
        CompileResult? asCSharp = isEquation ? null : Compile(template, code);
        if (asCSharp?.Script is not null)
        {
            return asCSharp;
        }

        string? refusal = Translate(template, code);
        if (refusal is not null)
        {
            return new CompileResult(null, [new Finding(default, 0, refusal)]);
        }

        return asCSharp is not null && code.Text == written ? asCSharp : Compile(template, code);
    }

    /// <summary>To C#, 2L, 2d and 2f are the number 2 with the letter of a type.</summary>
    private static Finding? FindSuffixThatIsAVariable(FormulaTemplate template, string written)
    {
        foreach (SyntaxToken number in SyntaxFactory.ParseTokens(written).Where(token => token.IsKind(SyntaxKind.NumericLiteralToken)))
        {
            string suffix = string.Concat(number.Text.SkipWhile(letter => !"dDfFlLmMuU".Contains(letter)));
            if (template.InputNames.Contains(suffix))
            {
                string digits = number.Text[..^suffix.Length];
                string message = $"{number.Text} would be read as just {digits}. A product needs its *. Write: {digits}*{suffix}";
                return new Finding(default, number.SpanStart, message);
            }
        }

        return null;
    }

    /// <summary>Returns why it cannot be done, or null.</summary>
    private static string? Translate(FormulaTemplate template, EditedText code)
    {
        // YAML takes curly quotes round a value for a part of it.
        if (code.Text is ['“' or '‘' or '„' or '”', .., '”' or '’' or '“'])
        {
            code.Replace(code.Text.Length - 1, 1, "");
            code.Replace(0, 1, "");
        }

        code.ReplaceOutsideQuotes("['‘]([^'’]*)['’]", "\"$1\"");
        foreach (string keyword in template.InputNames.Where(name => SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None))
        {
            code.ReplaceOutsideQuotes($@"(?<![\w@.]){keyword}\b", "@" + keyword);
        }

        if (!MathNotation.Translate(code, "Pow"))
        {
            return "a^b^c is ambiguous, as programs differ on which power comes first. Write (a^b)^c or a^(b^c).";
        }

        return Comparisons.Translate(code, template.Scope.Role);
    }

    private static CompileResult Compile(FormulaTemplate template, EditedText code)
    {
        int start = template.StartOf(code.Text);
        var advice = new FormulaAdvice(template, code.Text);
        var files = new ScriptFiles([], withBundled: false);
        CompileResult result = ScriptCompiler.Compile(template.File, template.Wrap(code.Text), files, advice.ExplainErrors);

        Finding Relocate(Finding finding) => finding with { Offset = code.OriginOf(finding.Offset - start) };
        if (result.Script is not { } script)
        {
            return new CompileResult(null, result.Errors.ConvertAll(Relocate));
        }

        List<Finding> warnings = [.. script.Warnings.Concat(advice.FindMisreadings()).Select(Relocate)];
        return new CompileResult(script with { Warnings = warnings }, []);
    }
}
