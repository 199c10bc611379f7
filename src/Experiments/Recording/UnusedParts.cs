using PsoPlug.Engine;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Experiments.Recording;

/// <summary>Names the operators and inner searches that a run never called.</summary>
internal static class UnusedParts
{
    /// <summary>A line for each, or null if there is none.</summary>
    public static string? Of(AlgorithmSpec algorithm, RunResult result)
    {
        List<string> parts = [];
        foreach (int place in result.UnappliedMutations)
        {
            // A preset may hold a rescue, such as a restart, that good runs never need.
            ComponentSpec mutation = algorithm.Mutations[place];
            if (!mutation.At.IsBundled || algorithm.Mutations.Length == 1)
            {
                parts.Add(algorithm.Mutations.Length == 1 ? $"the mutation {mutation.Name}" : $"mutation {place + 1} ({mutation.Name})");
            }
        }

        if (algorithm.Search is { At.IsBundled: false, Type: { Name: "sequence", Source.IsBundled: true } } && algorithm.Twin is null)
        {
            parts.AddRange(result.UnreachedSearches.Take(1).Select(place => $"stage {place + 1}"));
        }

        return parts.Count == 0 ? null : string.Join('\n', parts);
    }
}
