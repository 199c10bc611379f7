namespace PsoPlug;

/// <summary>An objective. One instance serves one thread of one run, and is disposed afterwards if it is disposable.</summary>
public interface IFunction
{
    /// <summary>Called once, before any evaluation: builds the instance and tells what is known about it.</summary>
    FunctionInfo Prepare(FunctionContext context) => new();

    /// <summary>The value at <paramref name="x"/>, always the same for one point. NaN ranks worst.</summary>
    double Evaluate(ReadOnlySpan<double> x);
}

/// <summary>An objective with noise of its own, kept apart so that it does not depend on which worker evaluates a point.</summary>
public interface INoisyFunction : IFunction
{
    /// <summary>Returns the value that the swarm sees for a noise-free <paramref name="value"/>.</summary>
    double AddNoise(double value, RandomSource random);
}

/// <summary>An objective that gives its constraints' values with its own, so that one computation serves both.</summary>
public interface IConstrainedFunction : IFunction
{
    /// <summary>The number of constraints. It is read after <see cref="IFunction.Prepare"/>.</summary>
    int ConstraintCount { get; }

    /// <summary>Returns the value at <paramref name="x"/>, and writes the constraints' values. Each is met when it is at most 0.</summary>
    double Evaluate(ReadOnlySpan<double> x, Span<double> constraints);

    /// <inheritdoc/>
    double IFunction.Evaluate(ReadOnlySpan<double> x) => Evaluate(x, new double[ConstraintCount]);
}

/// <summary>A function with several objectives. A study's <c>goal</c> says which of them are maximised.</summary>
public interface IMultiObjectiveFunction : IFunction
{
    /// <summary>The number of objectives, from 2 to 8. It is read before <see cref="IFunction.Prepare"/>.</summary>
    int ObjectiveCount { get; }

    /// <summary>The number of constraints. It is read after <see cref="IFunction.Prepare"/>.</summary>
    int ConstraintCount => 0;

    /// <summary>Writes the values at <paramref name="x"/>. A point with an objective that is not finite ranks worst.</summary>
    /// <param name="x">The point.</param>
    /// <param name="objectives">Receives each objective's value.</param>
    /// <param name="constraints">Receives each constraint's value, which is met when it is at most 0.</param>
    void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

    /// <inheritdoc/>
    double IFunction.Evaluate(ReadOnlySpan<double> x) =>
        throw new SettingException("This function has several objectives, so it cannot serve where one number is needed.");
}
