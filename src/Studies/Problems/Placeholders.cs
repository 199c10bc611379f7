using System.Text.RegularExpressions;

namespace PsoPlug.Studies.Problems;

/// <summary>The <c>{name}</c> in a command's argument that stands for a variable. <c>{{name}}</c> is the plain text {name}.</summary>
internal static partial class Placeholders
{
    private const string Name = @"\p{L}[\p{L}\p{Nd}_-]*";

    public static bool IsName(string text) => WholeName().IsMatch(text);

    public static IEnumerable<string> NamesIn(string argument) =>
        Placeholder().Matches(argument).Where(match => match.Groups["name"].Success).Select(match => match.Groups["name"].Value);

    /// <summary>The index of the variable that a placeholder names, or −1.</summary>
    public static int IndexOf(string name, Variable[] variables) =>
        Array.FindIndex(variables, variable => Names.Normalise(variable.Name) == Names.Normalise(name));

    /// <param name="words">The value of each variable.</param>
    public static string Fill(string argument, Variable[] variables, string[] words)
    {
        string TextFor(Match match)
        {
            Group name = match.Groups["name"];
            return name.Success ? words[IndexOf(name.Value, variables)] : match.Value[1..^1];
        }

        return Placeholder().Replace(argument, TextFor);
    }

    [GeneratedRegex($@"\A{Name}\z")]
    private static partial Regex WholeName();

    [GeneratedRegex(@"\{\{" + Name + @"\}\}|\{(?<name>" + Name + @")\}")]
    private static partial Regex Placeholder();
}
