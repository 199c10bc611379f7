using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Engine.Running;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Checking;

/// <summary>Tests one component for the mistakes that spoil a paper. Each test returns the fault it found, or null.</summary>
internal sealed class ComponentCheck(ComponentType subject, Testbed testbed)
{
    private const int UsualDimension = 30;

    private int? _dimension;

    public IEnumerable<(string Name, Func<string?> Test)> Tests
    {
        get
        {
            yield return ("repeats for one seed", Repeats);
            yield return ("finite on a zero-width range", () => StaysFinite(Dimension, particles: 20, fixFirst: true));
            yield return ("finite with one particle", () => StaysFinite(Dimension, particles: 1, fixFirst: false));
            yield return ("finite in one dimension", () => StaysFinite(1, particles: 7, fixFirst: false));

            // Such a run has no best point to be biased, and it allocates for every point's values.
            if (testbed.HasSeveralObjectives)
            {
                yield break;
            }

            if (!IsFunction && subject.Kind != Kind.Comparison && subject.Kind != Kind.Transfer)
            {
                yield return ("no bias to the origin", () => BiasCheck.Origin(testbed) ?? BiasCheck.Centre(testbed));
                yield return ("no bias to the diagonal", () => BiasCheck.Diagonal(testbed));
            }

            yield return ("no allocation in the loop", Allocates);
        }
    }

    private bool IsFunction => subject.Kind == Kind.Function;

    private int Dimension => _dimension ??= ChooseDimension();

    public string Cost()
    {
        double own = Nanoseconds(testbed, () => Problem(Dimension));
        double canonical = Nanoseconds(testbed.Baseline, () => Testbed.Box(Testbed.Sphere, Dimension));
        string rate = subject.Kind == Kind.Mutation ? " at rate 1" : "";
        return $"{own:0} ns per evaluation in {Dimension} dimensions{rate}; the canonical swarm on the sphere takes {canonical:0}";
    }

    /// <summary>The best of many short runs, the first of which warm the code up.</summary>
    private static double Nanoseconds(Testbed timed, Func<Problem> problem)
    {
        var clock = Stopwatch.StartNew();
        double best = double.MaxValue;
        while (clock.Elapsed.TotalSeconds < 0.6)
        {
            TimeSpan start = clock.Elapsed;
            SwarmRun run = timed.Run(problem(), new RunOptions { Evaluations = 20_000 }, particles: 40, chance: null);
            best = Math.Min(best, (clock.Elapsed - start).TotalNanoseconds / run.Swarm.Evaluations);
        }

        return best;
    }

    private Problem Problem(int dimension)
    {
        if (!IsFunction)
        {
            return Testbed.Box(Testbed.Sphere, dimension);
        }

        var problem = new Problem(() => (IFunction)subject.Create(), dimension);
        IFunction sample = problem.CreateFunction();
        using (sample as IDisposable)
        {
            if (sample.Prepare(new FunctionContext(dimension, 1)).Lower is null)
            {
                problem.Lower = [-5];
                problem.Upper = [5];
            }
        }

        return problem;
    }

    /// <summary>A function may insist on its dimension.</summary>
    private int ChooseDimension() =>
        IsFunction ? Enumerable.Range(1, 100).Prepend(UsualDimension).FirstOrDefault(Accepts, UsualDimension) : UsualDimension;

    private bool Accepts(int dimension)
    {
        try
        {
            using var landscape = new Landscape(Problem(dimension));
            return true;
        }
        catch (SettingException)
        {
            return false;
        }
    }

    private string? Repeats()
    {
        const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        FieldInfo[] fields = Array.FindAll(subject.Type.GetFields(Any), field => !field.IsLiteral);
        FieldInfo[] statics = Array.FindAll(fields, field =>
            field.IsStatic && !field.FieldType.IsDefined(typeof(CompilerGeneratedAttribute))
        );

        List<double> first = Fingerprint(seed: 1);
        if (Array.Find(fields, field => field.FieldType == typeof(Random)) is { } generator)
        {
            return $"its field {generator.Name} is a System.Random, which does not follow the run's seed. "
                + "Use the RandomSource that it is given";
        }

        object?[][] before = Array.ConvertAll(statics, Contents);
        Fingerprint(seed: 2);
        for (int i = 0; i < statics.Length; i++)
        {
            if (!Contents(statics[i]).SequenceEqual(before[i]))
            {
                return $"its static field {statics[i].Name} changes during a run, and runs on other threads share it. "
                    + "Remove 'static', and share state through swarm.Shared";
            }
        }

        bool repeats = first.SequenceEqual(Fingerprint(seed: 1));
        return repeats ? null : "two runs with one seed differ. Look for System.Random, static state or the clock";
    }

    private static object?[] Contents(FieldInfo field)
    {
        object? value = field.GetValue(null);
        return value is ICollection items ? [.. items.Cast<object?>()] : [value];
    }

    /// <summary>Every value of a run, and the swarm's diversity after each iteration.</summary>
    private List<double> Fingerprint(int seed)
    {
        List<double> seen = [];
        var options = new RunOptions
        {
            Seed = seed,
            Iterations = 60,
            OnEvaluation = point => seen.Add(point.Value),
            OnProgress = progress => seen.Add(progress.Swarm.Diversity()),
        };
        testbed.Run(Problem(Dimension), options);
        return seen;
    }

    private string? StaysFinite(int dimension, int particles, bool fixFirst)
    {
        bool metFault = false;
        for (int seed = 1; seed <= 3; seed++)
        {
            Problem problem = Problem(dimension);
            if (fixFirst)
            {
                FixFirstCoordinate(problem);
            }

            // A function may be infinite, as a penalty, and need have no value where it is infeasible.
            var options = new RunOptions
            {
                Seed = seed,
                Iterations = 100,
                OnEvaluation = point => metFault |= double.IsNaN(point.Value) && point.Violation == 0,
                OnProgress = progress => metFault |= !IsFinite(progress.Swarm),
            };
            SwarmRun run = testbed.Run(problem, options, particles);
            metFault |= run.Confinement.HasMetNonFinite;
        }

        return metFault ? "it gave NaN or infinity. Look for a division by a range, distance or count that is zero" : null;
    }

    private static void FixFirstCoordinate(Problem problem)
    {
        using var landscape = new Landscape(problem);
        double value = landscape.Lower[0] + (0.8 * (landscape.Upper[0] - landscape.Lower[0]));
        if (landscape.Problem.Integers.Contains(0))
        {
            value = Math.Ceiling(landscape.Lower[0]);
        }

        problem.Lower = [value, .. landscape.Lower[1..]];
        problem.Upper = [value, .. landscape.Upper[1..]];
    }

    private static bool IsFinite(Swarm swarm)
    {
        for (int particle = 0; particle < swarm.Size; particle++)
        {
            for (int d = 0; d < swarm.Dimension; d++)
            {
                if (!double.IsFinite(swarm.Position(particle)[d]) || !double.IsFinite(swarm.Velocity(particle)[d]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private string? Allocates()
    {
        // The smallest object takes 24 bytes. Less than that for each iteration is a buffer that grew once.
        const int SmallestObject = 24;
        const int FewestIterationsToJudge = 30;
        var meter = new AllocationMeter(warmIterations: 100);
        testbed.Run(Problem(Dimension), new RunOptions { Iterations = 400, OnProgress = meter.Observe });
        if (meter.Iterations < FewestIterationsToJudge || meter.Bytes < SmallestObject * meter.Iterations)
        {
            return null;
        }

        double perEvaluation = (double)meter.Bytes / Math.Max(meter.Evaluations, 1);
        return $"it allocates {perEvaluation:0.#} bytes per evaluation. Make buffers in Start, and avoid LINQ and ToArray";
    }
}
