namespace PsoPlug.Functions;

/// <summary>The shapes of the fronts of DTLZ and WFG. Each turns M − 1 places from 0 to 1 into M values.</summary>
internal static class FrontShapes
{
    public static void Linear(ReadOnlySpan<double> places, Span<double> f) => Products(places, f, x => x, x => 1 - x);

    /// <summary>DTLZ's sphere.</summary>
    public static void Round(ReadOnlySpan<double> places, Span<double> f) => Products(places, f, Cos, Sin);

    /// <summary>WFG's sphere, which starts at the other end.</summary>
    public static void Concave(ReadOnlySpan<double> places, Span<double> f) => Products(places, f, Sin, Cos);

    public static void Convex(ReadOnlySpan<double> places, Span<double> f) => Products(places, f, x => 1 - Cos(x), x => 1 - Sin(x));

    private static double Sin(double x) => PortableMath.Sin(x * Math.PI / 2);

    private static double Cos(double x) => PortableMath.Cos(x * Math.PI / 2);

    private static void Products(ReadOnlySpan<double> places, Span<double> f, Func<double, double> along, Func<double, double> across)
    {
        double product = 1;
        for (int i = 0; i < f.Length - 1; i++)
        {
            f[f.Length - 1 - i] = product * across(places[i]);
            product *= along(places[i]);
        }

        f[0] = product;
    }
}
