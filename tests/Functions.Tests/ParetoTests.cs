using System.Globalization;
using System.Reflection;

namespace PsoPlug.Functions.Tests;

public class ParetoTests
{
    private static readonly Dictionary<string, Type> Types = typeof(Zdt)
        .Assembly.GetExportedTypes()
        .Where(type => type.IsAssignableTo(typeof(IMultiObjectiveFunction)) && !type.IsAbstract)
        .ToDictionary(type => type.GetCustomAttribute<ComponentAttribute>().Name);

    public static TheoryData<string> WithFixedOptimum => [.. Types.Keys.Except(["wfg1", "wfg8", "wfg9"])];

    [SkippableFact]
    public void Values_match_the_reference()
    {
        static double[] Numbers(string text) => [.. text.Trim().Split().Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

        string[][] lines = [.. File.ReadLines(Needs.SharedFile("multi-objective/values.txt")).Select(line => line.Split('|'))];
        Assert.Equal(Types.Keys.Order(), lines.Select(line => line[0].Split()[0].ToLowerInvariant()).Distinct().Order());
        Assert.All(lines, line =>
        {
            IMultiObjectiveFunction function = Prepared(line[0].Split()[0].ToLowerInvariant(), out _);
            Assert.Equal(Numbers(line[1]), Values(function, Numbers(line[2])), (a, b) => Math.Abs(a - b) < 1e-9);
        });
    }

    [Theory]
    [MemberData(nameof(WithFixedOptimum))]
    public void The_front_is_where_the_optimal_points_are(string name)
    {
        IMultiObjectiveFunction function = Prepared(name, out FunctionInfo info);
        int dimension = Types[name].GetCustomAttribute<ComponentAttribute>().Dimension;
        var random = new RandomSource(1);
        double Coordinate(int d) =>
            d < info.FrontCoordinates ? random.Uniform() * info.Upper[d % info.Upper.Count] : info.Minimiser[d % info.Minimiser.Count];
        double[][] optimal =
        [
            .. Enumerable.Range(0, 300).Select(_ => Values(function, [.. Enumerable.Range(0, dimension).Select(Coordinate)])),
        ];

        // How far a is from dominating b.
        static double Excess(IEnumerable<double> a, IEnumerable<double> b) => a.Zip(b, (own, other) => own - other).Max();

        Assert.InRange(info.Front.Count, 900, 1100);
        Assert.All(optimal, point => Assert.InRange(info.Front.Min(truth => Excess(truth, point)), double.MinValue, 0.06));
        Assert.All(optimal, point => Assert.InRange(info.Front.Min(truth => Excess(point, truth)), -1e-6, double.MaxValue));
    }

    [Fact]
    public void Zdt3_ends_at_its_published_corners()
    {
        Prepared("zdt3", out FunctionInfo info);
        Assert.Equal(0.85183, info.Front.Max(point => point[0]), 1e-5);
        Assert.Equal(-0.77337, info.Front.Min(point => point[1]), 1e-5);
    }

    private static IMultiObjectiveFunction Prepared(string name, out FunctionInfo info)
    {
        var function = (IMultiObjectiveFunction)Activator.CreateInstance(Types[name]);
        info = function.Prepare(new FunctionContext(Types[name].GetCustomAttribute<ComponentAttribute>().Dimension, 1));
        return function;
    }

    private static double[] Values(IMultiObjectiveFunction function, double[] x)
    {
        double[] values = new double[function.ObjectiveCount];
        function.Evaluate(x, values, []);
        return values;
    }
}
