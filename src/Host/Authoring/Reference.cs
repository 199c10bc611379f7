using PsoPlug.Studies.Components;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Authoring;

/// <summary>Catalogue entries as text for a terminal, and as Markdown.</summary>
internal static class Reference
{
    private const string Introduction = """
        # Component reference

        This page is generated from the components' declarations by `psoplug list --markdown`.

        A source credits a method's origin, and does not say that the code was compared with it. Each preset says how far it was
        checked. Before you publish a comparison, read the entry beside the original.

        """;

    public static void WriteText(TextWriter output, CatalogueEntry entry)
    {
        output.WriteLine($"{entry.Kind} {entry.Name}: {entry.Summary}");
        foreach (string note in Notes(entry))
        {
            output.WriteLine(note);
        }

        WriteText(output, "Parameters:", entry.Parameters);
        foreach (ComponentType group in GroupsOf(entry))
        {
            WriteText(output, $"Keys of a {group.Name}:", group.Parameters);
        }

        if (entry.Kind == Kind.Mutation.Name)
        {
            WriteText(output, "Keys that every mutation takes:", SlotReader.MutationKeys);
        }

        foreach (string line in Definition(entry))
        {
            output.WriteLine($"  {line}");
        }
    }

    public static void WriteMarkdown(TextWriter output, List<CatalogueEntry> entries)
    {
        List<IGrouping<string, CatalogueEntry>> kinds = [.. entries.GroupBy(entry => entry.Kind)];
        output.WriteLine(Introduction);
        foreach (IGrouping<string, CatalogueEntry> kind in kinds)
        {
            output.WriteLine($"- [{kind.Key}](#{kind.Key}): {string.Join(", ", kind.Select(entry => $"`{entry.Name}`"))}");
        }

        foreach (IGrouping<string, CatalogueEntry> kind in kinds)
        {
            output.WriteLine($"\n## {kind.Key}");
            if (kind.Key == Kind.Mutation.Name)
            {
                output.WriteLine("\nEvery mutation takes these keys beside its own.");
                WriteMarkdown(output, SlotReader.MutationKeys);
            }

            foreach (CatalogueEntry entry in kind)
            {
                WriteMarkdown(output, entry);
            }
        }
    }

    /// <summary>Text on one line, with nothing that Markdown would read as markup.</summary>
    public static string Escape(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(letter => @"\`*_<|[&".Contains(letter) ? $"\\{letter}" : $"{letter}"));

    private static IEnumerable<ComponentType> GroupsOf(CatalogueEntry entry) =>
        entry.Parameters.Where(key => key.ComponentKind == Kind.Group).Select(key => ComponentType.OfGroup(Parameter.ItemOf(key.Type)));

    private static IEnumerable<string> Notes(CatalogueEntry entry)
    {
        (string Heading, string? Text)[] notes =
        [
            ("Source", entry.Citation),
            ("Checked", entry.Checked is null ? null : HowChecked(entry.Checked)),
            ("Inferred", entry.Inferred),
            ("File", entry.File),
        ];
        return notes.Where(note => note.Text is not null).Select(note => $"{note.Heading}: {note.Text}");
    }

    private static string HowChecked(string level) =>
        level switch
        {
            "table" => "against a published table.",
            "code" => "against the results of its authors' code.",
            "equations" => "against its equations only, and not against a published table.",
            "own" => "it is PsoPlug's own, so there is no source to check it against.",
            _ => "not at all: it was compared with neither its source's equations nor a published table.",
        };

    private static IEnumerable<string> Definition(CatalogueEntry entry) => (entry.Definition?.Entries ?? []).SelectMany(Lines);

    /// <summary>A list of mappings gets a line for each.</summary>
    private static IEnumerable<string> Lines(Entry key) =>
        key.Value switch
        {
            ListNode { Items: [MapNode, ..] } list => [$"{key.Key}:", .. list.Items.Select(item => $"  - {YamlWriter.Flow(item)}")],
            MapNode map when map.Entries.Exists(inner => inner.Value is ListNode { Items: [MapNode, ..] }) =>
                [$"{key.Key}:", .. map.Entries.SelectMany(Lines).Select(line => $"  {line}")],
            _ => [YamlWriter.Flow(key)],
        };

    private static void WriteText(TextWriter output, string heading, Parameter[] parameters)
    {
        if (parameters.Length > 0)
        {
            output.WriteLine(heading);
        }

        foreach (Parameter parameter in parameters)
        {
            output.WriteLine($"  {parameter.Name} = {CatalogueEntry.DefaultOf(parameter)}  ({CatalogueEntry.ValuesOf(parameter)})");
            output.WriteLine($"      {parameter.Declared.Summary}");
        }
    }

    private static void WriteMarkdown(TextWriter output, CatalogueEntry entry)
    {
        output.WriteLine($"\n### `{entry.Name}`\n\n{string.Join("\n\n", Notes(entry).Prepend(entry.Summary).Select(Escape))}");
        WriteMarkdown(output, entry.Parameters);
        foreach (ComponentType group in GroupsOf(entry))
        {
            output.WriteLine($"\nA {group.Name} has these keys.");
            WriteMarkdown(output, group.Parameters);
        }

        if (entry.Definition is not null)
        {
            output.WriteLine($"\n```yaml\n{string.Join('\n', Definition(entry))}\n```");
        }
    }

    private static void WriteMarkdown(TextWriter output, Parameter[] parameters)
    {
        if (parameters.Length > 0)
        {
            output.WriteLine("\n| Key | Default | Values | Meaning |\n|---|---|---|---|");
        }

        foreach (Parameter parameter in parameters)
        {
            string[] cells = [CatalogueEntry.DefaultOf(parameter), CatalogueEntry.ValuesOf(parameter), parameter.Declared.Summary];
            output.WriteLine($"| `{parameter.Name}` | {string.Join(" | ", cells.Select(Escape))} |");
        }
    }
}
