using PsoPlug.Engine;
using PsoPlug.Studies.Keys;

namespace PsoPlug.Studies.Problems;

/// <summary>A problem's budget, success and stopping rules.</summary>
internal sealed record RunRules(long? Evaluations, long? Iterations, double? Seconds, Target? Success, Target? Stop, long? Stagnation)
{
    public static RunRules Of(KeyValues problem)
    {
        KeyValues budget = problem.Get(ProblemKeys.Budget);
        KeyValues? stop = problem.Get(ProblemKeys.Stop);
        return new RunRules(
            budget.Find(BudgetKeys.Evaluations),
            budget.Find(BudgetKeys.Iterations),
            budget.Find(BudgetKeys.Seconds),
            TargetKeys.Success.ToTarget(problem.Get(ProblemKeys.Success)),
            TargetKeys.Stop.ToTarget(stop),
            stop?.Find(TargetKeys.Stagnation)
        );
    }

    public RunOptions CreateOptions(long seed) =>
        new()
        {
            Seed = seed,
            Evaluations = Evaluations,
            Iterations = Iterations,
            Seconds = Seconds,
            Success = Success,
            Stop = Stop,
            StopAfterStagnation = Stagnation,
        };

    /// <summary>Without trial mutations or an early stop; null if only time bounds the run.</summary>
    public double? ExpectedEvaluations(int particles) =>
        Iterations is { } iterations ? Math.Min((iterations + 1.0) * particles, Evaluations ?? double.MaxValue) : Evaluations;
}
