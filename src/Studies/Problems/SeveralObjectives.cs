using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Studies.Problems;

/// <summary>The rules of a problem's keys that depend on how many objectives it has.</summary>
internal static class SeveralObjectives
{
    private static readonly Key[] ForOne =
    [
        ProblemKeys.Recheck,
        ProblemKeys.KeepBests,
        ProblemKeys.Measure,
        ProblemKeys.Animate,
        ProblemKeys.Success,
        ProblemKeys.Stop,
    ];

    private static readonly Key[] ForSeveral = [ProblemKeys.FrontSize, ProblemKeys.ReferencePoint];

    public static void Check(ProblemSpec problem, Diagnostics diagnostics)
    {
        KeyValues values = problem.Values;
        int objectives = problem.ObjectiveCount;
        string has = $"the problem has {Names.Count(objectives, "objective")}";
        foreach (Key key in (objectives > 1 ? ForOne : ForSeveral).Where(values.Has))
        {
            diagnostics.Add(
                values.LocationOf(key),
                $"{key.Name} is for {(objectives > 1 ? "one objective" : "several objectives")}, but {has}. Leave it out."
            );
        }

        int goals = values.Get(ProblemKeys.Goal).Length;
        if (goals > 1 && goals != objectives)
        {
            diagnostics.Add(values.LocationOf(ProblemKeys.Goal), $"There are {goals} goals, but {has}. Give one for all, or one for each.");
        }

        if (objectives > 1 && values.Get(ProblemKeys.ReferencePoint) is { } point && point.Length != objectives)
        {
            string count = Names.Count(point.Length, "value");
            diagnostics.Add(
                values.LocationOf(ProblemKeys.ReferencePoint),
                $"The reference-point has {count}, but {has}. Give one for each."
            );
        }

        foreach (IFunctionSpec condition in problem.Functions.Skip(1).Where(condition => ProblemSpec.CountObjectives(condition) > 1))
        {
            diagnostics.Add(problem.Label.At, $"The constraint {condition.Name} has several objectives. A constraint gives one number.");
        }
    }
}
