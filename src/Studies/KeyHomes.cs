using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Studies;

/// <summary>Tells where a key belongs that stands in the wrong mapping.</summary>
internal static class KeyHomes
{
    /// <summary>A sentence, or null if the key is unknown everywhere.</summary>
    public static string? Describe(string key, Catalogue catalogue)
    {
        (string Home, IEnumerable<string> Names)[] homes =
        [
            ("at the top of the study", StudyKeys.All.Names),
            ("in a problem, beside its function", ProblemKeys.All.Keys.Where(each => !each.Inherited).Select(each => each.Name)),
            ("in a function, beside its command", CommandKeys.All.Names),
            ("in a variable", VariableKeys.All.Names),
            ("in budget", BudgetKeys.All.Names),
            ("in an algorithm", AlgorithmKeys.All.Names),
            ("in a mutation, beside use", SlotReader.MutationKeys.Select(each => each.Name)),
            ("in results, beside its file", ImportKeys.All.Names),
            ("in figures", FigureKeys.All.Names),
        ];
        string[] found = [.. homes.Where(home => home.Names.Contains(key)).Select(home => home.Home)];
        if (found.Length > 0)
        {
            return $"It belongs {string.Join(", or ", found)}.";
        }

        ComponentType? owner = catalogue.Components.FirstOrDefault(type => type.Parameters.Any(parameter => parameter.Name == key));
        return owner is null ? null : $"It belongs in a component that has it, as in {owner.Kind.Name}: {{use: {owner.Name}, {key}: …}}.";
    }
}
