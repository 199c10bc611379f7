using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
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

    public MapNode Describe(Purpose purpose) =>
        Label.Describe().Add(AlgorithmKeys.Results.Name, YamlWriter.Text(purpose.Locate!(Results!.Source)));
}

/// <summary>Results made elsewhere. A study needs only their source; the layers above know their numbers.</summary>
internal interface IImportedResults
{
    Source Source { get; }
}
