namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>What a function made of one point.</summary>
/// <param name="Values">Its value, then those of its own constraints; none if it failed.</param>
/// <param name="Failure">Why there are no values, as whole sentences; or null.</param>
internal sealed record Answer(double[] Values, string? Failure = null)
{
    public static Answer Failed(string cause) => new([], cause);
}

/// <summary>A function that may fail at one point and be asked for the next. It throws only where no point can succeed.</summary>
internal interface IAnswerSource : IDisposable
{
    /// <summary>Known after <see cref="Prepare"/>.</summary>
    int ConstraintCount { get; }

    FunctionInfo Prepare(FunctionContext context) => new();

    Answer Ask(ReadOnlySpan<double> x);

    double AddNoise(double value, RandomSource random) => value;
}
