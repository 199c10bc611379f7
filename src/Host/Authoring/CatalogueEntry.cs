using System.Text.Json.Nodes;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Authoring;

/// <summary>A component, preset or suite, as <c>list</c>, <c>describe</c> and the reference show it.</summary>
/// <param name="File">Null if it is bundled.</param>
/// <param name="Definition">A preset's or suite's keys.</param>
internal sealed record CatalogueEntry(
    string Kind,
    string Name,
    string Summary,
    string? Citation,
    string? Inferred,
    string? File,
    Parameter[] Parameters,
    MapNode? Definition
)
{
    /// <summary>For a preset: table, equations, none, or own for one that PsoPlug designed.</summary>
    public string? Checked { get; init; }

    /// <summary>Whether it is a search in its role as a mutation, which needs no entry of its own.</summary>
    public bool IsSecondRole { get; init; }

    public bool IsSuperseded { get; init; }

    public static List<CatalogueEntry> All(Catalogue catalogue) =>
        [
            .. Studies.Components
                .Kind.All.SelectMany(kind =>
                    catalogue.Components.Where(type => type.Kind == kind).OrderBy(type => type.Name, StringComparer.Ordinal)
                )
                .Select(type => Of(type, catalogue)),
            .. Of(DataFiles.Presets),
            .. Of(DataFiles.Suites),
        ];

    public static CatalogueEntry Of(ComponentType type, Catalogue catalogue) =>
        new(
            type.Kind.Name,
            catalogue.Reference(type),
            type.Declared.Summary,
            type.Declared.Citation,
            type.Declared.Inferred,
            type.Source.IsBundled ? null : Paths.Show(type.Source.Path),
            type.Parameters,
            null
        )
        {
            IsSecondRole = type.IsSearchAsMutation,
            IsSuperseded = ReleasedSpelling.IsSuperseded(type),
        };

    public static string DefaultOf(Parameter parameter)
    {
        if (parameter.Declared.Required)
        {
            return "required";
        }

        return parameter.Default is { } value ? YamlWriter.Flow(value) : "unset";
    }

    public static string ValuesOf(Parameter parameter) => Shapes.InWords(Shapes.Of(parameter));

    /// <summary>A preset rests on the readings of the presets and components that it is built from, too.</summary>
    public CatalogueEntry WithInheritedNotes(StudyReader reader)
    {
        if (Kind != DataFiles.Presets.Kind)
        {
            return this;
        }

        List<string> notes = Inferred is null ? [] : [Inferred];
        MapNode? preset = Definition;
        while (preset?["preset"] is ScalarNode parent)
        {
            preset = DataFiles.Presets.Find(parent.Text);
            if (preset?["inferred"] is ScalarNode note)
            {
                notes.Add($"From {parent.Text}: {note.Text}");
            }
        }

        AlgorithmSpec algorithm = reader.ReadAlgorithms([new ScalarNode(Name, at: Definition!.At)], presets: null)[0];
        foreach (ComponentSpec component in algorithm.Components.DistinctBy(component => component.Type.Type))
        {
            if (component.Type.Declared.Inferred is { } note)
            {
                notes.Add($"From {component.Name}: {note}");
            }
        }

        return this with { Inferred = notes.Count > 0 ? string.Join("\n  ", notes) : null };
    }

    public JsonObject ToJson() =>
        new()
        {
            ["kind"] = Kind,
            ["name"] = Name,
            ["summary"] = Summary,
            ["citation"] = Citation,
            ["checked"] = Checked,
            ["inferred"] = Inferred,
            ["file"] = File,
            ["parameters"] = new JsonArray([
                .. Parameters.Select(parameter => new JsonObject
                {
                    ["name"] = parameter.Name,
                    ["summary"] = parameter.Declared.Summary,
                    ["type"] = Shapes.TypeName(parameter),
                    ["default"] = ToJson(parameter.Default),
                    ["min"] = double.IsFinite(parameter.Declared.Min) ? parameter.Declared.Min : null,
                    ["max"] = double.IsFinite(parameter.Declared.Max) ? parameter.Declared.Max : null,
                    ["required"] = parameter.Declared.Required,
                    ["schedulable"] = parameter.Schedulable,
                }),
            ]),
            ["definition"] = ToJson(Definition),
        };

    public static JsonNode? ToJson(Node? node) =>
        node switch
        {
            MapNode map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))),
            ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
            ScalarNode { Quoted: false, Text: "true" or "false" } flag => flag.Text == "true",
            ScalarNode { Quoted: false } scalar when ValueReader.ParseNumber(scalar.Text) is { } number && double.IsFinite(number) =>
                number,
            ScalarNode { IsNull: false } text => text.Text,
            _ => null,
        };

    private static IEnumerable<CatalogueEntry> Of(DataFiles files) =>
        files.AllNames.Order(StringComparer.Ordinal).Select(name => Of(files, name));

    private static CatalogueEntry Of(DataFiles files, string name)
    {
        MapNode map = files.Find(name)!;
        string? Note(string key) => (map[key] as ScalarNode)?.Text.Trim().ReplaceLineEndings(" ");

        MapNode definition = map.Without(DataFiles.Notes);
        return new CatalogueEntry(files.Kind, name, Note("summary") ?? "", Note("citation"), Note("inferred"), null, [], definition)
        {
            Checked = files == DataFiles.Presets ? Note("checked") ?? "none" : null,
        };
    }
}
