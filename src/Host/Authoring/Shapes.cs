using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Authoring;

/// <summary>The shape of a parameter, and any shape in words.</summary>
internal static class Shapes
{
    private const int MostChoicesListed = 12;

    /// <summary>A limit beyond this is there for the machine's sake, and would only clutter the reference.</summary>
    private const double LargestLimitShown = 1e9;

    public static Shape Of(Parameter parameter)
    {
        Shape plain = Of(parameter.Type, parameter);
        return parameter.Schedulable ? new EitherShape(plain, new ScheduleShape()) : plain;
    }

    public static string InWords(Shape shape) =>
        shape switch
        {
            NumberShape number => InWords(number),
            FlagShape => "true or false",
            TextShape => "text",
            ChoiceShape choice => choice.Choices().Length > MostChoicesListed ? "a name" : string.Join(" or ", choice.Choices()),
            ListShape list => $"[{InWords(list.Item)}, …]",
            EitherShape either => string.Join(", or ", either.Options.Select(InWords)),
            MappingShape mapping => InWords(mapping.Keys),
            NamedItemsShape named => $"{{name: {InWords(named.Item)}, …}}",
            ComponentShape component => component.Kind.Name,
            ParametersShape settings => $"{{{string.Join(", ", settings.Parameters().Select(parameter => parameter.Name))}}}",
            ScheduleShape => "a schedule",
            _ => throw new ArgumentOutOfRangeException(nameof(shape), shape, "Every shape needs words."),
        };

    /// <summary>The type alone, without its range or a schedule.</summary>
    public static string TypeName(Parameter parameter) => InWords(WithoutRange(Of(parameter.Type, parameter)));

    private static Shape WithoutRange(Shape shape) =>
        shape switch
        {
            NumberShape number => new NumberShape(IsWhole: number.IsWhole),
            ListShape list => new ListShape(WithoutRange(list.Item)),
            _ => shape,
        };

    private static string InWords(KeySet keys) =>
        keys == ProblemKeys.All || keys == AlgorithmKeys.All ? keys.Subject : $"{{{string.Join(", ", keys.Names)}}}";

    private static string InWords(NumberShape number)
    {
        double min = number.Min < -LargestLimitShown ? double.NegativeInfinity : number.Min;
        double max = number.Max > LargestLimitShown ? double.PositiveInfinity : number.Max;
        string range = ValueReader.Range(min, max).Replace("at ", "of at ").Replace("more than", "above");
        return $"{(number.IsWhole ? "whole number" : "number")} {range}".TrimEnd();
    }

    private static Shape Of(Type type, Parameter parameter)
    {
        if (type.GetElementType() is { } element)
        {
            return new ListShape(Of(Parameter.WithoutNullable(element), parameter));
        }

        if (parameter.ComponentKind == Kind.Group)
        {
            return new ParametersShape(() => ComponentType.OfGroup(type).Parameters);
        }

        if (parameter.ComponentKind is { } kind)
        {
            return new ComponentShape(kind);
        }

        if (type.IsEnum)
        {
            return new ChoiceShape(() => Parameter.Choices(type));
        }

        if (type == typeof(double) || type == typeof(int))
        {
            return new NumberShape(parameter.Declared.Min, parameter.Declared.Max, IsWhole: type == typeof(int));
        }

        return type == typeof(bool) ? new FlagShape() : new TextShape();
    }
}
