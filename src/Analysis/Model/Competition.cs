namespace PsoPlug.Analysis.Model;

/// <summary>The CEC competitions whose result files hold the error at fixed checkpoints.</summary>
internal static class Competition
{
    public const string Cec2017 = "cec2017";
    public const string Cec2022 = "cec2022";

    /// <summary>An error of at most this ends a run.</summary>
    public const double SolvedError = 1e-8;

    private static readonly int[] PercentsOf2017 = [1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];

    public static bool Has(string? function) => function is Cec2017 or Cec2022;

    public static int RunsOf(string function) => function == Cec2017 ? 51 : 30;

    public static long BudgetOf(string function, int dimension) =>
        (function, dimension) switch
        {
            (Cec2017, _) => 10_000L * dimension,
            (_, 20) => 1_000_000,
            _ => 200_000,
        };

    /// <summary>The evaluations at which the function's competition notes the error, in rising order; none for other functions.</summary>
    public static long[] Checkpoints(string? function, int dimension, long budget) =>
        function switch
        {
            Cec2017 => [.. PercentsOf2017.Select(percent => Math.Max(1, budget * percent / 100))],
            Cec2022 => [.. Enumerable.Range(0, 16).Select(k => CheckpointOf2022(k, dimension, budget))],
            _ => [],
        };

    /// <summary>The evaluations at which the run ended, or would have if it had stopped on solving the problem.</summary>
    public static long EvaluationsUsed(ProblemInfo problem, RunRecord run)
    {
        long? solvedAt = BestSoFar.IsExact(run) ? BestSoFar.FirstPassage(problem, run, BestSoFar.Of(run), SolvedError) : null;
        return solvedAt ?? run.Evaluations;
    }

    /// <summary>⌊D^(k/5 − 3) · budget⌋. The nudge keeps a whole product from being rounded to just below itself.</summary>
    private static long CheckpointOf2022(int k, int dimension, long budget)
    {
        double exact = Math.Pow(dimension, (k / 5.0) - 3) * budget;
        return Math.Clamp((long)(exact * (1 + 1e-13)), 1, budget);
    }
}

/// <summary>The seconds by which the CEC competitions measure an algorithm's cost.</summary>
/// <param name="Function">The function that was timed.</param>
/// <param name="T0">A fixed loop of arithmetic.</param>
/// <param name="T1">200,000 evaluations alone.</param>
/// <param name="T2">The mean of five runs of that length.</param>
internal sealed record Complexity(string Algorithm, string Function, int Dimension, double T0, double T1, double T2);
