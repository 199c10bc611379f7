using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Formulas;

/// <summary>Turns a constraint that is written as a comparison into the difference of its sides.</summary>
internal static class Comparisons
{
    public static bool IsAssignment(string code) => SyntaxFactory.ParseExpression(code).IsKind(SyntaxKind.SimpleAssignmentExpression);

    /// <summary>Returns why it cannot be done, or null. Code that is no comparison is left as it is.</summary>
    public static string? Translate(EditedText code, FormulaRole role)
    {
        ExpressionSyntax whole = SyntaxFactory.ParseExpression(code.Text);
        while (whole is ParenthesizedExpressionSyntax bracketed)
        {
            whole = bracketed.Expression;
        }

        if (whole.IsKind(SyntaxKind.LogicalAndExpression) && whole is BinaryExpressionSyntax both)
        {
            return TwoInOne($"{both.Left}", $"{both.Right}");
        }

        if (whole.ContainsDiagnostics || Split(whole) is not { } comparison)
        {
            return null;
        }

        (ExpressionSyntax left, SyntaxToken sign, ExpressionSyntax right) = comparison;
        if (Split(left) is { } inner)
        {
            return TwoInOne($"{left}", $"{inner.Right} {sign} {right}");
        }

        string? refusal = Refusal(comparison, role);
        if (refusal is not null)
        {
            return refusal;
        }

        bool isAtLeast = sign.Text == ">=";
        code.Insert(right.Span.End, ")");
        code.Replace(sign.SpanStart, sign.Span.Length, isAtLeast ? ") + (" : ") - (");
        code.Insert(left.SpanStart, isAtLeast ? "-(" : "(");
        return null;
    }

    private static string? Refusal(Comparison comparison, FormulaRole role)
    {
        string left = Names.Printable($"{comparison.Left}");
        string right = Names.Printable($"{comparison.Right}");
        string sign = comparison.Sign.Text;
        bool isEquation = sign is "=" or "==";
        return role switch
        {
            FormulaRole.Value when sign == "=" => $"An expression needs no name on the left. Write just: {right}",
            FormulaRole.Value => $"A comparison is true or false, but a number is needed here. Put it under {ListFor(isEquation)}, "
                + $"or write: {left} {sign} {right} ? 1 : 0",
            FormulaRole.Constraint when isEquation => "This is an equation. Put it under equalities, or write <= or >=.",
            FormulaRole.Equality when !isEquation => "This is an inequality. Put it under constraints, or write ==.",
            FormulaRole.Constraint when sign is "<" or ">" => $"A constraint is met on its edge too. Write: {left} {sign}= {right}",
            _ => null,
        };
    }

    private static string ListFor(bool isEquation) => isEquation ? "equalities" : "constraints";

    private static string TwoInOne(string first, string second) =>
        $"These are two conditions. Give each as a constraint of its own: \"{Names.Printable(first)}\" and \"{Names.Printable(second)}\".";

    private static Comparison? Split(ExpressionSyntax code) =>
        code switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "<=" or ">=" or "<" or ">" or "==" } binary =>
                new Comparison(binary.Left, binary.OperatorToken, binary.Right),
            AssignmentExpressionSyntax { OperatorToken.Text: "=" } assignment =>
                new Comparison(assignment.Left, assignment.OperatorToken, assignment.Right),
            _ => null,
        };

    private sealed record Comparison(ExpressionSyntax Left, SyntaxToken Sign, ExpressionSyntax Right);
}
