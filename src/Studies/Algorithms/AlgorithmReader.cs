using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>Reads a study's <c>algorithms</c>: sweeps, then presets, then the sweeps that those bring.</summary>
internal sealed class AlgorithmReader(ReadingContext context, PresetChain presets)
{
    private readonly Sweeps _sweeps = new(context.Values, "algorithms");
    private readonly List<AlgorithmSpec> _algorithms = [];

    /// <summary>The entries with <c>results</c> that <see cref="Read(List{Node})"/> has met.</summary>
    public List<ImportSpec> Imports { get; } = [];

    /// <summary>Returns the algorithms that are to be run.</summary>
    public List<AlgorithmSpec> Read(List<Node> entries)
    {
        foreach (Node node in Sweeps.Entries(entries))
        {
            ReadEntry(node);
        }

        List<Label> labels = [.. _algorithms.Select(algorithm => algorithm.Label), .. Imports.Select(import => import.Label)];
        Label.MakeUnique(labels, "algorithms", context.Diagnostics);
        return _algorithms;
    }

    private static string DefaultName(MapNode written, KeyValues values)
    {
        if (written["preset"] is ScalarNode preset)
        {
            string added = string.Concat(AddedMutations(written, values).Select(mutation => $"+{mutation.Name}"));
            return PresetName(preset.Text) + added;
        }

        ComponentSpec[] mutations = values.Get(AlgorithmKeys.Mutation) ?? [];
        ComponentSpec[] parts = values.Get(AlgorithmKeys.Search) is { } search && !AlgorithmKeys.IsSwarm(search)
            ? [search, .. mutations]
            : mutations;
        return parts.Length > 0 ? string.Join('+', parts.Select(part => part.Name)) : "canonical";
    }

    private static IEnumerable<ComponentSpec> AddedMutations(MapNode written, KeyValues values)
    {
        ComponentSpec[] mutations = values.Get(AlgorithmKeys.Mutation) ?? [];
        return mutations.TakeLast(MutationList.Operators(written[AlgorithmKeys.AddMutation.Name]).Count);
    }

    private static string PresetName(string written)
    {
        string name = Names.Normalise(written);
        return DataFiles.Presets.Find(name) is null ? Names.Normalise(Path.GetFileNameWithoutExtension(Paths.WithSlashes(written))) : name;
    }

    private void ReadEntry(Node node)
    {
        _sweeps.CountEntry(node.At);
        MapNode? entry =
            node is ScalarNode { IsEmpty: false }
                ? new MapNode([new Entry("preset", node.At, node)], node.At)
                : AlgorithmKeys.All.Check(node, context.Values);
        if (entry is null)
        {
            return;
        }

        foreach (Variant written in _sweeps.Expand(new Variant(entry, [])))
        {
            if (written.Map[AlgorithmKeys.Results.Name] is { } results)
            {
                ReadImport(written, results);
                continue;
            }

            // With an unknown preset the other keys are still checked.
            MapNode? whole = presets.Apply(written.Map);
            MapNode toRead = whole ?? presets.Apply(written.Map.Without("preset"))!;
            foreach (Variant variant in _sweeps.Expand(written with { Map = toRead }))
            {
                if (Read(variant, written.Map) is { } algorithm && whole is not null)
                {
                    _algorithms.Add(algorithm);
                }
            }
        }
    }

    private void ReadImport(Variant entry, Node results)
    {
        foreach (Entry other in entry.Map.Without(AlgorithmKeys.Results.Name, AlgorithmKeys.Name.Name, AlgorithmKeys.Swept.Name).Entries)
        {
            context.Diagnostics.Add(other.At, $"An entry with results is not run here, so it takes no {other.Key}. Remove one of the two.");
        }

        MapNode mapping = results as MapNode ?? new MapNode([], results.At).Add(ImportKeys.File.Name, results);
        KeyValues values = ImportKeys.All.Read(ImportKeys.All.Check(mapping, context.Values)!, context);
        if (values.Get(ImportKeys.File) is not { } written)
        {
            if (values.FaultyKeys.Count == 0)
            {
                context.Diagnostics.Add(results.At, "results needs a file, as in {file: table.csv}.");
            }

            return;
        }

        string path = Path.TrimEndingDirectorySeparator(Paths.Resolve(context.Folder, written));
        context.Inputs.Add(path);
        if (!Path.Exists(path))
        {
            context.Diagnostics.Add(results.At, $"There is no file or folder {Paths.Show(path)}. Paths are relative to the study file.");
            return;
        }

        Label label = Label.Read(entry, Path.GetFileNameWithoutExtension(path), context.Values);
        Imports.Add(new ImportSpec(_algorithms.Count + Imports.Count, label, path, results.At) { Values = values });
    }

    private AlgorithmSpec? Read(Variant variant, MapNode written)
    {
        int errors = context.Diagnostics.Count;
        KeyValues values = AlgorithmKeys.All.Read(variant.Map, context);
        Label label = Label.Read(variant with { Map = written }, DefaultName(written, values), context.Values);

        if (context.Diagnostics.Count > errors)
        {
            return null;
        }

        AlgorithmSpec algorithm = WithTwin(label, values, variant.Map);
        algorithm.UncheckedPreset = presets.FindUnchecked(written);
        CheckSharedInstances(algorithm);
        return algorithm;
    }

    private AlgorithmSpec WithTwin(Label label, KeyValues values, MapNode whole)
    {
        ComponentSpec search = values.Get(AlgorithmKeys.Search);
        if (ReleasedSpelling.TwinOf(search, whole, context.Slots) is not { } respelt)
        {
            return new AlgorithmSpec(label, values);
        }

        var twin = new AlgorithmSpec(label, AlgorithmKeys.All.Read(respelt, context));
        var algorithm = new AlgorithmSpec(label, values) { Twin = twin };
        if (!search.At.IsBundled)
        {
            // The twin's size is canonical's where the study leaves it to the search, so it is another algorithm.
            return algorithm.Gives(AlgorithmKeys.Particles) ? algorithm : new AlgorithmSpec(label, values);
        }

        // What 0.2 ran must still run, where a search would be refused.
        return InertSettings.WouldRefuse(algorithm) ? twin : algorithm;
    }

    /// <summary>One instance fills all the slots of a class with several roles, so they cannot give it different values.</summary>
    private void CheckSharedInstances(AlgorithmSpec algorithm)
    {
        Dictionary<string, string> given = [];
        foreach (ComponentSpec slot in algorithm.InSlots.Where(slot => typeof(IMultiRole).IsAssignableFrom(slot.Type.Type)))
        {
            foreach ((string name, string value) in slot.Own.Given())
            {
                string parameter = $"{slot.Reference} {name}";
                if (!given.TryAdd(parameter, value) && given[parameter] != value)
                {
                    context.Diagnostics.Add(
                        slot.At.IsBundled ? algorithm.Label.At : slot.At,
                        $"One '{slot.Name}' plays several roles here, but its {name} is given as both {given[parameter]} and {value}. "
                            + "Give it in one place."
                    );
                }
            }
        }
    }
}
