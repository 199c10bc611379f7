using System.Text;
using PsoPlug.Engine;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>One problem of a study, fully resolved. Any key is in <paramref name="values"/>; the common ones have names here.</summary>
/// <param name="audit">Null unless the audit added it.</param>
internal sealed class ProblemSpec(Label label, KeyValues values, AuditRole? audit = null)
{
    private RandomSource? _seeds;
    private int? _objectiveCount;

    public Label Label => label;

    public KeyValues Values => values;

    public int? AuditOf => audit?.Original;

    public AuditKind AuditKind => audit?.Kind ?? default;

    public IFunctionSpec Function => values.Get(ProblemKeys.Function);

    /// <summary>The objective, then the constraints, then the equalities.</summary>
    public IFunctionSpec[] Functions => field ??= [Function, .. values.Get(ProblemKeys.Constraints), .. values.Get(ProblemKeys.Equalities)];

    /// <summary>Those of the <see cref="Functions"/> that run in this process.</summary>
    public IEnumerable<ComponentSpec> Components => Functions.Select(ComponentOf).OfType<ComponentSpec>();

    public bool HasProgram => Array.Exists(Functions, function => function is CommandSpec);

    /// <summary>Whether a function is a callable of the Python process that started the tool.</summary>
    public bool CallsBack => Array.Exists(Functions, function => function is CommandSpec { Python.IsInCaller: true });

    /// <summary>Whether the objective is the user's own, and no bundled test function.</summary>
    public bool IsOwn => ComponentOf(Function) is not { Type.Source.IsBundled: true };

    /// <summary>Whether the study, or a function that the engine can ask for the true value, adds noise.</summary>
    public bool HasAddedNoise =>
        values.Get(ProblemKeys.Noise) > 0
        || values.Get(ProblemKeys.RelativeNoise) > 0
        || ComponentOf(Function)?.Type.Type.IsAssignableTo(typeof(INoisyFunction)) == true;

    /// <summary>
    /// For a noisy problem, the further calls by which a run's best point is judged: 0 where the noise is only added to a value that
    /// is known. Null if the best value stands as it is.
    /// </summary>
    public int? Rechecks => values.Find(ProblemKeys.Recheck) ?? (HasAddedNoise && AuditKind != AuditKind.Blind ? 0 : null);

    /// <summary>One for each coordinate, or none if the study does not name them.</summary>
    public Variable[] Variables => values.Get(ProblemKeys.Variables);

    /// <summary>The name of the recorded number by which its runs are compared, if it is not the best value.</summary>
    public string? Measure => values.Get(ProblemKeys.Measure)?.Get(MeasureKeys.Name);

    /// <summary>Whether more is better of what its runs are compared by.</summary>
    public bool PrefersMore => values.Get(ProblemKeys.Measure) is { } measure ? measure.Get(MeasureKeys.Goal) == Goal.Maximize : Maximizes;

    public bool Maximizes => values.Get(ProblemKeys.Goal) is [Goal.Maximize];

    public int ObjectiveCount => _objectiveCount ??= CountObjectives(Function);

    /// <summary>Those of several objectives that are maximised.</summary>
    public int[] MaximizedObjectives =>
        ObjectiveCount == 1
            ? []
            :
            [
                .. Enumerable
                    .Range(0, ObjectiveCount)
                    .Where(m => Maximizes || values.Get(ProblemKeys.Goal).ElementAtOrDefault(m) == Goal.Maximize),
            ];

    public int EqualityCount => values.Get(ProblemKeys.Equalities).Length;

    public int Dimension => values.Get(ProblemKeys.Dimension);

    public int Runs => values.Get(ProblemKeys.Runs);

    public RunRules Rules => field ??= RunRules.Of(values);

    /// <summary>The text by which its stored runs are found.</summary>
    public string Key => field ??= YamlWriter.Flow(Describe(Purpose.StoreKey));

    /// <summary>The objective's part of the <see cref="Key"/>.</summary>
    public string FunctionKey => field ??= YamlWriter.Flow(Function.Describe(Purpose.StoreKey));

    /// <summary>The parts of the <see cref="Key"/> that stand for programs, scripts and plugins, which can read files.</summary>
    public IEnumerable<string> KeysOfOwnCode =>
        Functions
            .Where(function => ComponentOf(function) is null or { Expression: null, Type.Source.IsBundled: false })
            .Select(function => YamlWriter.Flow(function.Describe(Purpose.StoreKey)));

    /// <summary>The texts by which a store of format 1 may know the same problem.</summary>
    public IEnumerable<string> FormerKeys
    {
        get
        {
            // Other programs are constraints, and those stored runs are of an earlier revision.
            if (Function is not CommandSpec { Python: null } command)
            {
                return [];
            }

            return command.FormerKeys().Select(former => Key.Replace(FunctionKey, former, StringComparison.Ordinal));
        }
    }

    private int Revision
    {
        get
        {
            bool hasIntegers = values.Get(ProblemKeys.Integers).Length > 0 || Array.Exists(Variables, variable => variable.IsInteger);
            bool hasConstraints = Functions.Length > 1 || Function is CommandSpec { ConstraintCount: > 0 };

            // The correction for constraints concerns NaN, which no bundled function gives.
            return Problem.RevisionOf(hasIntegers, hasConstraints && IsOwn);
        }
    }

    /// <summary>Null for a program.</summary>
    public static ComponentSpec? ComponentOf(IFunctionSpec function) =>
        function is ComponentWithFiles listed ? listed.Component : function as ComponentSpec;

    public static int CountObjectives(IFunctionSpec function)
    {
        if (ComponentOf(function) is not { } component)
        {
            return ((CommandSpec)function).ObjectiveCount;
        }

        if (!component.Type.Type.IsAssignableTo(typeof(IMultiObjectiveFunction)))
        {
            return 1 + component.FurtherObjectives.Length;
        }

        try
        {
            IMultiObjectiveFunction made = component.Create<IMultiObjectiveFunction>(null);
            using (made as IDisposable)
            {
                return made.ObjectiveCount;
            }
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // A constructor that throws fails its runs, with its file and line.
            return 2;
        }
    }

    /// <summary>Null for a component that lists none.</summary>
    public static ObjectiveFiles? FilesOf(IFunctionSpec function) =>
        function is CommandSpec command ? command.Files : (function as ComponentWithFiles)?.Files;

    public ProblemSpec With<T>(Key<T> key, T value) => new(label, values.With(key, value), audit);

    public int InstanceOf(int run) => values.Get(ProblemKeys.Instance).Of(run);

    /// <summary>
    /// From the study's seed, the function with its settings, the dimension and the run; so a problem and its shifted twin
    /// share their random numbers. It has 48 bits, which spreadsheets keep whole.
    /// </summary>
    public long SeedOf(int run)
    {
        if (_seeds is null)
        {
            RandomSource seeds = new RandomSource(values.Get(ProblemKeys.Seed)).Fork(Dimension);
            foreach (byte letter in Encoding.UTF8.GetBytes(YamlWriter.Flow(Function.Describe(Purpose.Seed))))
            {
                seeds = seeds.Fork(letter);
            }

            _seeds = seeds;
        }

        return (long)(_seeds.Fork(run).Uniform() * (1L << 48));
    }

    public MapNode Describe(Purpose purpose)
    {
        MapNode map = values.AddTo(purpose.IsResolvedStudy ? label.Describe() : new MapNode(), purpose);
        return purpose.WithCode && Revision > 1 ? map.Add("revision", YamlWriter.Value(Revision)) : map;
    }
}
