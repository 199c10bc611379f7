using System.Text.Json.Nodes;
using PsoPlug.Engine;
using PsoPlug.Experiments.Tuning;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using static PsoPlug.Host.Authoring.ShapeSchema;

namespace PsoPlug.Host.Authoring;

/// <summary>
/// A JSON Schema (draft 7) for studies, with the loaded components' parameters. It describes the usual spelling of keys and numbers.
/// </summary>
internal sealed class StudySchema(Catalogue catalogue)
{
    public JsonObject Build()
    {
        JsonObject schema = Of(StudyKeys.All);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "PsoPlug study");
        schema["patternProperties"] = new JsonObject { [@"^(x-|\$schema$)"] = true };
        schema["required"] = new JsonArray(StudyKeys.Problems.Name);
        schema["definitions"] = Definitions();
        return schema;
    }

    private static JsonObject Algorithm()
    {
        JsonObject algorithm = Of(AlgorithmKeys.All);
        foreach (string note in DataFiles.Notes)
        {
            algorithm["properties"]![note] = Sweepable(Of(new TextShape()), "A note on a preset.");
        }

        return algorithm;
    }

    private static JsonObject Sweep()
    {
        var values = new JsonObject { ["type"] = "array", ["minItems"] = 1 };
        return Mapping(new JsonObject { ["sweep"] = values, ["link"] = true }, "sweep");
    }

    private static JsonObject OpenValue()
    {
        var range = new JsonObject
        {
            ["between"] = Of(new ListShape(new NumberShape())),
            ["log"] = Of(new FlagShape()),
            ["integer"] = Of(new FlagShape()),
        };
        var options = new JsonObject { ["type"] = "array", ["minItems"] = 2 };
        return AnyOf(Mapping(range, "between"), Mapping(new JsonObject { ["among"] = options }, "among"));
    }

    private static JsonObject Schedule()
    {
        var keys = new JsonObject
        {
            ["from"] = Sweepable(Of(new NumberShape())),
            ["to"] = Sweepable(Of(new NumberShape())),
            ["curve"] = Sweepable(Choice(Parameter.Choices(typeof(Curve)))),
            ["by"] = Sweepable(Choice(Parameter.Choices(typeof(Clock)))),
        };
        var ofFormula = new JsonObject { ["expression"] = Sweepable(Of(new TextShape())), ["by"] = keys["by"]!.DeepClone() };
        return new JsonObject { ["anyOf"] = new JsonArray(Mapping(keys, "from", "to"), Mapping(ofFormula, "expression")) };
    }

    private static JsonObject WithGeneralKeys(Kind kind, JsonObject properties, IEnumerable<Parameter> keys)
    {
        Key[] ofFunctions = kind == Kind.Function ? [CommandKeys.Files, CommandKeys.Frozen] : [];
        foreach (Key key in ofFunctions)
        {
            properties.TryAdd(key.Name, Sweepable(Of(key.Shape), key.Summary));
        }

        foreach (Parameter key in keys)
        {
            properties[key.Name] = Ref($"mutation-{key.Name}");
        }

        return Mapping(properties);
    }

    private static JsonObject Has(string key) => new() { ["required"] = new JsonArray(key) };

    private static JsonObject When(JsonObject condition, JsonNode then) => new() { ["if"] = condition, ["then"] = then };

    private JsonObject Definitions()
    {
        var definitions = new JsonObject
        {
            ["problem"] = Of(ProblemKeys.All),
            ["algorithm"] = Algorithm(),
            ["stand-in"] = AnyOf(Sweep(), OpenValue(), new JsonObject { ["type"] = "null" }),
            ["schedule"] = Schedule(),

            // YAML 1.1 readers take 1e5 for text, and all take -pi or 1/30 for text.
            ["number-text"] = new JsonObject { ["type"] = "string", ["pattern"] = "^([-+−*/ ._0-9eE]|[pP][iI]|π)+$" },
        };
        foreach (Kind kind in Kind.All)
        {
            definitions[kind.Name] = Slot(kind);
        }

        foreach (Parameter key in SlotReader.MutationKeys)
        {
            definitions[$"mutation-{key.Name}"] = Of(key);
        }

        return definitions;
    }

    private JsonObject Slot(Kind kind)
    {
        List<ComponentType> types = [.. catalogue.Components.Where(type => type.Kind == kind)];
        List<string> names = types.ConvertAll(catalogue.Reference);
        if (kind == Kind.Mutation)
        {
            names.Add("none");
        }

        // Without use, a mapping changes a preset's parameters, so its keys are not known here.
        var cases = new JsonArray([.. types.Select(Case)]);
        if (kind == Kind.Function || kind == Kind.Mutation)
        {
            var expression = new JsonObject { ["expression"] = Sweepable(Of(new TextShape())) };
            cases.Add(When(Has("expression"), WithGeneralKeys(kind, expression, kind == Kind.Mutation ? SlotReader.MutationKeys : [])));
            cases.Add(When(Has("command"), kind == Kind.Function ? Of(CommandKeys.All) : false));
        }

        if (kind == Kind.Function || kind == Kind.Search)
        {
            JsonObject isPython = Has("python");
            isPython["not"] = Has("use");
            cases.Add(When(kind == Kind.Search ? AnyOf(Has("command"), isPython) : isPython, Of(CommandKeys.All)));
        }

        JsonObject Name() => AnyOf(Choice([.. names]), new JsonObject { ["type"] = "string", ["pattern"] = ":" });

        var mapping = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject { ["use"] = Sweepable(Name()) },
            ["allOf"] = cases,
        };
        return AnyOf(Name(), mapping);
    }

    private JsonObject Case(ComponentType type)
    {
        JsonObject isNamed = Has("use");
        isNamed["properties"] = new JsonObject { ["use"] = new JsonObject { ["const"] = catalogue.Reference(type) } };
        JsonObject properties = Properties(type.Parameters);
        properties.Insert(0, "use", new JsonObject { ["description"] = type.Declared.Summary });
        return When(isNamed, WithGeneralKeys(type.Kind, properties, SlotReader.GeneralKeysFor(type)));
    }
}
