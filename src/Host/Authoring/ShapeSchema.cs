using System.Text.Json.Nodes;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Host.Authoring;

/// <summary>The JSON Schema of a key or a parameter.</summary>
internal static class ShapeSchema
{
    public static JsonObject Of(KeySet keys)
    {
        var properties = new JsonObject();
        foreach (Key key in keys.Keys)
        {
            properties[key.Name] = Sweepable(Of(key.Shape), key.Summary);
        }

        return Mapping(properties);
    }

    public static JsonObject Of(Parameter parameter)
    {
        JsonObject schema = Sweepable(Of(Shapes.Of(parameter)), parameter.Declared.Summary);
        if (parameter.Default is not null)
        {
            schema["default"] = CatalogueEntry.ToJson(parameter.Default);
        }

        return schema;
    }

    public static JsonObject Of(Shape shape) =>
        shape switch
        {
            NumberShape number => Number(number),
            FlagShape => new JsonObject { ["type"] = "boolean" },
            TextShape => new JsonObject { ["type"] = new JsonArray("string", "number") },
            ChoiceShape choice => Choice(choice.Choices()),
            ListShape list => AnyOf(new JsonObject { ["type"] = "array", ["items"] = Sweepable(Of(list.Item)) }, Of(list.Item)),
            EitherShape either => AnyOf([.. either.Options.Select(Of)]),
            MappingShape mapping when mapping.Keys == ProblemKeys.All => Ref("problem"),
            MappingShape mapping when mapping.Keys == AlgorithmKeys.All => Ref("algorithm"),
            MappingShape mapping => Of(mapping.Keys),
            NamedItemsShape named => new JsonObject { ["type"] = "object", ["additionalProperties"] = Of(named.Item) },
            ComponentShape component => Ref(component.Kind.Name),
            ParametersShape settings => Mapping(Properties(settings.Parameters())),
            ScheduleShape => Ref("schedule"),
            _ => throw new ArgumentOutOfRangeException(nameof(shape), shape, "Every shape needs a schema."),
        };

    public static JsonObject Properties(IEnumerable<Parameter> parameters) =>
        new(parameters.Select(parameter => KeyValuePair.Create(parameter.Name, (JsonNode?)Of(parameter))));

    public static JsonObject Mapping(JsonObject properties, params string[] required) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["additionalProperties"] = false,
            ["required"] = new JsonArray([.. required.Select(key => (JsonNode)key)]),
        };

    public static JsonObject Sweepable(JsonObject shape, string? description = null)
    {
        JsonObject schema = AnyOf(shape, Ref("stand-in"));
        if (description is not null)
        {
            schema["description"] = description;
        }

        return schema;
    }

    public static JsonObject Choice(string[] choices) =>
        new() { ["enum"] = new JsonArray([.. choices.Select(choice => (JsonNode)choice)]) };

    public static JsonObject AnyOf(params JsonObject[] shapes) => new() { ["anyOf"] = new JsonArray(shapes) };

    public static JsonObject Ref(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    private static JsonObject Number(NumberShape shape)
    {
        var number = new JsonObject { ["type"] = shape.IsWhole ? "integer" : "number" };
        if (double.IsFinite(shape.Min))
        {
            number["minimum"] = shape.Min;
        }

        if (double.IsFinite(shape.Max))
        {
            number["maximum"] = shape.Max;
        }

        return AnyOf(number, Ref("number-text"));
    }
}
