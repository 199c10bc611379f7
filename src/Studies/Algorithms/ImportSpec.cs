using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>An entry of <c>algorithms</c> whose runs were made elsewhere.</summary>
/// <param name="Place">Its index among all the study's algorithms.</param>
/// <param name="Path">The file or folder that <c>results</c> names.</param>
/// <param name="At">Where that is written.</param>
internal sealed record ImportSpec(int Place, Label Label, string Path, Location At)
{
    /// <summary>What the file holds; null until it has been read.</summary>
    public IImportedResults? Results { get; init; }

    /// <summary>What the study says about how to read it.</summary>
    public KeyValues Values { get; init; } = new(ImportKeys.All);

    public MapNode Describe(Purpose purpose)
    {
        Node file = YamlWriter.Text(purpose.Locate!(Results!.Source));
        MapNode mapping = Values.AddTo(new MapNode().Add(ImportKeys.File.Name, file), purpose);
        return Label.Describe().Add(AlgorithmKeys.Results.Name, mapping.Entries.Count == 1 ? file : mapping);
    }
}

/// <summary>Results made elsewhere. A study needs only their source; the layers above know their numbers.</summary>
internal interface IImportedResults
{
    Source Source { get; }
}
