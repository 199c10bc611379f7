namespace PsoPlug.Engine;

/// <summary>A function with its box and goal. In each list of coordinates, a single number stands for all.</summary>
/// <param name="createFunction">Makes the function, once for each worker.</param>
/// <param name="dimension">The number of coordinates.</param>
public sealed class Problem(Func<IFunction> createFunction, int dimension)
{
    /// <summary>As in CEC 2006.</summary>
    internal const double DefaultTolerance = 1e-4;

    /// <summary>The time for an exact hypervolume grows steeply with it.</summary>
    internal const int MaxObjectives = 8;

    /// <summary>A problem from a lambda and a box, whose lower corner gives the dimension.</summary>
    public Problem(Func<ReadOnlySpan<double>, double> objective, IReadOnlyList<double> lower, IReadOnlyList<double> upper)
        : this(() => new Lambda(objective), lower.Count)
    {
        Lower = lower;
        Upper = upper;
    }

    /// <summary>A problem with several objectives, from a lambda for each and a box.</summary>
    public Problem(IReadOnlyList<Func<ReadOnlySpan<double>, double>> objectives, IReadOnlyList<double> lower, IReadOnlyList<double> upper)
        : this(() => new SeveralFunctions([.. objectives.Select(objective => new Lambda(objective))]), lower.Count)
    {
        Lower = lower;
        Upper = upper;
    }

    /// <summary>A problem from a box alone, for an <see cref="AskTellRun"/>.</summary>
    public Problem(IReadOnlyList<double> lower, IReadOnlyList<double> upper)
        : this(() => throw new SettingException("This problem has no function. Give it one, or use an AskTellRun."), lower.Count)
    {
        Lower = lower;
        Upper = upper;
        HasFunction = false;
    }

    /// <summary>The number of coordinates.</summary>
    public int Dimension { get; } = dimension;

    /// <summary>The box's lower corner; by default the function's own.</summary>
    public IReadOnlyList<double>? Lower { get; set; }

    /// <summary>The box's upper corner; by default the function's own.</summary>
    public IReadOnlyList<double>? Upper { get; set; }

    /// <summary>The lower corner of the range in which the swarm starts; by default the box's.</summary>
    public IReadOnlyList<double>? StartLower { get; set; }

    /// <summary>The upper corner of the range in which the swarm starts; by default the box's.</summary>
    public IReadOnlyList<double>? StartUpper { get; set; }

    /// <summary>Whether larger values are better.</summary>
    public bool Maximize { get; set; }

    /// <summary>Where only some of several objectives are maximised: which, counted from 0.</summary>
    public IReadOnlyList<int> MaximizedObjectives { get; set; } = [];

    /// <summary>The best possible value, if the function does not tell it.</summary>
    public double? Optimum { get; set; }

    /// <summary>The best point before any shift, if the function does not tell it.</summary>
    public IReadOnlyList<double>? OptimumPosition { get; set; }

    /// <summary>Chooses the function's instance, and the shift and rotation.</summary>
    public int Instance { get; set; } = 1;

    /// <summary>Moves the optimum by a random amount in each coordinate, up to this share of the box's half-width.</summary>
    public double Shift { get; set; }

    /// <summary>Whether to turn the function about its optimum by a random orthogonal matrix.</summary>
    public bool Rotate { get; set; }

    /// <summary>The standard deviation of normal noise added to each value.</summary>
    public double Noise { get; set; }

    /// <summary>Each value is multiplied by 1 plus normal noise of this standard deviation.</summary>
    public double RelativeNoise { get; set; }

    /// <summary>The coordinates, from 0, that are rounded to whole numbers before each evaluation.</summary>
    public IReadOnlyList<int> Integers { get; set; } = [];

    /// <summary>Whether every coordinate is 0 or 1. A shift then inverts each bit with half its share as the chance.</summary>
    public bool Binary { get; set; }

    /// <summary>The coordinates, from 0, in whose logarithm the swarm searches. Everything else keeps the problem's units.</summary>
    public IReadOnlyList<int> Logarithmic { get; set; } = [];

    /// <summary>Points that take the place of the first particles of the first swarm.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Guesses { get; set; } = [];

    /// <summary>
    /// Whether the function is called at points that break a constraint or equality added here. If not, such a point has
    /// the value NaN, and still counts as an evaluation.
    /// </summary>
    public bool EvaluateInfeasible { get; set; } = true;

    internal Func<IFunction> CreateFunction { get; private set; } = createFunction;

    internal bool HasFunction { get; } = true;

    internal List<Func<IFunction>> Constraints { get; } = [];

    internal List<(Func<IFunction> Create, double Tolerance)> Equalities { get; } = [];

    /// <summary>Adds the constraint that <paramref name="constraint"/> is at most zero.</summary>
    public void AddConstraint(Func<ReadOnlySpan<double>, double> constraint) => Constraints.Add(() => new Lambda(constraint));

    /// <summary>Adds the constraint that <paramref name="equality"/> is within <paramref name="tolerance"/> of zero.</summary>
    public void AddEquality(Func<ReadOnlySpan<double>, double> equality, double tolerance = DefaultTolerance) =>
        Equalities.Add((() => new Lambda(equality), tolerance));

    /// <summary>
    /// Raised for just those problems whose results a correction changes, so that only their stored runs are made again.
    /// In 2, the ends of an integer range have a full share, and an infeasible point without a value ranks by its violation.
    /// </summary>
    internal static int RevisionOf(bool hasIntegers, bool hasConstraints) => hasIntegers || hasConstraints ? 2 : 1;

    /// <summary>This problem, or a copy in which the given coordinates are whole numbers too.</summary>
    internal Problem WithIntegers(IReadOnlyList<int> more)
    {
        if (more.Count == 0)
        {
            return this;
        }

        var copy = (Problem)MemberwiseClone();
        copy.Integers = [.. Integers.Union(more)];
        return copy;
    }

    /// <summary>A copy with another function.</summary>
    internal Problem WithFunction(IFunction function)
    {
        var copy = (Problem)MemberwiseClone();
        copy.CreateFunction = () => function;
        return copy;
    }

    private sealed class Lambda(Func<ReadOnlySpan<double>, double> function) : IFunction
    {
        public double Evaluate(ReadOnlySpan<double> x) => function(x);
    }
}
