using PsoPlug.Experiments.Validation;
using PsoPlug.Studies;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tuning;

/// <summary>A study with a value in place of each open one.</summary>
/// <param name="filled">An entry for each of the study's open algorithms.</param>
internal sealed class TunedStudy(OpenStudy open, IReadOnlyList<MapNode> filled)
{
    public OpenStudy Open => open;

    /// <summary>As the user wrote it, but for those values.</summary>
    public MapNode Root => WithAlgorithms((_, tuned) => [tuned]);

    private static string UntunedName(OpenAlgorithm algorithm) => $"{algorithm.Name} (untuned)";

    public Study Load() => Load(Root);

    /// <summary>The winners, each beside its untuned settings, on seeds and instances that the race never saw.</summary>
    public Study LoadConfirmation()
    {
        MapNode root = WithAlgorithms((algorithm, tuned) => [OpenStudy.Named(algorithm.Untuned, UntunedName(algorithm)), tuned]);
        if (root[StudyKeys.Baseline.Name] is null && DefaultBaseline(root) is { } baseline)
        {
            root = root.With(StudyKeys.Baseline.Name, YamlWriter.Text(baseline));
        }

        Study study = Load(root);
        return study with { Problems = study.Problems.ConvertAll(RaceProblems.ForConfirmation) };
    }

    /// <summary>Tuned meets tuned, as in the study that the user wrote. Null if its first algorithm has no open values.</summary>
    private string? DefaultBaseline(MapNode root)
    {
        OpenAlgorithm first = open.Algorithms[0];
        if (open.Entries.Count == 1)
        {
            return UntunedName(first);
        }

        return first.Place == 0 && root[StudyKeys.Proposed.Name] is null ? first.Name : null;
    }

    private MapNode WithAlgorithms(Func<OpenAlgorithm, MapNode, Node[]> entriesFor)
    {
        List<Node[]> entries = open.Entries.ConvertAll(entry => new[] { entry });
        foreach ((OpenAlgorithm algorithm, MapNode entry) in open.Algorithms.Zip(filled))
        {
            entries[algorithm.Place] = entriesFor(algorithm, OpenStudy.Named(entry, algorithm.Name));
        }

        return open.Root.With(StudyKeys.Algorithms.Name, new ListNode([.. entries.SelectMany(entry => entry)], open.Root.At));
    }

    private Study Load(MapNode root)
    {
        StudyReader reader = open.ReaderFor(open.File);
        reader.Open(open.File, open.Overrides);
        return StudyCheck.Read(reader, open.File, root);
    }
}
