using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>A search that is a program. This stands in for it while a study is checked, and a run brings the one that starts the program.</summary>
internal class OutsideSearch : ISearch
{
    private static readonly ComponentType Type = new(
        typeof(OutsideSearch),
        Kind.Search,
        new ComponentAttribute("the program"),
        new Source("", "", [])
    );

    public bool UsesBatches => true;

    public virtual bool HasFinished => true;

    /// <summary>Reads the slot <c>search</c>: a program, or else a component.</summary>
    public static ComponentSpec? Read(GivenValue given)
    {
        var map = given.Node as MapNode;
        if (!CommandSpec.IsWritten(map))
        {
            return given.Context.Slots.Read(Kind.Search, given.Node);
        }

        CommandSpec? program = given.Context.ReadOnce(map, () => CommandSpec.Read(map, given.Context, isSearch: true));
        return program is null ? null : new ComponentSpec(Type, Type.Name, null, new Settings([], []), null, map.At) { Program = program };
    }

    /// <summary>What a problem may say that a program cannot be told.</summary>
    public static IEnumerable<InertSetting> Check(AlgorithmSpec algorithm, ProblemSpec problem)
    {
        if (algorithm.Search is not { Program: not null } search)
        {
            yield break;
        }

        if (problem.Rules is not { Evaluations: not null, Iterations: null, Stagnation: null })
        {
            yield return new InertSetting(
                search.At,
                "A program's iterations cannot be counted. Give the budget in evaluations, and no stagnation.",
                true
            );
        }

        foreach (Key key in new Key[] { ProblemKeys.Guesses, ProblemKeys.Start }.Where(problem.Values.Has))
        {
            yield return new InertSetting(
                search.At,
                $"The program is not told the problem's {key.Name}, so it starts otherwise than the others.",
                false
            );
        }

        Key[] ofOwnSearches = [AlgorithmKeys.Particles, AlgorithmKeys.Initialiser, AlgorithmKeys.Comparison];
        foreach (Key key in ofOwnSearches.Where(key => algorithm.Values.Has(key) && algorithm.Gives(key)))
        {
            yield return new InertSetting(
                algorithm.Values.LocationOf(key),
                $"{key.Name} has no effect, as the program chooses its points. Leave it out.",
                true
            );
        }
    }

    public int Members(int dimension) => 1;

    public virtual void Iterate(SwarmControl control) => throw new SettingException("A search that is a program runs only in a study.");
}
