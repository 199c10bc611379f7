using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>Results made elsewhere, by the index of their problem in the study.</summary>
internal sealed record ImportedResults(Source Source) : IImportedResults
{
    public SortedDictionary<int, ImportedRuns> Runs { get; } = [];

    public SortedDictionary<int, PublishedSummary> Summaries { get; } = [];

    /// <summary>What the file calls its one algorithm, if that is not the entry's name.</summary>
    public string? OtherName { get; init; }

    /// <summary>What was understood, so that the user can hold it against the file.</summary>
    public string Describe(List<ProblemSpec> problems)
    {
        const int MostListed = 5;
        int[] found = [.. Runs.Keys, .. Summaries.Keys];
        string Label(int problem) => Names.Printable(problems[problem].Label.Text);
        string listed = string.Join(", ", found.Take(MostListed).Select(Label)) + (found.Length > MostListed ? ", …" : "");
        long count = Runs.Values.Sum(runs => (long)runs.Count) + Summaries.Values.Sum(summary => (long)summary.Runs);
        string form = Summaries.Count > 0 ? "a table of " : "";
        string name = OtherName is null ? "" : $"; the file calls the algorithm '{Names.Printable(OtherName, 60)}'";
        return $"{form}{Names.Count(count, "run")} of {Names.Count(found.Length, "problem")} ({listed}); "
            + $"on {Label(found[0])}, {MeanOf(found[0])}{name}";
    }

    /// <summary>For an entry of a checked study.</summary>
    public static ImportedResults Of(ImportSpec import) => (ImportedResults)import.Results!;

    private string MeanOf(int problem)
    {
        if (Summaries.TryGetValue(problem, out PublishedSummary? summary))
        {
            return $"the mean {(summary.IsError ? "error" : "value")} is {Numbers.Short(summary.Mean)}, with deviation {Numbers.Short(summary.Deviation)}";
        }

        IEnumerable<RunRecord> feasible = Runs[problem].Where(run => run.IsFeasible);
        string measure = feasible.All(run => run.Error is not null) ? "error" : "value";
        return $"the mean {measure} is {Numbers.Short(feasible.Average(run => (double?)(run.Error ?? run.Best)))}";
    }
}
