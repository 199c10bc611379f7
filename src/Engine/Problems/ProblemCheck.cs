using System.Globalization;

namespace PsoPlug.Engine.Problems;

/// <summary>Refuses a problem that cannot work, and warns of one that is probably not meant.</summary>
internal static class ProblemCheck
{
    public const int MaxDimension = 1_000_000;
    private const int MaxRotatedDimension = 2_000;
    private const double MaxBound = 1e150;

    /// <summary>What can be checked before the function is made.</summary>
    public static void CheckSettings(Problem problem)
    {
        Require.That(
            problem.Dimension is >= 1 and <= MaxDimension,
            $"The dimension must be from 1 to {MaxDimension:N0}, but is {problem.Dimension}."
        );
        Require.That(problem.Shift is >= 0 and <= 1, $"The shift must be from 0 to 1, but is {problem.Shift}.");
        Require.That(problem.Noise >= 0 && problem.RelativeNoise >= 0, "The noise must be at least 0.");
        Require.That(
            !problem.Rotate || problem.Dimension <= MaxRotatedDimension,
            $"A rotated problem may have up to {MaxRotatedDimension:N0} dimensions, but this has {problem.Dimension:N0}."
        );
        Require.That(
            problem.Logarithmic.Count == 0 || (problem.Shift == 0 && !problem.Rotate),
            "A problem with logarithmic coordinates cannot be shifted or rotated. Leave out one or the other."
        );
        Require.That(
            !problem.Binary
                || (problem.Logarithmic.Count == 0 && problem.Lower?.All(x => x == 0) != false && problem.Upper?.All(x => x == 1) != false),
            "A binary problem's coordinates are all 0 or 1. Leave its bounds out."
        );
        foreach ((_, double tolerance) in problem.Equalities)
        {
            Require.That(tolerance >= 0, $"The tolerance of an equality must be at least 0, but is {tolerance}.");
        }
    }

    public static void CheckObjectives(Problem problem, int objectives)
    {
        Require.That(
            objectives is >= 1 and <= Problem.MaxObjectives,
            $"A problem may have 1 to {Problem.MaxObjectives} objectives, but this has {objectives}."
        );
        Require.That(
            problem.MaximizedObjectives.All(m => objectives > 1 && m >= 0 && m < objectives),
            $"The maximised objectives must be among several, counted from 0, but the problem has {objectives}."
        );
        if (objectives == 1)
        {
            return;
        }

        Require.That(!problem.Rotate, "A rotation would change the front of a problem with several objectives. Leave rotate out.");
        Require.That(
            problem is { Noise: 0, RelativeNoise: 0 },
            "With noise, a front would consist of the luckiest draws. Leave the noise out of a problem with several objectives."
        );
        Require.That(
            problem is { Optimum: null, OptimumPosition: null },
            "A problem with several objectives has a front, and no single optimum. Leave the optimum out."
        );
    }

    public static void CheckCoordinates(Problem problem, Box box, Box start)
    {
        CheckRanges(box, start);
        CheckIntegers(problem, box);
        CheckLogarithmic(problem, box);
        foreach (IReadOnlyList<double> guess in problem.Guesses)
        {
            CheckPoint(problem, guess, box, "A guess");
        }
    }

    public static string[] Warnings(Problem problem, SearchSpace space)
    {
        List<int> frozen = [];
        for (int d = 0; d < problem.Dimension; d++)
        {
            if (space.Start.Lower[d] == space.Start.Upper[d] && space.Box.Lower[d] < space.Box.Upper[d])
            {
                frozen.Add(d);
            }
        }

        if (frozen.Count == 0)
        {
            return [];
        }

        string where = frozen.Count switch
        {
            1 => string.Create(CultureInfo.InvariantCulture, $"coordinate {frozen[0]}"),
            _ => string.Create(CultureInfo.InvariantCulture, $"{frozen.Count} coordinates, from coordinate {frozen[0]} on"),
        };
        return
        [
            $"The start range has no width in {where}. All particles start alike there, and most swarms never move from it. "
                + "Widen the range, or give the point as a guess.",
        ];
    }

    private static void CheckRanges(Box box, Box start)
    {
        for (int d = 0; d < box.Lower.Length; d++)
        {
            double lower = box.Lower[d];
            double upper = box.Upper[d];
            Require.That(
                Math.Abs(lower) <= MaxBound && Math.Abs(upper) <= MaxBound,
                $"Bounds must be within ±{MaxBound}, but coordinate {d} has [{lower}, {upper}]."
            );
            Require.That(lower <= upper, $"The bounds [{lower}, {upper}] of coordinate {d} are reversed. Give the lower one first.");
            Require.That(
                lower <= start.Lower[d] && start.Lower[d] <= start.Upper[d] && start.Upper[d] <= upper,
                $"The start range [{start.Lower[d]}, {start.Upper[d]}] of coordinate {d} must lie within its bounds [{lower}, {upper}]."
            );
        }
    }

    private static void CheckIntegers(Problem problem, Box box)
    {
        Require.That(
            !problem.Rotate || problem.Integers.Count == 0,
            "A rotation would mix whole and real coordinates. Leave out rotate or integers."
        );
        foreach (int d in problem.Integers)
        {
            Require.That(d >= 0 && d < problem.Dimension, $"Integer coordinates count from 0 to {problem.Dimension - 1}, but one is {d}.");
            Require.That(
                Math.Ceiling(box.Lower[d]) <= box.Upper[d],
                $"Coordinate {d} is an integer, but its bounds [{box.Lower[d]}, {box.Upper[d]}] hold no whole number."
            );
        }
    }

    private static void CheckLogarithmic(Problem problem, Box box)
    {
        foreach (int d in problem.Logarithmic)
        {
            Require.That(
                d >= 0 && d < problem.Dimension,
                $"Logarithmic coordinates count from 0 to {problem.Dimension - 1}, but one is {d}."
            );
            Require.That(
                box.Lower[d] > 0,
                $"Coordinate {d} is logarithmic, so its bounds must be above 0, but they are [{box.Lower[d]}, {box.Upper[d]}]."
            );
        }
    }

    public static void CheckPoint(Problem problem, IReadOnlyList<double> point, Box box, string what)
    {
        Require.That(
            point.Count == problem.Dimension,
            $"{what} has {point.Count} coordinates, but the problem has {problem.Dimension}. Give one number for each."
        );
        for (int d = 0; d < point.Count; d++)
        {
            Require.That(
                point[d] >= box.Lower[d] && point[d] <= box.Upper[d],
                $"{what} has {point[d]} in coordinate {d}, which is outside the bounds [{box.Lower[d]}, {box.Upper[d]}]."
            );
        }

        foreach (int d in problem.Integers)
        {
            Require.That(double.IsInteger(point[d]), $"{what} has {point[d]} in coordinate {d}, which takes whole numbers.");
        }
    }
}
