using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PsoPlug.Host.Scripting;

/// <summary>
/// Finds arithmetic that compiles, but means in C# what it does not mean on paper. These are warnings, and the code keeps C#'s
/// meaning, as a study must give the same numbers in every release.
/// </summary>
internal static class MisreadArithmetic
{
    public static List<Finding> FindIn(Compilation compilation)
    {
        List<Finding> findings = [];
        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            foreach (SyntaxNode node in tree.GetRoot().DescendantNodes())
            {
                string? message = node.Kind() switch
                {
                    SyntaxKind.DivideExpression => CheckDivision((BinaryExpressionSyntax)node, model),
                    SyntaxKind.MultiplyExpression => CheckProduct((BinaryExpressionSyntax)node, model),
                    SyntaxKind.ExclusiveOrExpression => CheckCaret((BinaryExpressionSyntax)node, model),
                    SyntaxKind.NumericLiteralExpression => CheckExponent(node.GetFirstToken()),
                    SyntaxKind.SuppressNullableWarningExpression => CheckFactorial((PostfixUnaryExpressionSyntax)node, model),
                    _ => null,
                };
                if (message is not null)
                {
                    findings.Add(ScriptFindings.At(node.GetLocation(), message));
                }
            }
        }

        return findings;
    }

    private static string? CheckDivision(BinaryExpressionSyntax division, SemanticModel model)
    {
        if (model.GetOperation(division) is not IBinaryOperation operation || !WholeNumberFlow.IsWhole(operation.Type))
        {
            return null;
        }

        decimal? dividend = ConstantOf(operation.LeftOperand);
        decimal? divisor = ConstantOf(operation.RightOperand);
        decimal? quotient = ConstantOf(operation);
        bool isExact = divisor == 1 || (quotient is not null && quotient * divisor == dividend);
        bool isCastToWhole = operation.Parent is IConversionOperation { IsImplicit: false } cast && WholeNumberFlow.IsWhole(cast.Type);
        if (isExact || isCastToWhole)
        {
            return null;
        }

        // Nobody means 1 / n to be a whole number, wherever it goes.
        bool isNearlyAlwaysZero = dividend == 1 || quotient == 0;
        if (!isNearlyAlwaysZero && !WholeNumberFlow.BecomesReal(operation))
        {
            return null;
        }

        string effect = quotient is null ? "the fraction is dropped" : $"it is {quotient}";
        return $"{Shown(division)} divides whole numbers, so {effect}. "
            + $"Write {RealDivision(division)}, or (int)({Shown(division)}) if a whole number is meant.";
    }

    private static string RealDivision(BinaryExpressionSyntax division)
    {
        string left = Shown(division.Left);
        string right = Shown(division.Right);
        if (IsDigits(left))
        {
            return $"{left}.0 / {right}";
        }

        return IsDigits(right) ? $"{left} / {right}.0" : $"(double){left} / {right}";
    }

    private static string? CheckProduct(BinaryExpressionSyntax product, SemanticModel model)
    {
        if (!WholeNumberOverflow.IsLikely(product, model))
        {
            return null;
        }

        return $"{Shown(product)} multiplies whole numbers, so it is wrong once it passes {int.MaxValue}. Write 1.0 * {Shown(product)}.";
    }

    private static string? CheckCaret(BinaryExpressionSyntax caret, SemanticModel model)
    {
        // Code that mixes bits does so in long or unsigned numbers, or writes them in hexadecimal.
        if (
            model.GetOperation(caret) is not IBinaryOperation { Type.SpecialType: SpecialType.System_Int32 } operation
            || caret.DescendantTokens().Any(token => token.Text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        )
        {
            return null;
        }

        // C# gives ^ a lower precedence than + and *, so the base and exponent that were meant are its nearest operands.
        ExpressionSyntax left = caret.Left;
        while (left is BinaryExpressionSyntax inner)
        {
            left = inner.Right;
        }

        ExpressionSyntax right = caret.Right;
        while (right is BinaryExpressionSyntax inner)
        {
            right = inner.Left;
        }

        if (!IsDigits(Shown(left)) && !WholeNumberFlow.BecomesReal(operation))
        {
            return null;
        }

        string value = ConstantOf(operation) is { } constant ? $", so {Shown(caret)} is {constant}" : "";
        return $"Between whole numbers, ^ is the exclusive or of their bits{value}. "
            + $"For a power, write PortableMath.Pow({Shown(left)}, {Shown(right)}).";
    }

    private static string? CheckFactorial(PostfixUnaryExpressionSyntax factorial, SemanticModel model)
    {
        ITypeSymbol? type = model.GetTypeInfo(factorial.Operand).Type;
        if (!WholeNumberFlow.IsWhole(type) && type?.SpecialType != SpecialType.System_Double)
        {
            return null;
        }

        string operand = Shown(factorial.Operand);
        return $"C# has no factorial, so {Shown(factorial)} is just {operand}. "
            + $"Write Enumerable.Range(1, (int){operand}).Aggregate(1.0, (product, k) => product * k).";
    }

    /// <summary>Fortran's 1d-8 is to C# the double 1, less 8.</summary>
    private static string? CheckExponent(SyntaxToken number)
    {
        SyntaxToken sign = number.GetNextToken();
        SyntaxToken exponent = sign.GetNextToken();
        bool isJoined = number.Span.End == sign.SpanStart && sign.Span.End == exponent.SpanStart;
        bool hasSuffix = number.Value is double && number.Text[^1] is 'd' or 'D';
        if (!hasSuffix || !isJoined || sign.Text is not ("-" or "+") || !IsDigits(exponent.Text))
        {
            return null;
        }

        string mantissa = number.Text[..^1];
        return $"{number.Text}{sign.Text}{exponent.Text} is read as {mantissa} {sign.Text} {exponent.Text}. "
            + $"For a power of ten, write {mantissa}e{sign.Text}{exponent.Text}.";
    }

    private static decimal? ConstantOf(IOperation operation) =>
        operation.ConstantValue.Value is IConvertible value ? value.ToDecimal(null) : null;

    private static bool IsDigits(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    private static string Shown(SyntaxNode node) => Names.Printable(node.ToString(), 80);
}
