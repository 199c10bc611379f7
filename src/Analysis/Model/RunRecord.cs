using System.Runtime.InteropServices;

namespace PsoPlug.Analysis.Model;

/// <summary>One stored run. Values are in the problem's own sense: larger is better when it is maximised.</summary>
internal sealed record RunRecord
{
    /// <summary>Counts from 1.</summary>
    public required int Run { get; init; }

    public required long Seed { get; init; }

    public int Instance { get; init; }

    /// <summary>Why the run failed, or null. A failed run has no results.</summary>
    public string? Failure { get; init; }

    /// <summary>May be infinite, or NaN if the objective never gave a number.</summary>
    public double Best { get; init; } = double.NaN;

    /// <summary>By how much the best point breaks the constraints. An infeasible best ranks behind every feasible one.</summary>
    public double Violation { get; init; }

    /// <summary>The optimal value of this run's instance, where known.</summary>
    public double? Optimum { get; init; }

    /// <summary>How much worse than the optimum the best value is, where that is known.</summary>
    public double? Error { get; init; }

    /// <summary>For an imported run: how far its true result may be from the one that its file prints.</summary>
    public double? Rounding { get; init; }

    /// <summary>Null when the study defines no success for the problem, or an imported run does not show it.</summary>
    public bool? Success { get; init; }

    public long? EvaluationsToSuccess { get; init; }

    public long Evaluations { get; init; }

    public long Iterations { get; init; }

    public long MutationsTried { get; init; }

    public long MutationsAccepted { get; init; }

    /// <summary>Trials that beat the point they came from, and mutated moves that gave a new personal best.</summary>
    public long MutationsHelped { get; init; }

    /// <summary>The algorithm's operators and stages that never acted in this run, a line for each; null if all did.</summary>
    public string? UnusedParts { get; init; }

    /// <summary>Whether it was ended because nothing was being evaluated.</summary>
    public bool? EndedIdle { get; init; }

    /// <summary>Whether the best point met the study's <c>stop</c>, which then ended the run.</summary>
    public bool? ReachedStop { get; init; }

    /// <summary>Whether the best point lies outside the box. Its distance from the box is then part of the violation.</summary>
    public bool? OutsideBox { get; init; }

    /// <summary>On a noisy problem, the best point's value without the noise, or the mean of its rechecks.</summary>
    public double? TrueValue { get; init; }

    /// <summary>Whether the best point is a success with that value.</summary>
    public bool? TrueSuccess { get; init; }

    /// <summary>The <see cref="ProblemInfo.Rechecks"/> with which those were found.</summary>
    public int? Rechecks { get; init; }

    /// <summary>Whether the objective, which has no rechecks, had given two answers for one point when this run ended.</summary>
    public bool? SawNoise { get; init; }

    /// <summary>Where a run is judged by something other than the best value that it saw: what it saw.</summary>
    public SeenResult? Seen { get; init; }

    public double Seconds { get; init; }

    public double[] Position { get; init; } = [];

    /// <summary>From the first swarm to the last evaluation, in rising order of evaluations.</summary>
    public TraceSample[] Trace { get; init; } = [];

    /// <summary>
    /// The exact evaluations at which the error first reached each of <see cref="StandardTargets.Ladder"/>, and the best value
    /// at each of a competition's checkpoints, in rising order. Null for a run that a store of format 1 held, or an imported one.
    /// </summary>
    public Milestone[]? Milestones { get; init; }

    /// <summary>The numbers that components recorded, taken with the samples of the trace.</summary>
    public RecordedSeries[] Recorded { get; init; } = [];

    /// <summary>Each constraint's value at the best point: the inequalities, then the equalities.</summary>
    public double[] ConstraintValues { get; init; } = [];

    /// <summary>Evaluations that crashed or timed out, and were ranked as the worst value.</summary>
    public long FailedEvaluations { get; init; }

    /// <summary>The free coordinates in which the best point is on a wall and the optimum is not. Null where that is unknown.</summary>
    public int? WallCoordinates { get; init; }

    /// <summary>A bounded sample of the points that were evaluated, kept where a problem has a single run.</summary>
    public SampledPoint[] EvaluatedPoints { get; init; } = [];

    /// <summary>With several objectives, the front. Otherwise the personal bests at the end, if the problem keeps them.</summary>
    public FinalPoint[] FinalPoints { get; init; } = [];

    /// <summary>Of the front: on the true front's scale where that is known, and else against the problem's reference point.</summary>
    public double? Hypervolume { get; init; }

    /// <summary>Where the true front is unknown: the fronts that are scored, over the run and at its end.</summary>
    public FrontSample[] FrontHistory { get; init; } = [];

    /// <summary>Present for run 1 where the true front is known.</summary>
    public double[][] TrueFront { get; init; } = [];

    /// <summary>Present for run 1 of a two-dimensional problem with <c>animate: true</c>.</summary>
    public SwarmFilm? Film { get; init; }

    /// <summary>Whether it has a best value, or, as an imported run may, an error alone.</summary>
    public bool HasValue => Failure is null && (!double.IsNaN(Best) || Error is not (null or double.NaN));

    public bool IsFeasible => HasValue && Violation <= 0;

    /// <summary>The <see cref="Fingerprint"/> of a copy that no longer has its trace.</summary>
    private int? KeptFingerprint { get; init; }

    /// <summary>A hash of the run's course and best point.</summary>
    public int Fingerprint()
    {
        if (KeptFingerprint is int kept)
        {
            return kept;
        }

        var hash = new HashCode();
        hash.Add(Best);
        hash.AddBytes(MemoryMarshal.AsBytes(Position.AsSpan()));
        hash.AddBytes(MemoryMarshal.AsBytes(Trace.AsSpan()));
        return hash.ToHashCode();
    }

    /// <summary>The number recorded under a name, after so many evaluations; null if there was none yet.</summary>
    public double? RecordedAt(string name, long evaluations) => Array.Find(Recorded, series => series.Name == name)?.At(evaluations);

    /// <summary>A copy that is small enough to keep for many runs.</summary>
    public RunRecord WithoutHistory() =>
        this with
        {
            KeptFingerprint = Fingerprint(),
            Trace = [],
            Milestones = null,
            Recorded = [],
            EvaluatedPoints = [],
            FinalPoints = [],
            TrueFront = [],
            Film = null,
        };
}

/// <param name="Values">One for each objective, in the problem's own sense.</param>
internal sealed record FinalPoint(double[] Values, double Violation, double[] Position);

internal sealed record FrontSample(long Evaluations, double[][] Points);

internal sealed record SeenResult(double Best, double? Error, bool? Success);

/// <param name="Best">The best value so far; NaN while no feasible point has been found.</param>
/// <param name="Diversity">The particles' mean distance to their centre, as a share of the box's diagonal.</param>
internal readonly record struct TraceSample(long Evaluations, double Best, double Diversity);

/// <param name="Best">The best feasible value after exactly that many evaluations; NaN while there is none.</param>
internal readonly record struct Milestone(long Evaluations, double Best);

/// <summary>A named number over a run. It keeps each value until its next sample.</summary>
internal sealed record RecordedSeries(string Name, RecordedValue[] Values)
{
    /// <summary>The number after so many evaluations; null before it was first recorded.</summary>
    public double? At(long evaluations)
    {
        int last = Array.FindLastIndex(Values, value => value.Evaluations <= evaluations);
        return last < 0 ? null : Values[last].Value;
    }
}

internal readonly record struct RecordedValue(long Evaluations, double Value);

/// <param name="Evaluation">Counts from 1.</param>
internal sealed record SampledPoint(long Evaluation, double Value, double Violation, double[] Position);

/// <param name="Grid">Grid[i][j] is the function at the i-th x and j-th y, evenly spaced from Lower to Upper inclusive.</param>
internal sealed record SwarmFilm(double[] Lower, double[] Upper, double[][] Grid, IReadOnlyList<FilmFrame> Frames)
{
    /// <summary>Where the grid's line with this index lies. The lines are evenly spaced on the scale that is searched.</summary>
    public static double GridLine(double lower, double upper, int index, int count, bool isLogarithmic)
    {
        double place = isLogarithmic
            ? lower * Math.Pow(upper / lower, index / (count - 1.0))
            : lower + ((upper - lower) * index / (count - 1));
        return Math.Min(place, upper);
    }
}

/// <param name="Positions">x and y of each particle in turn.</param>
internal sealed record FilmFrame(long Iteration, double[] Positions, double[] BestPosition);
