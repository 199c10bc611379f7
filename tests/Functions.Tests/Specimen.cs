using System.Reflection;

namespace PsoPlug.Functions.Tests;

/// <summary>A prepared function, with its box and minimiser spelt out for every coordinate.</summary>
internal sealed class Specimen
{
    private readonly FunctionInfo _info;

    public Specimen(IFunction function, int dimension, int instance = 1)
    {
        Function = function;
        _info = function.Prepare(new(dimension, instance));
        double[] Expand(IReadOnlyList<double> list) => list.Count == 1 ? [.. Enumerable.Repeat(list[0], dimension)] : [.. list];
        Lower = Expand(_info.Lower);
        Upper = Expand(_info.Upper);
        Minimiser = Expand(_info.Minimiser);
    }

    public static SortedDictionary<string, Type> Catalogue { get; } =
        new(
            typeof(Sphere)
                .Assembly.GetExportedTypes()
                .Where(type => type.IsAssignableTo(typeof(IFunction)) && !type.IsAssignableTo(typeof(IConstrainedFunction)))
                .Where(type =>
                    type.GetCustomAttribute<ComponentAttribute>() is { Binary: false }
                    && !type.IsAssignableTo(typeof(IMultiObjectiveFunction))
                )
                .ToDictionary(type => type.GetCustomAttribute<ComponentAttribute>().Name),
            StringComparer.Ordinal
        );

    /// <summary>Every function that needs no data and has no constraints, and every variant of those with parameters, by a label.</summary>
    public static SortedDictionary<string, Func<IFunction>> Variants { get; } = ListVariants();

    public IFunction Function { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double[] Minimiser { get; }

    public double Minimum => _info.Minimum.Value;

    public bool HoldsOutsideBox => _info.HoldsOutsideBox;

    public double this[double[] x] => Function.Evaluate(x);

    /// <summary>A function in each test dimension that it accepts. They leave 0 to 3 coordinates after the last vector.</summary>
    public static IEnumerable<Specimen> AllOf(string label)
    {
        int[] dimensions = Formulas.Planar.ContainsKey(label) ? [2] : [1, 2, 3, 4, 5, 30, 33];
        return dimensions.Where(d => d > 1 || !NeedsTwo(label)).Select(d => new Specimen(Variants[label](), d, instance: d));
    }

    public static bool NeedsTwo(string label) => label.Split(' ')[0] is "rosenbrock" or "elliptic" or "gkls" or "bbob";

    /// <summary>A uniform point in the box, stretched about its centre by <paramref name="stretch"/>.</summary>
    public double[] Sample(RandomSource random, double stretch = 1) =>
        [.. Lower.Zip(Upper, (low, high) => ((low + high) / 2) + (stretch * (high - low) * random.Uniform(-0.5, 0.5)))];

    public double[] NearMinimiser(RandomSource random, double reach) => [.. Minimiser.Select(x => x + (reach * random.Uniform(-1, 1)))];

    private static SortedDictionary<string, Func<IFunction>> ListVariants()
    {
        SortedDictionary<string, Func<IFunction>> variants = new(StringComparer.Ordinal);
        foreach (
            (string name, Type type) in Catalogue.Where(entry => entry.Key is not ("bbob" or "gkls" or "cec2017" or "cec2022" or "flat"))
        )
        {
            variants[name] = () => (IFunction)Activator.CreateInstance(type);
        }

        foreach (GklsType type in Enum.GetValues<GklsType>())
        {
            variants[$"gkls {type}"] = () => new Gkls { Type = type };
        }

        foreach (int id in Enumerable.Range(1, 24))
        {
            variants[$"bbob {id}"] = () => new Bbob { Id = id };
        }

        return variants;
    }
}
