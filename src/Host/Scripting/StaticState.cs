using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PsoPlug.Host.Scripting;

/// <summary>Finds static fields and properties that a script changes while it runs, and that so carry state from run to run.</summary>
internal sealed class StaticState(Compilation compilation)
{
    /// <summary>How the names of the methods begin by which .NET's collections and generators change themselves.</summary>
    private static readonly string[] ChangingMethods =
        ["Add", "Clear", "Dequeue", "Enqueue", "Fill", "Insert", "Next", "Pop", "Push", "Remove", "Set", "Sort", "TryAdd"];

    /// <summary>The static methods that write to an argument, with its place.</summary>
    private static readonly Dictionary<string, int> WrittenArguments = new()
    {
        ["Clear"] = 0,
        ["Fill"] = 0,
        ["Set"] = 0,
        ["Sort"] = 0,
        ["Copy"] = 1,
    };

    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);

    public List<Finding> Find()
    {
        List<Finding> findings = [];
        HashSet<ISymbol> reported = new(SymbolEqualityComparer.Default);
        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            foreach (SyntaxNode node in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                SyntaxNode whole = node.Parent is MemberAccessExpressionSyntax access && access.Name == node ? access : node;
                if (
                    model.GetOperation(whole) is IMemberReferenceOperation { Member: { IsStatic: true } member } reference
                    && member.Locations.Any(place => place.IsInSource)
                    && IsChanged(reference)
                    && RunsInAlgorithm(model.GetEnclosingSymbol(node.SpanStart))
                    && reported.Add(member)
                )
                {
                    findings.Add(
                        ScriptFindings.At(
                            node.GetLocation(),
                            $"The static field {member.Name} changes during a run, so what one run finds reaches the next, and the results "
                                + "neither repeat nor compare fairly. Remove 'static', and share state through swarm.Shared."
                        )
                    );
                }
            }
        }

        return findings;
    }

    /// <summary>Top-level code and static constructors run once, before any run. A function may keep its data for all runs.</summary>
    private static bool RunsInAlgorithm(ISymbol? place)
    {
        while (place is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction })
        {
            place = place.ContainingSymbol;
        }

        return place is IMethodSymbol { IsImplicitlyDeclared: false, MethodKind: not MethodKind.StaticConstructor } method
            && !method.ContainingType.AllInterfaces.Any(type => type.Name == nameof(IFunction));
    }

    /// <summary>Whether the value, or an element or member of it, is written to.</summary>
    private bool IsChanged(IOperation value) =>
        value.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == value && !FillsTable(assignment),
            IIncrementOrDecrementOperation => true,
            ITupleOperation or IConversionOperation => IsChanged(value.Parent),
            IArrayElementReferenceOperation element => element.ArrayReference == value && IsChanged(element),
            IMemberReferenceOperation member => member.Instance == value && IsChanged(member),
            IInvocationOperation call => call.Instance == value && ChangesItsObject(call),
            IArgumentOperation argument => IsWritten(argument),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation alias } => IsChangedThrough(alias.Symbol),
            _ => false,
        };

    /// <summary>Whether a whole table gets a value that no run has a say in.</summary>
    private static bool FillsTable(IAssignmentOperation assignment) =>
        (assignment is ICoalesceAssignmentOperation || assignment.Target.Type is IArrayTypeSymbol)
        && !assignment
            .Value.DescendantsAndSelf()
            .Any(part =>
                part switch
                {
                    ILocalReferenceOperation or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } =>
                        true,
                    IMemberReferenceOperation other => other.Member.Locations.Any(place => place.IsInSource) && !other.ConstantValue.HasValue,
                    IParameterReferenceOperation parameter => !IsOfLambda(parameter.Parameter),
                    _ => false,
                }
            );

    private static bool IsOfLambda(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction };

    /// <summary>A script's own class can be read. Of any other, only the method's name tells.</summary>
    private bool ChangesItsObject(IInvocationOperation call)
    {
        if (call.TargetMethod.DeclaringSyntaxReferences.IsEmpty)
        {
            return Array.Exists(ChangingMethods, name => IsNamed(call, name));
        }

        return Follow(call.TargetMethod, call.TargetMethod, part => part is IInstanceReferenceOperation && IsChanged(part));
    }

    /// <summary>Whether a local or parameter that stands for an object is used to change that object.</summary>
    private bool IsChangedThrough(ISymbol alias)
    {
        bool IsAlias(IOperation part) =>
            SymbolEqualityComparer.Default.Equals(alias, (part as ILocalReferenceOperation)?.Local)
            || SymbolEqualityComparer.Default.Equals(alias, (part as IParameterReferenceOperation)?.Parameter);

        bool Changes(IOperation part) =>
            IsAlias(part)
            && part.Type is { IsReferenceType: true } or { IsRefLikeType: true }
            && part.Parent is not IAssignmentOperation
            && IsChanged(part);

        // One that is given another object, such as a copy, may no longer stand for this one.
        bool IsReplaced(IOperation part) => part is IAssignmentOperation assignment && IsAlias(assignment.Target);

        return Follow(alias, alias.ContainingSymbol, Changes) && !Follow(alias, alias.ContainingSymbol, IsReplaced);
    }

    /// <summary>Whether any part of a method passes a test. A question that is being answered already counts as no.</summary>
    private bool Follow(ISymbol question, ISymbol method, Func<IOperation, bool> test)
    {
        if (!_followed.Add(question))
        {
            return false;
        }

        bool passes = method
            .DeclaringSyntaxReferences.Select(code => compilation.GetSemanticModel(code.SyntaxTree).GetOperation(code.GetSyntax()))
            .Any(body => body.Descendants().Any(test));
        _followed.Remove(question);
        return passes;
    }

    private static bool IsNamed(IInvocationOperation call, string start) =>
        call.TargetMethod.Name.StartsWith(start, StringComparison.Ordinal);

    private bool IsWritten(IArgumentOperation argument)
    {
        if (argument is not { Parameter: { } parameter, Parent: IInvocationOperation call })
        {
            return false;
        }

        return parameter.RefKind is RefKind.Ref or RefKind.Out
            || IsChangedThrough(parameter)
            || parameter.Name.StartsWith("destination", StringComparison.Ordinal)
            || (call.TargetMethod.Name == "AsSpan" && IsChanged(call))
            || (call.TargetMethod.Name == "CopyTo" && call.Instance is not null && parameter.Ordinal == 0)
            || (call.TargetMethod.IsStatic && WrittenArguments.GetValueOrDefault(call.TargetMethod.Name, -1) == parameter.Ordinal);
    }
}
