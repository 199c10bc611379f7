namespace PsoPlug.Engine.Problems;

/// <summary>One instance of a problem: its box, its optimum, and the functions behind it.</summary>
internal sealed class Landscape : IDisposable
{
    public const int MaxDimension = ProblemCheck.MaxDimension;

    private readonly Placement? _placement;
    private readonly Stack<IDisposable> _owned = [];

    public Landscape(Problem problem)
    {
        Problem = problem;
        ProblemCheck.CheckSettings(problem);
        try
        {
            IFunction function = Prepare(problem.CreateFunction, out FunctionInfo info);
            Problem = problem.WithIntegers(problem.Binary ? [.. Enumerable.Range(0, problem.Dimension)] : info.Integers);
            Lower = Bounds(problem.Binary ? [0] : problem.Lower ?? info.Lower, "lower bounds");
            Upper = Bounds(problem.Binary ? [1] : problem.Upper ?? info.Upper, "upper bounds");
            StartLower = problem.StartLower is null ? Lower : Spread(problem.StartLower, "lower ends of the start range");
            StartUpper = problem.StartUpper is null ? Upper : Spread(problem.StartUpper, "upper ends of the start range");
            var box = new Box(Lower, Upper);
            var start = new Box(StartLower, StartUpper);
            ProblemCheck.CheckCoordinates(Problem, box, start);
            Space = new SearchSpace(Problem, box, start);
            Warnings = ProblemCheck.Warnings(Problem, Space);

            ObjectiveCount = Objective.CountObjectives(function);
            ProblemCheck.CheckObjectives(problem, ObjectiveCount);
            if (ObjectiveCount > 1)
            {
                bool isOwn = IsFunctionsOwnProblem(info) && Signs.All(sign => sign > 0);
                TrueFront = isOwn ? CheckedFront(info.Front) : null;
                _placement = problem.Shift > 0 ? PlaceFront(info, isOwn) : null;
                Objective = Assemble(function);
                return;
            }

            Optimum = problem.Optimum;
            IReadOnlyList<double>? position = problem.OptimumPosition;
            if (OwnOptimumHolds(info))
            {
                Optimum ??= info.Minimum;
                position ??= info.Minimiser;
            }
            else if (info.Maximum is not null && problem.Maximize && IsFunctionsOwnProblem(info))
            {
                Optimum ??= info.Maximum;
            }

            OptimumPosition = position is null ? null : Spread(position, "coordinates of the optimum");
            if (problem.OptimumPosition is not null)
            {
                ProblemCheck.CheckPoint(Problem, OptimumPosition!, box, "The optimum's position");
            }

            if (problem.Shift > 0 || problem.Rotate)
            {
                _placement = Place(confine: !info.HoldsOutsideBox || problem.Maximize);
                OptimumPosition = OptimumPosition is null ? null : _placement.Pivot;
            }

            Objective = Assemble(function);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The problem, with the function's own integer coordinates among its.</summary>
    public Problem Problem { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double[] StartLower { get; }

    public double[] StartUpper { get; }

    /// <summary>Where the swarm flies. Everything else here is in the problem's own units.</summary>
    public SearchSpace Space { get; }

    public double? Optimum { get; }

    public double[]? OptimumPosition { get; }

    public Objective Objective { get; }

    public int ObjectiveCount { get; }

    /// <summary>For each objective, −1 if it is maximised and else 1.</summary>
    public double[] Signs =>
        [.. Enumerable.Range(0, ObjectiveCount).Select(m => Problem.Maximize || Problem.MaximizedObjectives.Contains(m) ? -1.0 : 1)];

    /// <summary>Null unless there are several objectives, and the function knows the front of this very problem.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? TrueFront { get; }

    /// <summary>Settings that are allowed but probably not meant.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private bool HasAddedConstraints => Problem.Constraints.Count > 0 || Problem.Equalities.Count > 0;

    /// <summary>Another copy of the objective, for another thread.</summary>
    public Objective CreateObjective() => Assemble(Prepare(Problem.CreateFunction, out _));

    public bool CanJudge(Target target) =>
        target.Value is not null
        || (target.Error is not null && Optimum is not null)
        || (target.Distance is not null && OptimumPosition is not null);

    public void CheckStop(Target? stop) =>
        Require.That(
            stop is null || CanJudge(stop),
            "The run cannot stop at an error or distance, as the problem's optimum is not known. Give the optimum, or stop at a value."
        );

    public double? ErrorOf(double value) => Problem.Maximize ? Optimum - value : value - Optimum;

    public bool Meets(Target target, double value, ReadOnlySpan<double> position)
    {
        bool reachesValue = Problem.Maximize ? value >= target.Value : value <= target.Value;
        if (reachesValue || ErrorOf(value) <= target.Error)
        {
            return true;
        }

        return target.Distance is { } distance && OptimumPosition is not null && Swarm.Distance(position, OptimumPosition) <= distance;
    }

    public void Dispose()
    {
        // One that throws must not keep the others, which may be processes, alive.
        if (_owned.TryPop(out IDisposable? function))
        {
            try
            {
                function.Dispose();
            }
            finally
            {
                Dispose();
            }
        }
    }

    private Placement Place(bool confine)
    {
        Require.That(
            !Problem.Rotate || OptimumPosition is not null || Optimum is null,
            "A rotation about the box's centre could turn the optimum out of the box. Give the optimum's position."
        );
        return new Placement(Problem, Lower, Upper, OptimumPosition, confine);
    }

    private Placement PlaceFront(FunctionInfo info, bool isOwn)
    {
        double[]? optimum = isOwn && info.Minimiser is not null ? Spread(info.Minimiser, "coordinates of the minimiser") : null;
        return new Placement(Problem, Lower, Upper, optimum, confine: optimum is null || !info.HoldsOutsideBox, info.FrontCoordinates);
    }

    private IReadOnlyList<IReadOnlyList<double>>? CheckedFront(IReadOnlyList<IReadOnlyList<double>>? front)
    {
        Require.That(
            front is null || (front.Count > 0 && front.All(point => point.Count == ObjectiveCount)),
            $"A function's true front needs points with {ObjectiveCount} values each, one for each objective."
        );
        return front;
    }

    /// <summary>Whether the minimum that the function declares is also this problem's optimum.</summary>
    private bool OwnOptimumHolds(FunctionInfo info)
    {
        if (Problem.Maximize || HasAddedConstraints)
        {
            return false;
        }

        if (info.Minimiser is null)
        {
            return IsFunctionsOwnProblem(info);
        }

        double[] ownLower = info.Lower is null ? Lower : Spread(info.Lower, "lower bounds");
        double[] ownUpper = info.Upper is null ? Upper : Spread(info.Upper, "upper bounds");
        double[] minimiser = Spread(info.Minimiser, "coordinates of the minimiser");
        return Contains(minimiser)
            && (info.HoldsOutsideBox || (IsWithin(Lower, ownLower, ownUpper) && IsWithin(Upper, ownLower, ownUpper)))
            && Problem.Integers.All(d => double.IsInteger(minimiser[d]));
    }

    /// <summary>Whether the problem adds nothing to the function that could move its optimum. One without a box has its bits from the problem.</summary>
    private bool IsFunctionsOwnProblem(FunctionInfo info)
    {
        bool addsIntegers =
            Problem.Integers.Count > 0 && !(Problem.Binary && info.Lower is null) && Problem.Integers.Except(info.Integers).Any();
        bool hasOwnLower = info.Lower is null || Spread(info.Lower, "lower bounds").AsSpan().SequenceEqual(Lower);
        bool hasOwnUpper = info.Upper is null || Spread(info.Upper, "upper bounds").AsSpan().SequenceEqual(Upper);
        return !HasAddedConstraints && !addsIntegers && hasOwnLower && hasOwnUpper;
    }

    private bool Contains(double[] point) => IsWithin(point, Lower, Upper);

    private static bool IsWithin(double[] point, double[] lower, double[] upper) => Kernels.IsInside(point, lower, upper);

    private double[] Bounds(IReadOnlyList<double>? given, string what)
    {
        if (given is null)
        {
            throw new SettingException("This function has no box of its own. Give bounds, such as [-5, 5].");
        }

        return Spread(given, what);
    }

    private double[] Spread(IReadOnlyList<double> values, string what)
    {
        Require.That(
            values.Count == 1 || values.Count == Problem.Dimension,
            $"There are {values.Count} {what} for {Problem.Dimension} dimensions. Give one for all, or one for each."
        );
        double[] spread = new double[Problem.Dimension];
        for (int d = 0; d < spread.Length; d++)
        {
            spread[d] = values[values.Count == 1 ? 0 : d];
        }

        return spread;
    }

    private IFunction Prepare(Func<IFunction> create, out FunctionInfo info)
    {
        IFunction function = create();
        if (function is IDisposable disposable)
        {
            _owned.Push(disposable);
        }

        info = function.Prepare(new FunctionContext(Problem.Dimension, Problem.Instance));
        return function;
    }

    private Objective Assemble(IFunction function)
    {
        List<Constraint> constraints = [];
        foreach (Func<IFunction> create in Problem.Constraints)
        {
            constraints.Add(new Constraint(Prepare(create, out _), Tolerance: null));
        }

        foreach ((Func<IFunction> create, double tolerance) in Problem.Equalities)
        {
            constraints.Add(new Constraint(Prepare(create, out _), tolerance));
        }

        return new Objective(Problem, Space, _placement, function, [.. constraints]);
    }
}
