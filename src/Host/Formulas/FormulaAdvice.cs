using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Formulas;

/// <summary>What to tell the writer of one expression. Offsets count from the start of the script that wraps it.</summary>
internal sealed class FormulaAdvice(FormulaTemplate template, string code)
{
    private const string NotAMethod = "CS0149";
    private const string NoSuchOperator = "CS0019";
    private const string WrongArgument = "CS1503";
    private const string ConstantOverflows = "CS0220";
    private const string ArgumentRemedy =
        "A function's argument goes in brackets straight after its name. Write sin(a)^2 for its square, and asin(a) for its inverse.";

    private readonly int _start = template.StartOf(code);
    private readonly SyntaxToken[] _tokens = [.. SyntaxFactory.ParseTokens(code)];

    public List<Finding> ExplainErrors(List<Diagnostic> errors)
    {
        // After a fault of syntax, the other errors are only its consequences.
        Diagnostic? syntaxError = errors.Select(error => error.Location.SourceTree?.GetDiagnostics().FirstOrDefault(IsError)).First();
        if (syntaxError is not null)
        {
            return [ScriptFindings.At(syntaxError.Location, $"{ScriptFindings.MessageOf(syntaxError)}. {SyntaxRemedy()}")];
        }

        return errors.ConvertAll(error => ScriptFindings.At(error.Location, $"{ScriptFindings.MessageOf(error)}.{Remedy(error)}"));
    }

    /// <summary>What compiles, but is misread only in an expression. Arithmetic is checked as in any script.</summary>
    public IEnumerable<Finding> FindMisreadings()
    {
        if (template.Kind == Kind.Function && Comparisons.IsAssignment(code))
        {
            yield return At(0, "A single = assigns, so the value is just what stands on its right. An equation belongs under equalities.");
        }

        foreach (SyntaxTrivia comment in _tokens.SelectMany(token => token.TrailingTrivia).Where(IsFloorDivision))
        {
            yield return At(comment.SpanStart, "// starts a comment, so the rest of the line is left out. To divide, write floor(a / b).");
        }

        string[] words = [.. template.Scope.Variables.SelectMany(variable => variable.Choices ?? [])];
        foreach (SyntaxToken word in _tokens.Where(token => token.IsKind(SyntaxKind.StringLiteralToken)))
        {
            if (words.Length > 0 && !words.Contains(word.ValueText))
            {
                string nearest = Names.Suggest(word.ValueText, words);
                yield return At(word.SpanStart, $"No variable has the choice {Names.Printable(word.Text)}. {nearest}");
            }
        }
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    /// <summary>A function's name with its argument just after it, as in sin x.</summary>
    private static bool LacksBrackets(SyntaxToken name, SyntaxToken next) =>
        MathNames.OfOneNumber.ContainsKey(name.Text) && next.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.NumericLiteralToken;

    private Finding At(int offset, string message) => new(default, _start + offset, message);

    /// <summary>Python's a // b: the comment is arithmetic, and starts with a number, a bracket or a known name.</summary>
    private bool IsFloorDivision(SyntaxTrivia trivia)
    {
        if (!trivia.IsKind(SyntaxKind.SingleLineCommentTrivia) || trivia.Token.Text is ";" or "{" or "}")
        {
            return false;
        }

        string rest = trivia.ToString()[2..];
        SyntaxToken first = SyntaxFactory.ParseToken(rest);
        bool startsAsOperand = first.IsKind(SyntaxKind.NumericLiteralToken)
            || first.Text == "("
            || template.InputNames.Concat(MathNames.All).Contains(first.Text);
        return startsAsOperand && !SyntaxFactory.ParseExpression(rest).ContainsDiagnostics;
    }

    private string SyntaxRemedy()
    {
        if (code.AsSpan().ContainsAnyInRange('₀', '₉'))
        {
            return "Coordinates go in square brackets and count from 0: x₁ is x[0].";
        }

        if (code.Contains('√'))
        {
            return "A root needs brackets: write sqrt(a).";
        }

        if (_tokens.Count(token => token.Text == "|") >= 2)
        {
            return "For |a|, write abs(a).";
        }

        if (_tokens.Zip(_tokens.Skip(1)).Any(pair => LacksBrackets(pair.First, pair.Second)))
        {
            return ArgumentRemedy;
        }

        string multiplied = WithProductSigns();
        if (multiplied != code)
        {
            return $"A product needs its *. Write: {Names.Printable(multiplied)}";
        }

        if (code.Count('(') != code.Count(')') || code.Count('[') != code.Count(']'))
        {
            return "Its brackets do not match.";
        }

        return "An expression is one formula, such as 2 * x[0]^2 + sin(x[1]), or C# statements with a return.";
    }

    private string Remedy(Diagnostic error)
    {
        string text = ScriptFindings.TextOf(error);
        bool isFunction = template.Kind == Kind.Function;
        if (error.Id == ErrorAdvice.UnknownName)
        {
            string known = string.Join(", ", template.InputNames);
            string nearest = Names.Suggest(text, template.InputNames.Concat(MathNames.All));
            bool isNear = text.Length > 2 && nearest.EndsWith('?');
            return isNear ? $" {nearest}" : $" The expression sees {known}, and functions such as sin and sqrt.";
        }

        if (error.Id == NotAMethod)
        {
            bool isIndex = isFunction && text == "x";
            return isIndex ? " Coordinates go in square brackets and count from 0: x(1) is x[0]." : $" {SyntaxRemedy()}";
        }

        if (error.Id == ConstantOverflows)
        {
            return $" Whole numbers end at {int.MaxValue}. Write 1.0 * {Names.Printable(text)}.";
        }

        if (MathNames.OfOneNumber.ContainsKey(text))
        {
            return $" {ArgumentRemedy}";
        }

        bool usesWholePoint = error.Id is NoSuchOperator or WrongArgument
            && error.GetMessage(null).Contains("'double[]'", StringComparison.Ordinal);
        return usesWholePoint ? " x is the whole point. Write x[0] for its first coordinate, or x.Sum(v => v^2) for a sum over all." : "";
    }

    /// <summary>Puts a * where a number or a closing bracket meets the start of another factor, as in 2x[0] and (a)(b).</summary>
    private string WithProductSigns()
    {
        string multiplied = code;
        for (int i = _tokens.Length - 1; i > 0; i--)
        {
            bool endsFactor = _tokens[i - 1].IsKind(SyntaxKind.NumericLiteralToken) || _tokens[i - 1].Text is ")" or "]";
            bool startsFactor = _tokens[i].IsKind(SyntaxKind.IdentifierToken) || _tokens[i].Text == "(";
            bool endsCast = i > 1 && SyntaxFacts.IsPredefinedType(_tokens[i - 2].Kind());
            if (endsFactor && startsFactor && !endsCast && !code.Contains(';'))
            {
                multiplied = multiplied.Insert(_tokens[i].SpanStart, "*");
            }
        }

        return multiplied;
    }
}
