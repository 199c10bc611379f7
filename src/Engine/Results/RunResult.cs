namespace PsoPlug.Engine;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>The evaluations, iterations or seconds were spent.</summary>
    Budget,

    /// <summary>The best point met <see cref="RunOptions.Stop"/>.</summary>
    Target,

    /// <summary>The best point did not improve for <see cref="RunOptions.StopAfterStagnation"/> iterations.</summary>
    Stagnation,

    /// <summary>The caller cancelled.</summary>
    Cancelled,

    /// <summary>Nothing was evaluated for 10,000 iterations in a row, as every particle sat out or stayed outside the box.</summary>
    Idle,

    /// <summary>The search had nothing more to try.</summary>
    Finished,
}

/// <summary>What a run found.</summary>
public sealed class RunResult
{
    internal RunResult() { }

    /// <summary>The best value ever evaluated; NaN if the objective never gave a number, or if there are several.</summary>
    public double Best { get; internal init; }

    /// <summary>The point that gave <see cref="Best"/>.</summary>
    public IReadOnlyList<double> Position { get; internal init; } = [];

    /// <summary>With several objectives, the result, by rising value of the first. It is empty if no point was feasible.</summary>
    public IReadOnlyList<FrontPoint> Front { get; internal init; } = [];

    /// <summary>By how much that point breaks the constraints, the equalities and the bounds, in sum; zero if it is feasible.</summary>
    public double Violation { get; internal init; }

    /// <summary>The values at that point of the function's own constraints, then the problem's constraints, then its equalities.</summary>
    public IReadOnlyList<double> Constraints { get; internal init; } = [];

    /// <summary>How much worse than the optimum the best value is, if that is known and the point feasible.</summary>
    public double? Error { get; internal init; }

    /// <summary>Whether the best point meets <see cref="RunOptions.Success"/>; null if there is nothing to judge by.</summary>
    public bool? Success { get; internal init; }

    /// <summary>The evaluation from which on the best point was a success.</summary>
    public long? EvaluationsToSuccess { get; internal init; }

    /// <summary>The objective calls made.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>The iterations begun; the first swarm is not one.</summary>
    public long Iterations { get; internal init; }

    /// <summary>What the mutations did.</summary>
    public MutationCounts Mutations { get; internal init; }

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>Settings of the problem that are allowed but probably not meant.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal bool IsOutsideBox { get; init; }

    /// <summary>The best point's value without the noise that the engine added.</summary>
    internal double TrueValue { get; init; }

    /// <summary>The places in <see cref="Algorithm.Mutations"/> of those that changed no point.</summary>
    internal int[] UnappliedMutations { get; init; } = [];

    /// <summary>The places, among the inner searches, of those that made no step.</summary>
    internal int[] UnreachedSearches { get; init; } = [];
}

/// <summary>Counts of mutated points, and of points that searches and swarm mutations evaluated.</summary>
public readonly struct MutationCounts
{
    /// <summary>The points made.</summary>
    public long Tried { get; internal init; }

    /// <summary>Those that were kept.</summary>
    public long Accepted { get; internal init; }

    /// <summary>Trials that beat the point they came from, and mutated moves that gave a new personal best.</summary>
    public long Helped { get; internal init; }
}

/// <summary>The state of a run after the first swarm or an iteration.</summary>
public readonly struct RunProgress
{
    /// <summary>The live swarm, with the iteration and the evaluations so far.</summary>
    public Swarm Swarm { get; internal init; }

    /// <summary>The best value so far; NaN while there is no feasible point, or if there are several objectives.</summary>
    public double Best { get; internal init; }

    /// <summary>With several objectives: gives the result so far, with or without its positions.</summary>
    internal Func<bool, FrontPoint[]>? Front { get; init; }

    /// <summary>What the mutations have done so far.</summary>
    public MutationCounts Mutations { get; internal init; }
}
