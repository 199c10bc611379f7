using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PsoPlug.Host.Scripting;

/// <summary>
/// Puts a check into each loop and recursion of a script that may never end, so that it can be stopped, and fails before the stack
/// overflows. No line changes its number.
/// </summary>
internal static class StopChecks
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

            public static void Enter() { Check(); System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack(); }
        }
        """;

    public static bool AreNeededIn(SyntaxTree tree) => EditsOf(tree.GetRoot()).Any();

    public static string AddTo(string text)
    {
        SyntaxNode root = CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(kind: SourceCodeKind.Script)).GetRoot();
        var edited = new StringBuilder(text);
        foreach (Edit edit in EditsOf(root).OrderByDescending(edit => edit.At).ThenBy(edit => edit.Text.EndsWith('}')))
        {
            edited.Remove(edit.At, edit.Removed).Insert(edit.At, edit.Text);
        }

        return edited.ToString();
    }

    private static IEnumerable<Edit> EditsOf(SyntaxNode root) =>
        LoopBodies(root).SelectMany(body => Enclose(body, "Check")).Concat(Recursion.BodiesIn(root).SelectMany(CheckOnEntry));

    private static Edit[] Enclose(SyntaxNode statement, string check) =>
        [new(statement.SpanStart, $"{{ {ClassName}.{check}(); "), new(statement.Span.End, " }")];

    /// <summary>A body after an arrow becomes a block.</summary>
    private static Edit[] CheckOnEntry(SyntaxNode body)
    {
        if (body is not ArrowExpressionClauseSyntax { Parent: { } member } arrow)
        {
            return Enclose(body, "Enter");
        }

        bool isVoid = member switch
        {
            MethodDeclarationSyntax method => method.ReturnType.ToString() == "void",
            LocalFunctionStatementSyntax local => local.ReturnType.ToString() == "void",
            _ => member is AccessorDeclarationSyntax && !member.IsKind(SyntaxKind.GetAccessorDeclaration),
        };
        string start = $"{{ {ClassName}.Enter(); {(isVoid ? "" : "return ")}";
        bool isProperty = member is PropertyDeclarationSyntax;
        return
        [
            new(arrow.SpanStart, isProperty ? $"{{ get {start}" : start, Removed: arrow.ArrowToken.Span.Length),
            new(member.Span.End, isProperty ? " } }" : " }"),
        ];
    }

    private static IEnumerable<StatementSyntax> LoopBodies(SyntaxNode root) =>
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

    private sealed record Edit(int At, string Text, int Removed = 0);
}
