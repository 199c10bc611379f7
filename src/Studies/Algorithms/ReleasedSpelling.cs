using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>
/// Version 0.2 had no searches, and spelt them as mutations of particles that sit still. Its studies, store keys and programs
/// rest on that, and all that is kept for their sake is here and in plugins/Searches/Released.
/// </summary>
internal static class ReleasedSpelling
{
    private static readonly DataFiles Releases = new("release");

    /// <summary>By the name of its search, each preset that 0.2 spelt otherwise.</summary>
    private static readonly Dictionary<string, string> PresetsBySearch = new()
    {
        ["de"] = "de",
        ["shade"] = "l-shade",
        ["cma-es"] = "cma-es",
        ["random-search"] = "random-search",
        ["sequence"] = "psoplug-2",
    };

    /// <summary>Whether lists and references leave it out, as a search has taken its place.</summary>
    public static bool IsSuperseded(ComponentType type) => type is { Source.IsBundled: true, Name: "still" or "phase" };

    public static bool IsStill(ComponentSpec velocity) => velocity.Type.Source.IsBundled && velocity.Name == "still";

    /// <summary>A phase makes a population of its own.</summary>
    public static bool IsPhase(ComponentSpec mutation) => mutation.Type is { Source.IsBundled: true, Name: "phase" };

    /// <summary>The preset random-search had a mutation that draws every coordinate afresh after each move.</summary>
    public static bool IsOfRandomSearch(ComponentSpec mutation) =>
        mutation.Name == "uniform" && mutation.At.File == Releases.Find("0.2")!.At.File;

    /// <summary>Whether it only arranges the population for the searches.</summary>
    public static bool MakesNoTrials(ComponentSpec mutation) =>
        mutation.Type is { Source.IsBundled: true, Name: "phase" or "linear-reduction" or "restart" };

    /// <summary>A phase has one particle unless it says otherwise, whatever its search needs. Null if all is well.</summary>
    public static string? FindStarvedPhase(ComponentSpec mutation)
    {
        if (!IsPhase(mutation) || mutation.Own.ValueOf("effort") is not null)
        {
            return null;
        }

        ComponentSpec? inner = mutation.Own.InnerComponents.FirstOrDefault();
        double members = mutation.Own.ValueOf("final-size") is ScalarNode size ? ValueReader.ParseNumber(size.Text) ?? 1 : 1;
        if (inner?.Create<object>(new Algorithm()) is not ISearch search || search.FewestMembers <= members)
        {
            return null;
        }

        return $"This phase runs {inner.Name} on a population of {members}, but that needs at least {search.FewestMembers}. "
            + $"Write search: {inner.Reference} in place of the phase, or give the phase an effort, such as effort: 20.";
    }

    /// <summary>Keys of the swarm that are laid over one of these presets meet the preset that they were written for.</summary>
    public static MapNode Beneath(MapNode above, MapNode preset)
    {
        bool changesSwarm = above.Entries.Exists(entry => AlgorithmKeys.OfSwarm.Contains(entry.Key));
        if (!changesSwarm || above.Find(AlgorithmKeys.Search.Name) is not null)
        {
            return preset;
        }

        string file = preset[AlgorithmKeys.Search.Name]!.At.File;
        string? name = PresetsBySearch.Values.FirstOrDefault(name => file == Location.OfBundled($"presets/{name}.yaml"));
        return name is null ? preset : Respell(preset, name);
    }

    /// <summary>The same algorithm as 0.2 spelt it, if its search is exactly that of one of these presets.</summary>
    /// <param name="whole">All of the algorithm's keys.</param>
    public static MapNode? TwinOf(ComponentSpec search, MapNode whole, SlotReader slots)
    {
        if (!search.Type.Source.IsBundled || !PresetsBySearch.TryGetValue(search.Name, out string? name))
        {
            return null;
        }

        ComponentSpec ofPreset = slots.Read(Kind.Search, DataFiles.Presets.Find(name)![AlgorithmKeys.Search.Name]!)!;
        bool isSame = YamlWriter.Flow(search.Describe(Purpose.StoreKey)) == YamlWriter.Flow(ofPreset.Describe(Purpose.StoreKey));
        return isSame ? Respell(whole, name) : null;
    }

    /// <summary>A search draws from the stream of the mutation that it was, and in l-shade linear-reduction came before it.</summary>
    public static int SkippedStreams(AlgorithmSpec twin) => twin.Mutations is [{ Name: "linear-reduction" }, _] ? 1 : 0;

    private static MapNode Respell(MapNode algorithm, string preset)
    {
        var keys = (MapNode)Releases.Find("0.2")![preset]!;
        MapNode swarm = algorithm.With(AlgorithmKeys.Search.Name, PresetOverlay.Canonical[AlgorithmKeys.Search.Name]!);
        return swarm.Over(new MapNode(keys.Entries, algorithm.At));
    }
}
