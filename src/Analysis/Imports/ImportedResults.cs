using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;

namespace PsoPlug.Analysis.Imports;

/// <summary>Results made elsewhere, by the index of their problem in the study.</summary>
internal sealed record ImportedResults(Source Source) : IImportedResults
{
    public SortedDictionary<int, List<RunRecord>> Runs { get; } = [];

    public SortedDictionary<int, PublishedSummary> Summaries { get; } = [];

    /// <summary>For an entry of a checked study.</summary>
    public static ImportedResults Of(ImportSpec import) => (ImportedResults)import.Results!;
}
