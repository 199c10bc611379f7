using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

internal enum Goal
{
    Minimize,
    Maximize,
}

internal enum FailurePolicy
{
    Fail,
    Worst,
}

/// <summary>The keys of a problem. Released keys keep their order, as stored runs are found by the text made from them.</summary>
internal static class ProblemKeys
{
    public static readonly KeySet All = new("a problem");

    // It comes first, as expressions use its names.
    public static readonly Key<Variable[]> Variables = All.Add<Variable[]>(
        new(
            "variables",
            VariableKeys.Format,
            Effect.ChangesResults,
            "The coordinates by name and in order, each with its range or choices, in place of dimension, bounds and integers."
        )
        {
            Default = [],
        }
    );

    public static readonly Key<IFunctionSpec> Function = All.Add<IFunctionSpec>(
        new(
            "function",
            FunctionReader.Format(FormulaRole.Value),
            Effect.ChangesResults,
            "The objective: a component, an expression or a program."
        )
    );

    public static readonly Key<Node?> Name = All.Add(LabelKeys.Name("The name in the results. By default it is the function's."));

    public static readonly Key<Node?> Suite = All.Add<Node?>(
        new(
            "suite",
            Formats.AsWritten(new ChoiceShape(() => DataFiles.Suites.AllNames)),
            Effect.Consumed,
            "A named set of problems, in place of a function. The other keys apply to each of them."
        )
    );

    public static readonly Key<int> Dimension = All.Add<int>(
        new(
            "dimension",
            Formats.Whole(1, Landscape.MaxDimension),
            Effect.ChangesResults,
            "The number of coordinates. It may be left out if the bounds have a pair for each."
        )
    );

    public static readonly Key<WrittenBounds?> Bounds = All.Add<WrittenBounds?>(
        new(
            "bounds",
            BoxReader.Format("bounds"),
            Effect.ChangesResults,
            "[lower, upper] or {min, max}, for all coordinates or for each. By default it is the function's own box. [3, 3] fixes one."
        )
    );

    public static readonly Key<WrittenBounds?> Start = All.Add<WrittenBounds?>(
        new(
            "start",
            BoxReader.Format("start bounds"),
            Effect.ChangesResults,
            "Where the swarm starts, in the form of bounds. By default it is the whole box."
        )
    );

    public static readonly Key<Guess[]> Guesses = All.Add<Guess[]>(
        new(
            "guess",
            Guess.Format,
            Effect.ChangesResults,
            "A point for the first swarm, as a list of values or by the variables' names; or a list of such points."
        )
        {
            Default = [],
        }
    );

    public static readonly Key<Goal[]> Goal = All.Add<Goal[]>(
        new(
            "goal",
            ProblemFormats.GoalOfEach,
            Effect.ChangesResults,
            "Whether smaller or larger values are better. For several objectives it may be a list, with one for each."
        )
        {
            Default = [Problems.Goal.Minimize],
        }
    );

    public static readonly Key<double> Optimum = All.Add<double>(
        new("optimum", Formats.Number(), Effect.ChangesResults, "The best possible value, if the function does not tell it.")
    );

    public static readonly Key<double[]> OptimumPosition = All.Add<double[]>(
        new("optimum-position", Formats.List(Formats.Number()), Effect.ChangesResults, "The best point, if the function does not tell it.")
    );

    public static readonly Key<InstanceRange> Instance = All.Add<InstanceRange>(
        new(
            "instance",
            InstanceRange.Format,
            Effect.ChangesResults,
            "Chooses the BBOB or GKLS instance, the shift and the rotation, whatever the seed. By default it is the run's number."
        )
        {
            Default = new InstanceRange(1, null),
        }
    );

    public static readonly Key<double> Shift = All.Add<double>(
        new(
            "shift",
            Formats.Number(0, 1),
            Effect.ChangesResults,
            "Moves the optimum by a random amount in each coordinate, up to this share of the box's half-width, and never out of the box."
        )
        {
            Default = 0,
        }
    );

    public static readonly Key<bool> Rotate = All.Add<bool>(
        new("rotate", Formats.Flag, Effect.ChangesResults, "Turns the function about its optimum by a random orthogonal matrix.")
        {
            Default = false,
        }
    );

    public static readonly Key<double> Noise = All.Add<double>(
        new(
            "noise",
            Formats.Number(min: 0),
            Effect.ChangesResults,
            "The deviation of normal noise added to each value. A run is then judged by the true value of the point that it returns."
        )
        {
            Default = 0,
        }
    );

    public static readonly Key<double> RelativeNoise = All.Add<double>(
        new("relative-noise", Formats.Number(min: 0), Effect.ChangesResults, "The deviation of normal noise, as a share of each value.")
        {
            Default = 0,
        }
    );

    public static readonly Key<int[]> Integers = All.Add<int[]>(
        new(
            "integers",
            ProblemFormats.Coordinates(Dimension),
            Effect.ChangesResults,
            "The coordinates, counted from 0, that are whole numbers."
        )
        {
            Default = [],
        }
    );

    public static readonly Key<bool> Binary = All.Add<bool>(
        new(
            "binary",
            Formats.Flag,
            Effect.ChangesResults,
            "Every coordinate is 0 or 1. A shift then inverts each bit with half its share as the chance."
        )
        {
            Default = false,
        }
    );

    public static readonly Key<IFunctionSpec[]> Constraints = All.Add<IFunctionSpec[]>(
        new(
            "constraints",
            Formats.List(FunctionReader.Format(FormulaRole.Constraint)),
            Effect.ChangesResults,
            "Functions that must be at most 0."
        )
        {
            Default = [],
        }
    );

    public static readonly Key<IFunctionSpec[]> Equalities = All.Add<IFunctionSpec[]>(
        new(
            "equalities",
            Formats.List(FunctionReader.Format(FormulaRole.Equality)),
            Effect.ChangesResults,
            "Functions that must be 0, to within the tolerance."
        )
        {
            Default = [],
        }
    );

    public static readonly Key<double> Tolerance = All.Add<double>(
        new("tolerance", Formats.Number(min: 0), Effect.ChangesResults, "How far from 0 an equality may be. The default is CEC 2006's.")
        {
            Default = Problem.DefaultTolerance,
        }
    );

    public static readonly Key<bool> EvaluateInfeasible = All.Add<bool>(
        new(
            "evaluate-infeasible",
            Formats.Flag,
            Effect.ChangesResults,
            "With false, the function is not called where a constraint or equality is broken. Such a point still counts in the budget."
        )
        {
            Default = true,
        }
    );

    public static readonly Key<FailurePolicy> OnFailure = All.Add<FailurePolicy>(
        new(
            "on-failure",
            Formats.Choice<FailurePolicy>(),
            Effect.ChangesResults,
            "Whether a crash or time-out of the objective fails the run, or gives that point the worst value."
        )
        {
            Default = FailurePolicy.Fail,
        }
    );

    public static readonly Key<bool> Cache = All.Add<bool>(
        new(
            "cache",
            Formats.Flag,
            Effect.Recorded,
            "Says that the objective always gives the same answer for a point, so that it is never asked for one twice."
        )
        {
            Default = false,
        }
    );

    public static readonly Key<int> Recheck = All.Add<int>(
        new(
            "recheck",
            Formats.Whole(1, 1_000_000),
            Effect.Recorded,
            "For an objective with noise of its own: a run is judged by the mean of so many further calls at the point that it returns."
        )
    );

    public static readonly Key<bool> KeepBests = All.Add<bool>(
        new("keep-bests", Formats.Flag, Effect.ChangesResults, "Stores each run's final personal bests, and writes them to bests.csv.")
        {
            Default = false,
            Inherited = true,
        }
    );

    public static readonly Key<KeyValues> Measure = All.Add<KeyValues>(
        new(
            "measure",
            Formats.Mapping(MeasureKeys.All),
            Effect.Recorded,
            "Has the verdict, tables and curves compare a number that the algorithms record, in place of the best value."
        )
        {
            Inherited = true,
        }
    );

    public static readonly Key<int> FrontSize = All.Add<int>(
        new(
            "front-size",
            Formats.Whole(1, Algorithm.MaxArchive),
            Effect.ChangesResults,
            "For several objectives: a front is thinned to so many points before it is scored. By default it is the study's smallest archive."
        )
        {
            Inherited = true,
        }
    );

    public static readonly Key<double[]> ReferencePoint = All.Add<double[]>(
        new(
            "reference-point",
            Formats.List(Formats.Number()),
            Effect.Recorded,
            "For several objectives without a known front: where the hypervolume ends. By default it lies just beyond the worst values found."
        )
    );

    public static readonly Key<bool> Animate = All.Add<bool>(
        new(
            "animate",
            Formats.Flag,
            Effect.Recorded,
            "Shows run 1 of a problem in 2 dimensions moving over its contours. These take 4,096 evaluations outside the budget."
        )
        {
            Default = false,
        }
    );

    public static readonly Key<long> Seed = All.Add<long>(
        new("seed", Formats.LargeWhole(long.MinValue, long.MaxValue), Effect.ChangesResults, "The source of all random numbers.")
        {
            Default = 1,
            AlwaysWritten = true,
            Inherited = true,
        }
    );

    public static readonly Key<KeyValues> Budget = All.Add<KeyValues>(
        new("budget", Formats.Mapping(BudgetKeys.All), Effect.ChangesResults, "A run ends at the first of these limits that it reaches.")
        {
            Default = BudgetKeys.Default,
            AlwaysWritten = true,
            Inherited = true,
        }
    );

    public static readonly Key<KeyValues> Success = All.Add<KeyValues>(
        new(
            "success",
            Formats.Mapping(TargetKeys.Success.All),
            Effect.ChangesResults,
            "A run is a success if it meets any of these. That does not stop it. Where the optimum is unknown, success is left empty."
        )
        {
            Inherited = true,
        }
    );

    public static readonly Key<KeyValues> Stop = All.Add<KeyValues>(
        new("stop", Formats.Mapping(TargetKeys.Stop.All), Effect.ChangesResults, "A run ends early when it meets any of these.")
        {
            Inherited = true,
        }
    );

    public static readonly Key<int> Runs = All.Add<int>(
        new("runs", Formats.Whole(1, Limits.Runs), Effect.Recorded, "The runs of each algorithm on each problem.")
        {
            Default = 30,
            AlwaysWritten = true,
            Inherited = true,
        }
    );

    public static readonly Key<int> Workers = All.Add<int>(
        new("workers", Formats.Whole(1, Limits.Workers), Effect.Recorded, "The threads that share the evaluations of one run.")
    );

    public static readonly Key<Node?> Swept = All.Add(LabelKeys.Swept());
}
