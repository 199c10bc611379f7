using System.CommandLine;
using System.Text.Json.Nodes;
using PsoPlug.Host.ApiReference;
using PsoPlug.Host.Authoring;
using PsoPlug.Studies;

namespace PsoPlug.Host.Commands;

internal static class CatalogueCommands
{
    private const int LongestSummary = 110;

    private static readonly Option<bool> AsJson = new("--json") { Description = "Prints a JSON array." };
    private static readonly Option<bool> AsMarkdown = new("--markdown") { Description = "Prints the whole reference as Markdown." };

    private static readonly Argument<string> OfKind = new("KIND")
    {
        Description = "A kind of component, preset or suite.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Argument<string> Name = new("NAME")
    {
        Description = "A component, preset, suite, study key or type for scripts, such as Swarm.",
    };

    public static Command List() =>
        new Command("list", "Lists the components, presets and suites.")
        {
            OfKind,
            AsJson,
            AsMarkdown,
            Options.FromStudy,
            Options.Load,
        }.Does(List);

    public static Command Describe() =>
        new Command("describe", "Shows everything of that name, with its parameters and source.")
        {
            Name,
            AsJson,
            Options.FromStudy,
            Options.Load,
        }.Does(Describe);

    public static Command Schema() =>
        new Command("schema", "Prints a JSON Schema with which editors complete and check studies.")
        {
            Options.FromStudy,
            Options.Load,
        }.Does(Schema);

    private static int List(ParseResult parsed)
    {
        List<CatalogueEntry> entries = CatalogueEntry.All(Options.LoadCatalogue(parsed).Catalogue);
        if (parsed.GetValue(OfKind) is { } written)
        {
            entries = OfOneKind(entries, written);
        }

        if (parsed.GetValue(AsJson))
        {
            PrintJson(entries);
            return ExitCode.Done;
        }

        entries.RemoveAll(entry => entry.IsSecondRole || entry.IsSuperseded);
        if (parsed.GetValue(AsMarkdown))
        {
            Reference.WriteMarkdown(Console.Out, entries);
        }
        else
        {
            List<string[]> rows = entries.ConvertAll<string[]>(
                entry => [entry.Kind, entry.Name, Names.Printable(entry.Summary, LongestSummary)]
            );
            TextTable.Write(Console.Out, rows, textColumns: 3);
        }

        return ExitCode.Done;
    }

    private static List<CatalogueEntry> OfOneKind(List<CatalogueEntry> all, string written)
    {
        string kind = Spelling.British(Names.Normalise(written)).Replace("ies", "y").Replace("ches", "ch").TrimEnd('s');
        List<CatalogueEntry> entries = all.FindAll(entry => entry.Kind == kind);
        if (entries.Count == 0)
        {
            throw new UserException($"Unknown kind '{written}'. {Names.Suggest(kind, all.Select(entry => entry.Kind))}");
        }

        return entries;
    }

    private static int Describe(ParseResult parsed)
    {
        StudyReader reader = Options.LoadCatalogue(parsed);
        string name = Names.Normalise(parsed.GetRequiredValue(Name));
        List<CatalogueEntry> all = CatalogueEntry.All(reader.Catalogue);
        List<CatalogueEntry> entries =
        [
            .. reader.Catalogue.Matches(name).Select(type => CatalogueEntry.Of(type, reader.Catalogue)),
            .. all.Where(entry => entry.Definition is not null && entry.Name == name).Select(entry => entry.WithInheritedNotes(reader)),
        ];
        List<string> texts = [.. entries.Where(entry => !entry.IsSecondRole).Select(AsText)];
        if (!parsed.GetValue(AsJson))
        {
            texts.AddRange(KeyReference.Describe(Spelling.British(name)));
            if (ApiPages.Describe(name) is { } page)
            {
                texts.Add(page);
            }
        }

        if (texts.Count == 0)
        {
            string[] known = [.. all.Select(entry => entry.Name), .. KeyReference.Names, .. ApiPages.TypeNames];
            throw new UserException($"Nothing is called '{name}'. {Names.Suggest(name, known)}");
        }

        if (parsed.GetValue(AsJson))
        {
            PrintJson(entries);
        }
        else
        {
            Console.Write(string.Join('\n', texts));
        }

        return ExitCode.Done;
    }

    private static int Schema(ParseResult parsed)
    {
        Console.Write(Json.Text(new StudySchema(Options.LoadCatalogue(parsed).Catalogue).Build()));
        return ExitCode.Done;
    }

    private static string AsText(CatalogueEntry entry)
    {
        var text = new StringWriter();
        Reference.WriteText(text, entry);
        return text.ToString();
    }

    private static void PrintJson(List<CatalogueEntry> entries) =>
        Console.Write(Json.Text(new JsonArray([.. entries.Select(entry => entry.ToJson())])));
}
