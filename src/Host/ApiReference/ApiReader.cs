using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PsoPlug.Host.ApiReference;

/// <summary>Reads an assembly's public types. The compiler spells the signatures, and the documentation comments explain them.</summary>
internal sealed class ApiReader(Assembly assembly)
{
    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameOnly,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeTypeConstraints,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.StaticMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeExtensionThis,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
            | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral
    );

    private readonly DocComments _comments = new(assembly.Location);
    private readonly CSharpCompilation _compilation = CSharpCompilation.Create(null, references: References(assembly));

    public ApiType Read(Type type)
    {
        INamedTypeSymbol symbol = _compilation.GetTypeByMetadataName(type.FullName!)!;
        List<ApiMember> members =
        [
            .. symbol.GetMembers().Where(IsShown).OrderBy(member => _comments.PlaceOf(Id(member))).Select(ReadMember),
        ];
        return new ApiType(type.Name, Declaration(symbol), _comments.Summary(Id(symbol)), members);
    }

    private static IEnumerable<MetadataReference> References(Assembly assembly)
    {
        IEnumerable<Assembly> needed = assembly.GetReferencedAssemblies().Select(Assembly.Load);
        return needed.Append(assembly).Append(typeof(object).Assembly).Select(each => MetadataReference.CreateFromFile(each.Location));
    }

    private static string Id(ISymbol symbol) => symbol.GetDocumentationCommentId() ?? "";

    private static bool IsShown(ISymbol member)
    {
        if (member.DeclaredAccessibility != Accessibility.Public || member.IsImplicitlyDeclared)
        {
            return false;
        }

        return member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } constructor => constructor.Parameters.Length > 0,
            IMethodSymbol method => method.MethodKind == MethodKind.Ordinary && !method.Name.StartsWith("op_", StringComparison.Ordinal),
            _ => member is IPropertySymbol or IFieldSymbol { IsStatic: true },
        };
    }

    private static string Declaration(INamedTypeSymbol type)
    {
        string keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { TypeKind: TypeKind.Enum } => "enum",
            { IsRefLikeType: true } => "ref struct",
            { TypeKind: TypeKind.Struct } => "struct",
            { IsStatic: true } => "static class",
            _ => "class",
        };
        List<INamedTypeSymbol> bases = [.. type.Interfaces];
        if (type.BaseType is { SpecialType: SpecialType.None } parent)
        {
            bases.Insert(0, parent);
        }

        string inherits = bases.Count == 0 ? "" : $" : {string.Join(", ", bases.Select(each => each.Name))}";
        return $"{keyword} {type.Name}{inherits}";
    }

    private static string Signature(ISymbol member)
    {
        if (member.ContainingType.TypeKind == TypeKind.Enum)
        {
            return member.Name;
        }

        string text = (member.IsStatic ? "static " : "") + member.ToDisplayString(Format);
        return member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => $"new {text}",
            IPropertySymbol { SetMethod: { DeclaredAccessibility: Accessibility.Public, IsInitOnly: true } } => $"{text} {{ get; init; }}",
            IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public } => $"{text} {{ get; set; }}",
            IPropertySymbol => $"{text} {{ get; }}",
            _ => text,
        };
    }

    private static string? ParameterSummary(ISymbol member)
    {
        AttributeData? parameter = member.GetAttributes().FirstOrDefault(each => each.AttributeClass?.Name == nameof(ParameterAttribute));
        return parameter?.ConstructorArguments[0].Value as string;
    }

    private ApiMember ReadMember(ISymbol member)
    {
        List<string> sentences = [];
        if (member.ContainingType.TypeKind == TypeKind.Interface && !member.IsAbstract)
        {
            sentences.Add("Optional.");
        }

        // A primary constructor repeats the summary of its type.
        string summary = ParameterSummary(member) ?? _comments.Summary(Id(member));
        if (summary != _comments.Summary(Id(member.ContainingType)))
        {
            sentences.Add(summary);
        }

        sentences.AddRange(_comments.Details(Id(member)));
        return new ApiMember(Signature(member), string.Join(' ', sentences));
    }
}
