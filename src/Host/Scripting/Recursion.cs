using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PsoPlug.Host.Scripting;

/// <summary>Finds the methods and properties of a script that can reach themselves. It goes by names, so it may find too many.</summary>
internal static class Recursion
{
    /// <returns>Blocks and expression bodies.</returns>
    public static IEnumerable<SyntaxNode> BodiesIn(SyntaxNode root)
    {
        ILookup<string, SyntaxNode> bodies = root.DescendantNodes().SelectMany(BodiesOf).ToLookup(each => each.Name, each => each.Body);
        return bodies.Where(named => ReachesItself(named.Key, bodies)).SelectMany(named => named);
    }

    private static IEnumerable<(string Name, SyntaxNode Body)> BodiesOf(SyntaxNode node)
    {
        (string Name, SyntaxNode? Body) found = node switch
        {
            MethodDeclarationSyntax method => (method.Identifier.Text, method.Body ?? (SyntaxNode?)method.ExpressionBody),
            LocalFunctionStatementSyntax local => (local.Identifier.Text, local.Body ?? (SyntaxNode?)local.ExpressionBody),
            PropertyDeclarationSyntax property => (property.Identifier.Text, property.ExpressionBody),
            AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax property } accessor => (
                property.Identifier.Text,
                accessor.Body ?? (SyntaxNode?)accessor.ExpressionBody
            ),
            _ => ("", null),
        };
        return found.Body is null or ArrowExpressionClauseSyntax { Expression: ThrowExpressionSyntax } ? [] : [(found.Name, found.Body)];
    }

    private static bool ReachesItself(string name, ILookup<string, SyntaxNode> bodies)
    {
        HashSet<string> reached = [];
        var waiting = new Queue<string>([name]);
        while (waiting.TryDequeue(out string? caller))
        {
            foreach (string called in bodies[caller].SelectMany(OwnNamesIn).Where(reached.Add))
            {
                waiting.Enqueue(called);
            }
        }

        return reached.Contains(name);
    }

    /// <summary>A member of another object is left out, or each Mutate that passes its work on would pay for a check.</summary>
    private static IEnumerable<string> OwnNamesIn(SyntaxNode body) =>
        from name in body.DescendantNodes().OfType<SimpleNameSyntax>()
        where name.Parent is not MemberAccessExpressionSyntax access || access.Name != name || IsOwn(access.Expression)
        select name.Identifier.Text;

    /// <summary>Whether it is this, or the name of a class that the code stands in.</summary>
    private static bool IsOwn(ExpressionSyntax owner) =>
        owner is ThisExpressionSyntax
        || owner.Ancestors().OfType<TypeDeclarationSyntax>().Any(type => type.Identifier.Text == owner.ToString());
}
