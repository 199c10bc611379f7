using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Authoring;

/// <summary>The keys of a study file, from their declarations, as Markdown and as text for a terminal.</summary>
internal static class KeyReference
{
    private static readonly KeySet[] Main = [StudyKeys.All, ProblemKeys.All, AlgorithmKeys.All];

    public static IEnumerable<string> Names => AllSets().SelectMany(set => set.Names);

    public static string Markdown()
    {
        var page = new StringWriter { NewLine = "\n" };
        page.WriteLine("# Study keys\n");
        page.WriteLine(
            "This page lists every key, and is generated from their declarations. [The guide](../guide/studies.md) shows how to"
        );
        page.WriteLine("use them, and `psoplug describe KEY` prints one. Changing a key marked ● supersedes the runs that it concerns.");
        foreach (KeySet set in AllSets())
        {
            page.WriteLine($"\n## In {set.Subject}\n\n| Key | Default | Values | Meaning |\n|---|---|---|---|");
            foreach (Key key in set.Keys)
            {
                string[] cells = [DefaultOf(key, set), Shapes.InWords(key.Shape), key.Summary];
                string mark = ChangesResults(key, set) ? " ●" : "";
                page.WriteLine($"| `{key.Name}`{mark} | {string.Join(" | ", cells.Select(Reference.Escape))} |");
            }
        }

        return page.ToString();
    }

    /// <summary>A paragraph for each key of that name.</summary>
    public static IEnumerable<string> Describe(string name)
    {
        foreach (KeySet set in AllSets())
        {
            foreach (Key key in set.Keys.Where(key => key.Name == name))
            {
                string fallback = DefaultOf(key, set) is { Length: > 0 } value ? $"\n  Default: {value}" : "";
                yield return $"key {key.Name}, in {set.Subject}: {key.Summary}\n  Values: {Shapes.InWords(key.Shape)}{fallback}\n";
            }
        }
    }

    /// <summary>A key that the study gives for its problems is declared with theirs.</summary>
    private static Key Declared(Key key, KeySet set) =>
        set == StudyKeys.All ? ProblemKeys.All.Keys.FirstOrDefault(own => own.Inherited && own.Name == key.Name) ?? key : key;

    private static bool ChangesResults(Key key, KeySet set) => Declared(key, set).Effect == Effect.ChangesResults;

    private static string DefaultOf(Key key, KeySet set)
    {
        Key declared = Declared(key, set);
        Node? value = set == AlgorithmKeys.All ? PresetOverlay.Canonical[key.Name] : declared.Write(declared.DefaultValue, Purpose.Seed);
        return value is null or ListNode { Items.Count: 0 } ? "" : YamlWriter.Flow(value);
    }

    private static List<KeySet> AllSets()
    {
        List<KeySet> sets = [.. Main, CommandKeys.All];
        for (int i = 0; i < sets.Count; i++)
        {
            sets.AddRange([.. sets[i].Keys.SelectMany(key => SetsIn(key.Shape)).Except(sets)]);
        }

        return sets;
    }

    private static IEnumerable<KeySet> SetsIn(Shape shape) =>
        shape switch
        {
            MappingShape mapping => [mapping.Keys],
            ListShape list => SetsIn(list.Item),
            NamedItemsShape named => SetsIn(named.Item),
            EitherShape either => either.Options.SelectMany(SetsIn),
            _ => [],
        };
}
