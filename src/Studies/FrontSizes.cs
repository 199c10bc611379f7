using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Studies;

/// <summary>A larger front scores better by its size alone, so all are thinned to what every algorithm can hold.</summary>
internal static class FrontSizes
{
    public static ProblemSpec MakeCommon(ProblemSpec problem, List<AlgorithmSpec> algorithms, Diagnostics diagnostics)
    {
        int[] sizes = problem.ObjectiveCount == 1 ? [] : [.. algorithms.Select(each => each.FrontSizeFor(problem.Dimension)).OfType<int>()];
        if (sizes.Length == 0)
        {
            return problem;
        }

        if (problem.Values.Find(ProblemKeys.FrontSize) is not int given)
        {
            return problem.With(ProblemKeys.FrontSize, Math.Max(1, sizes.Min()));
        }

        if (sizes.Min() < Math.Min(given, sizes.Max()))
        {
            diagnostics.Add(
                problem.Values.LocationOf(ProblemKeys.FrontSize),
                $"One algorithm's front holds only {sizes.Min()} points, so the others would win by their size. Lower front-size to that."
            );
        }

        return problem;
    }
}
