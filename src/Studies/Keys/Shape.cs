using PsoPlug.Studies.Components;

namespace PsoPlug.Studies.Keys;

/// <summary>What a value may look like, for the schema and the reference.</summary>
internal abstract record Shape;

internal sealed record NumberShape(double Min = double.NegativeInfinity, double Max = double.PositiveInfinity, bool IsWhole = false)
    : Shape;

internal sealed record FlagShape : Shape;

internal sealed record TextShape : Shape;

/// <param name="Choices">Asked for late, as some are the names of files.</param>
internal sealed record ChoiceShape(Func<string[]> Choices) : Shape;

/// <summary>A list, for which a single item may stand.</summary>
internal sealed record ListShape(Shape Item) : Shape;

internal sealed record EitherShape(params Shape[] Options) : Shape;

internal sealed record MappingShape(KeySet Keys) : Shape;

/// <summary>A mapping whose keys are the user's own names.</summary>
internal sealed record NamedItemsShape(Shape Item) : Shape;

internal sealed record ComponentShape(Kind Kind) : Shape;

/// <summary>A mapping of the properties that a class marks as parameters.</summary>
internal sealed record ParametersShape(Func<Parameter[]> Parameters) : Shape;

internal sealed record ScheduleShape : Shape;
