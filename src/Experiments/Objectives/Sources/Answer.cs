namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>What a function made of one point.</summary>
/// <param name="Values">Its objectives' values, then those of its own constraints; none if it failed.</param>
/// <param name="Failure">Why there are no values, as whole sentences; or null.</param>
internal sealed record Answer(double[] Values, string? Failure = null)
{
    /// <summary>Whether it is so quick to get again that it is not recorded.</summary>
    public bool IsCheap { get; init; }

    public static Answer Failed(string cause) => new([], cause);
}

/// <summary>A function that may fail at one point and be asked for the next. It throws only where no point can succeed.</summary>
internal interface IAnswerSource : IDisposable
{
    /// <summary>Known after <see cref="Prepare"/>.</summary>
    int ConstraintCount { get; }

    int ObjectiveCount { get; }

    /// <summary>Whether <see cref="Prefetch"/> saves time.</summary>
    bool WantsBatches => false;

    FunctionInfo Prepare(FunctionContext context) => new();

    /// <summary>Tells which points will be asked for next, in this order, with their coordinates in one row.</summary>
    void Prefetch(ReadOnlySpan<double> points) { }

    Answer Ask(ReadOnlySpan<double> x);

    double AddNoise(double value, RandomSource random) => value;
}
