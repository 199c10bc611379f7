using System.Reflection;
using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Engine.Running;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Host.Checking;

/// <summary>The canonical swarm with one component put in, with its default parameters.</summary>
/// <param name="subject">Null for the canonical swarm itself.</param>
internal sealed class Testbed(AlgorithmSpec canonical, ComponentType? subject)
{
    private volatile SwarmRun? _run;

    /// <summary>Changes with each run and each evaluation. Any thread may read it.</summary>
    public (object? Run, long Beat) Heartbeat => _run is { } run ? (run, run.Evaluator.Heartbeat) : default;

    public bool TestsFunction => subject?.Kind == Kind.Function;

    public bool HasSeveralObjectives =>
        subject is not null
        && (subject.Kind == Kind.Archive
            || subject.Type.IsAssignableTo(typeof(IMultiObjectiveFunction))
            || (subject.Kind == Kind.Search && subject.Create() is ISearch { UsesDominance: true }));

    public Testbed Baseline => new(canonical, null);

    public static double Sphere(ReadOnlySpan<double> x) => Engine.Numerics.Kernels.Dot(x, x);

    public static Problem Box(Func<ReadOnlySpan<double>, double> objective, int dimension, double centre = 0) =>
        new(objective, [.. Enumerable.Repeat(centre - 5, dimension)], [centre + 5]);

    /// <param name="problem">What to optimise.</param>
    /// <param name="options">The seed and budget.</param>
    /// <param name="particles">The swarm's size.</param>
    /// <param name="chance">For an operator, the share of particles that it changes, in every coordinate. Null for rate 1.</param>
    /// <returns>The finished run.</returns>
    public SwarmRun Run(Problem problem, RunOptions options, int particles = 20, double? chance = 0.5)
    {
        Algorithm algorithm = canonical.Create(problem.Dimension);
        algorithm.Particles = particles;
        if (subject is not null && subject.Kind != Kind.Function)
        {
            Insert(subject, algorithm, chance);
        }

        if (HasSeveralObjectives && algorithm.Search is null)
        {
            algorithm.Archive ??= new RandomArchive();
        }

        problem = Suited(problem);
        using var landscape = new Landscape(problem);
        var run = new SwarmRun(landscape, algorithm, options);
        _run = run;
        run.Execute(CancellationToken.None);
        return run;
    }

    /// <summary>Every point that a run evaluates.</summary>
    public List<double[]> Points(Func<ReadOnlySpan<double>, double> objective, int dimension, long seed, int iterations, double centre = 0)
    {
        List<double[]> points = [];
        double Recording(ReadOnlySpan<double> x)
        {
            points.Add(x.ToArray());
            return objective(x);
        }

        Run(Box(Recording, dimension, centre), new RunOptions { Seed = seed, Iterations = iterations });
        return points;
    }

    /// <summary>Some components act only under constraints, on bits, or with several objectives.</summary>
    private Problem Suited(Problem problem)
    {
        if (HasSeveralObjectives && !TestsFunction)
        {
            return new Problem([Sphere, x => x[0]], problem.Lower!, problem.Upper!);
        }

        if (subject?.Kind == Kind.Comparison)
        {
            problem.AddConstraint(x => 1 - x[0]);
        }

        bool isOfBits = subject?.Kind == Kind.Transfer || subject is { Declared.Binary: true };
        return isOfBits ? new Problem(problem.CreateFunction, problem.Dimension) { Binary = true } : problem;
    }

    private void Insert(ComponentType type, Algorithm algorithm, double? chance)
    {
        var component = (IComponent)type.Create();
        GiveStandIns(component);
        AlgorithmBuilder.AddInnerComponents(component, algorithm);
        bool Plays(Kind kind) => type.Kind == kind || (component is IMultiRole && kind.Interface.IsInstanceOfType(component));

        if (type.Kind == Kind.Search)
        {
            var search = (ISearch)component;
            algorithm.Search = search;
            algorithm.Particles = Math.Max(algorithm.Particles, search.FewestMembers);
        }

        if (Plays(Kind.Initialiser))
        {
            algorithm.Initialiser = (IInitialiser)component;
        }

        if (Plays(Kind.Topology))
        {
            algorithm.Topology = (ITopology)component;
        }

        if (Plays(Kind.Velocity))
        {
            algorithm.Velocity = (IVelocityRule)component;
        }

        if (Plays(Kind.Boundary))
        {
            algorithm.Boundary = (IBoundary)component;
        }

        if (Plays(Kind.Comparison))
        {
            algorithm.Comparison = (IComparison)component;
        }

        if (Plays(Kind.Transfer))
        {
            algorithm.Transfer = (ITransfer)component;
        }

        if (Plays(Kind.Archive))
        {
            algorithm.Archive = (IArchive)component;
        }

        if (Plays(Kind.Mutation) && type.Kind != Kind.Search)
        {
            var mutation = new Mutation((IMutation)component);
            if (component is not ISwarmMutation)
            {
                mutation.Chance = chance;
                mutation.Rate = chance is null ? 1 : null;
            }

            algorithm.Mutations.Add(mutation);
        }
    }

    /// <summary>Fills the parameters that are components, where only a study would give them.</summary>
    private void GiveStandIns(IComponent outer)
    {
        foreach (PropertyInfo property in Parameter.ThatHoldComponents(outer.GetType()))
        {
            object? value = property.GetValue(outer);
            bool isRequired = property.GetCustomAttribute<ParameterAttribute>()!.Required;
            if (value is Array { Length: 0 } || (value is null && isRequired))
            {
                property.SetValue(outer, StandIn(property.PropertyType));
            }
        }
    }

    private object StandIn(Type wanted)
    {
        if (wanted.GetElementType() is { } item)
        {
            var pair = Array.CreateInstance(item, 2);
            pair.SetValue(StandIn(item), 0);
            pair.SetValue(StandIn(item), 1);
            return pair;
        }

        if (!wanted.IsInterface)
        {
            throw new SettingException($"It needs a {Names.Kebab(wanted.Name)} as a parameter. Give that parameter a default to check it.");
        }

        Algorithm spare = canonical.Create(dimension: 1);
        IComponent[] candidates = [spare.Initialiser, spare.Topology, spare.Velocity, spare.Boundary, new NormalStep()];
        return Array.Find(candidates, wanted.IsInstanceOfType)
            ?? throw new SettingException($"It needs an {wanted.Name} as a parameter. Give that parameter a default to check it.");
    }

    private sealed class RandomArchive : IArchive
    {
        public int Size => 100;

        public int ChooseLeader(ParetoFront members, int particle, RandomSource random) => random.Below(members.Count);

        public int ChooseLoser(ParetoFront members, RandomSource random) => random.Below(members.Count);
    }

    private sealed class NormalStep : ICoordinateMutation
    {
        public double Mutate(double x, Coordinate coordinate) => x + (0.1 * coordinate.Range * coordinate.Random.Gaussian());
    }
}
