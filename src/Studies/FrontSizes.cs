using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Studies;

/// <summary>A larger front scores better by its size alone, so all are thinned to what every algorithm can hold.</summary>
internal static class FrontSizes
{
    public static ProblemSpec MakeCommon(ProblemSpec problem, List<AlgorithmSpec> algorithms, Diagnostics diagnostics)
    {
        int[] sizes = Of(problem, algorithms);
        if (sizes.Length == 0)
        {
            return problem;
        }

        if (problem.Values.Find(ProblemKeys.FrontSize) is not int given)
        {
            WarnOfSmallest(problem, algorithms, sizes, diagnostics);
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

    /// <summary>The most points that each algorithm's front can hold; none for one objective.</summary>
    public static int[] Of(ProblemSpec problem, IEnumerable<AlgorithmSpec> algorithms) =>
        problem.ObjectiveCount == 1 ? [] : [.. algorithms.Select(each => each.FrontSizeFor(problem.Dimension)).OfType<int>()];

    /// <summary>The verdict on two algorithms must not depend on a third unawares.</summary>
    private static void WarnOfSmallest(ProblemSpec problem, List<AlgorithmSpec> algorithms, int[] sizes, Diagnostics diagnostics)
    {
        int least = sizes.Min();
        if (sizes.Count(size => size > least) >= 2)
        {
            AlgorithmSpec smallest = algorithms.First(each => each.FrontSizeFor(problem.Dimension) == least);
            diagnostics.Warn(
                smallest.Label.At,
                $"This algorithm's front holds only {least} points, so the others are compared with each other at that size too. "
                    + $"If that is meant, write front-size: {least} at the top of the study."
            );
        }
    }
}
