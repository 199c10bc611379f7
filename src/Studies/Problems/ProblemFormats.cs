using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>The formats that only a problem's keys have.</summary>
internal static class ProblemFormats
{
    private static readonly string[] Goals = ["minimize", "maximize", "minimise", "maximise"];

    public static Format<Goal> Goal { get; } = new(new ChoiceShape(() => Goals), given => ReadGoal(given));

    /// <summary>One for all objectives, or one for each.</summary>
    public static Format<Goal[]> GoalOfEach { get; } =
        new(
            new EitherShape(Goal.Shape, new ListShape(Goal.Shape)),
            Formats.List(Goal).Read,
            (goals, purpose) => goals.Length == 1 ? Goal.Write(goals[0], purpose) : Formats.List(Goal).Write(goals, purpose)
        );

    /// <summary>Indices of coordinates, in rising order, or the word all.</summary>
    public static Format<int[]> Coordinates(Key<int> dimension) =>
        new(
            new EitherShape(new ChoiceShape(() => ["all"]), new ListShape(new NumberShape(Min: 0, IsWhole: true))),
            given => ReadCoordinates(given, given.Earlier.Get(dimension))
        );

    private static Goal? ReadGoal(GivenValue given) =>
        given.Reader.Choice(given.Node, given.Name, Goals) switch
        {
            null => null,
            "maximize" or "maximise" => Problems.Goal.Maximize,
            _ => Problems.Goal.Minimize,
        };

    private static int[]? ReadCoordinates(GivenValue given, int dimension)
    {
        if (given.Node is ScalarNode word && word.Is("all"))
        {
            return [.. Enumerable.Range(0, dimension)];
        }

        SortedSet<int> coordinates = [];
        foreach (Node item in ValueReader.Items(given.Node))
        {
            coordinates.Add((int?)given.Reader.Whole(item, $"An index in {given.Name}", 0, Math.Max(dimension - 1, 0)) ?? 0);
        }

        return coordinates.Count == 0 ? null : [.. coordinates];
    }
}
