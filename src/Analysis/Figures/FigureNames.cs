using System.Text.RegularExpressions;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>The names of the figures' files.</summary>
internal static partial class FigureNames
{
    /// <summary>The part of a name that says which problem the figure shows.</summary>
    public static string Of(ProblemComparison problem) => $"p{problem.Index + 1}-{Display.Slug(problem.Info.Label)}";

    /// <summary>Whether some study's figure could have this name. A file of any other name is the user's.</summary>
    public static bool IsOwn(string name) => Pattern().IsMatch(name);

    [GeneratedRegex(
        "^(ranks|audit|drift|(front|exploration|convergence|box|targets|diversity|recorded|swarm|history|variables|sweep|effects|heat|sheet|tuning)-[a-z0-9-]+)$"
    )]
    private static partial Regex Pattern();
}
