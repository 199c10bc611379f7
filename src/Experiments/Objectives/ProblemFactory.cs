using PsoPlug.Engine;
using PsoPlug.Experiments.Objectives.Sources;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives;

/// <summary>Makes the engine's problem for one run.</summary>
internal static class ProblemFactory
{
    /// <summary>Its functions keep no records, and throw where they fail.</summary>
    public static Problem Create(ProblemSpec spec, int run, CancellationToken cancellation) =>
        Create(spec, run, index => CreatePlainFunction(spec, index, cancellation));

    /// <param name="createFunction">Makes one of <see cref="ProblemSpec.Functions"/>, once for each worker.</param>
    public static Problem Create(ProblemSpec spec, int run, Func<int, IFunction> createFunction)
    {
        KeyValues values = spec.Values;
        WrittenBounds? bounds = values.Get(ProblemKeys.Bounds);
        WrittenBounds? start = values.Get(ProblemKeys.Start);
        var problem = new Problem(() => createFunction(0), spec.Dimension)
        {
            Lower = bounds?.Lower,
            Upper = bounds?.Upper,
            StartLower = start?.Lower,
            StartUpper = start?.Upper,
            Maximize = spec.Maximizes,
            MaximizedObjectives = spec.MaximizedObjectives,
            Optimum = values.Find(ProblemKeys.Optimum),
            OptimumPosition = values.Get(ProblemKeys.OptimumPosition),
            Instance = spec.InstanceOf(run),
            Shift = values.Get(ProblemKeys.Shift),
            Rotate = values.Get(ProblemKeys.Rotate),
            Noise = values.Get(ProblemKeys.Noise),
            RelativeNoise = values.Get(ProblemKeys.RelativeNoise),
            Integers = values.Get(ProblemKeys.Integers),
            Binary = values.Get(ProblemKeys.Binary),
            Guesses = Array.ConvertAll(values.Get(ProblemKeys.Guesses), guess => guess.Point),
            EvaluateInfeasible = values.Get(ProblemKeys.EvaluateInfeasible),
        };
        if (spec.Variables.Length > 0)
        {
            SetVariables(problem, spec.Variables);
        }

        int firstEquality = spec.Functions.Length - spec.EqualityCount;
        for (int i = 1; i < spec.Functions.Length; i++)
        {
            int index = i;
            if (index < firstEquality)
            {
                problem.Constraints.Add(() => createFunction(index));
            }
            else
            {
                problem.Equalities.Add((() => createFunction(index), values.Get(ProblemKeys.Tolerance)));
            }
        }

        return problem;
    }

    private static IFunction CreatePlainFunction(ProblemSpec spec, int index, CancellationToken cancellation)
    {
        if (spec.Functions[index] is not CommandSpec)
        {
            return ComponentSource.Create(spec.Functions[index]);
        }

        using var session = new ObjectiveSession(records: null, warn: _ => { });
        IAnswerSource program = session.CreateSource(spec, index, onOutOfStep: () => { }, cancellation);
        return new GuardedFunction(program, index, journal: null, cache: null, failures: null);
    }

    private static void SetVariables(Problem problem, Variable[] variables)
    {
        int[] Where(Func<Variable, bool> holds) => [.. Enumerable.Range(0, variables.Length).Where(d => holds(variables[d]))];

        problem.Lower = Array.ConvertAll(variables, variable => variable.Lower);
        problem.Upper = Array.ConvertAll(variables, variable => variable.Upper);
        problem.Integers = Where(variable => variable.IsInteger);
        problem.Logarithmic = Where(variable => variable.IsLogarithmic);
    }
}
