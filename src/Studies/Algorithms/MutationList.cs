using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>The value of <c>mutation</c>: an operator, a list of them, or none.</summary>
internal static class MutationList
{
    public static Format<ComponentSpec[]> Format { get; } = new(new ListShape(new ComponentShape(Kind.Mutation)), Read, Describe);

    /// <summary>The items that name an operator. An item may be none, so that a sweep over operators can include none.</summary>
    public static List<Node> Operators(Node? list) => ValueReader.Items(list).FindAll(item => !SlotReader.IsNone(item));

    private static ComponentSpec[]? Read(GivenValue given)
    {
        List<ComponentSpec?> mutations = Operators(given.Node).ConvertAll(item => given.Context.Slots.Read(Kind.Mutation, item));
        return mutations.Contains(null) ? null : [.. mutations.OfType<ComponentSpec>()];
    }

    private static Node Describe(ComponentSpec[] mutations, Purpose purpose) =>
        mutations.Length == 0 ? YamlWriter.Word("none") : new ListNode([.. mutations.Select(mutation => mutation.Describe(purpose))]);
}
