using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PsoPlug.Host.Scripting;

/// <summary>Puts a check into each loop of a script that may never end, so that it can be stopped. No line changes its number.</summary>
internal static class LoopChecks
{
    public const string ClassName = "__Stop";
    public const string FlagName = "IsAsked";
    public const string ActionName = "Obey";

    /// <summary>It goes after the script's own text.</summary>
    public const string Declaration = $$"""

        #line hidden
        static class {{ClassName}}
        {
            public static volatile bool {{FlagName}};
            public static System.Action {{ActionName}};

            [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
            public static void Check() { if ({{FlagName}}) {{ActionName}}(); }
        }
        """;

    public static bool AreNeededIn(SyntaxTree tree) => Bodies(tree.GetRoot()).Any();

    public static string AddTo(string text)
    {
        SyntaxNode root = CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(kind: SourceCodeKind.Script)).GetRoot();
        IEnumerable<(int At, string Text)> insertions = Bodies(root)
            .SelectMany(body => new[] { (body.Span.End, " }"), (body.SpanStart, $"{{ {ClassName}.Check(); ") });
        var edited = new StringBuilder(text);
        foreach (
            (int at, string added) in insertions.OrderByDescending(insertion => insertion.At).ThenBy(insertion => insertion.Text == " }")
        )
        {
            edited.Insert(at, added);
        }

        return edited.ToString();
    }

    private static IEnumerable<StatementSyntax> Bodies(SyntaxNode root) =>
        root.DescendantNodes()
            .Select(node =>
                node switch
                {
                    WhileStatementSyntax loop => loop.Statement,
                    DoStatementSyntax loop => loop.Statement,
                    ForStatementSyntax loop when !OnlyCounts(loop) => loop.Statement,
                    GotoStatementSyntax jump => jump,
                    _ => null,
                }
            )
            .OfType<StatementSyntax>();

    /// <summary>The loops of the hot path, for (…; i &lt; n; i++) with i left alone, end by themselves and stay as fast as they are.</summary>
    private static bool OnlyCounts(ForStatementSyntax loop)
    {
        if (loop is not { Condition: BinaryExpressionSyntax { Left: IdentifierNameSyntax counter } condition, Incrementors: [var step] })
        {
            return false;
        }

        string name = counter.Identifier.Text;
        bool Writes(SyntaxNode node) =>
            node switch
            {
                AssignmentExpressionSyntax assignment => assignment.Left.ToString() == name,
                PostfixUnaryExpressionSyntax change => change.Operand.ToString() == name,
                PrefixUnaryExpressionSyntax change => change.Operand.ToString() == name,
                _ => false,
            };

        bool countsUp =
            condition.IsKind(SyntaxKind.LessThanExpression) && (step.ToString() == $"{name}++" || step.ToString() == $"++{name}");
        return countsUp && !loop.Statement.DescendantNodes().Any(Writes);
    }
}
