using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies;

/// <summary>Which function of which suite a problem is, for the formats that go by those numbers.</summary>
internal static class BundledFunction
{
    /// <summary>Null for the user's own function, whatever it is called.</summary>
    public static string? NameOf(ProblemSpec problem) => Of(problem)?.Name;

    public static int? IdOf(ProblemSpec problem) => Of(problem)?.Own.ValueOf("id") is ScalarNode id ? int.Parse(id.Text, null) : null;

    private static ComponentSpec? Of(ProblemSpec problem) =>
        problem.Function is ComponentSpec { Type.Source.IsBundled: true } function ? function : null;
}
