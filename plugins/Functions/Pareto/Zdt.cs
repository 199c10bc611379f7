namespace PsoPlug.Functions;

/// <summary>The functions of Zitzler, Deb and Thiele. The first coordinate sets f₁, and f₂ = g·h(f₁, g), where the others set g.</summary>
public abstract class Zdt : IMultiObjectiveFunction
{
    private protected const string Source =
        "Zitzler, Deb and Thiele 2000, Comparison of multiobjective evolutionary algorithms: empirical results";

    private protected Zdt() { }

    /// <inheritdoc/>
    public int ObjectiveCount => 2;

    /// <summary>Whether the other coordinates have their optimum in the middle of ±5, and not at the lower end of 0 to 1.</summary>
    private protected virtual bool IsCentred => false;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        if (context.Dimension < 2)
        {
            throw new SettingException("A ZDT function needs at least 2 dimensions, but has 1.");
        }

        return new FunctionInfo
        {
            Lower = [0, .. Enumerable.Repeat(IsCentred ? -5.0 : 0, context.Dimension - 1)],
            Upper = [1, .. Enumerable.Repeat(IsCentred ? 5.0 : 1, context.Dimension - 1)],
            Minimiser = [0],
            HoldsOutsideBox = IsCentred,
            FrontCoordinates = 1,
            Front = Fronts.Of(this, () => [.. FirstValuesOfFront().Select(first => new[] { first, Shape(first, 1) })]),
        };
    }

    /// <inheritdoc/>
    [MethodImpl(Optimised)]
    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double g = Distance(x[1..]);
        objectives[0] = First(x[0]);
        objectives[1] = g * Shape(objectives[0], g);
    }

    [MethodImpl(Optimised)]
    private protected static double Mean(ReadOnlySpan<double> x)
    {
        OrderedSum sum = default;
        for (int i = 0; i < x.Length; i += Quad.Count)
        {
            sum.Add(Quad.Load(x, i));
        }

        return sum.Total / x.Length;
    }

    private protected virtual double First(double x) => x;

    private protected virtual double Distance(ReadOnlySpan<double> x) => 1 + (9 * Mean(x));

    private protected virtual double Shape(double first, double g) => 1 - Math.Sqrt(first / g);

    private protected virtual IEnumerable<double> FirstValuesOfFront() => Fronts.Evenly(0, 1, Fronts.Points);
}

/// <summary>ZDT1.</summary>
[Component("zdt1", "Two objectives with a convex front.", Citation = Source, Dimension = 30)]
public sealed class Zdt1 : Zdt;

/// <summary>ZDT2.</summary>
[Component("zdt2", "Two objectives with a concave front.", Citation = Source, Dimension = 30)]
public sealed class Zdt2 : Zdt
{
    private protected override double Shape(double first, double g) => 1 - (first / g * (first / g));
}

/// <summary>ZDT3.</summary>
[Component("zdt3", "Two objectives with a front in five pieces.", Citation = Source, Dimension = 30)]
public sealed class Zdt3 : Zdt
{
    private protected override double Shape(double first, double g) =>
        1 - Math.Sqrt(first / g) - (first / g * PortableMath.Sin(10 * Math.PI * first));

    private protected override IEnumerable<double> FirstValuesOfFront() => Fronts.Descents(first => Shape(first, 1), Fronts.Points);
}

/// <summary>ZDT4.</summary>
[Component("zdt4", "Two objectives with a convex front behind many local ones.", Citation = Source, Dimension = 10)]
public sealed class Zdt4 : Zdt
{
    private protected override bool IsCentred => true;

    private protected override double Distance(ReadOnlySpan<double> x)
    {
        double g = 1;
        foreach (double each in x)
        {
            g += 10 + (each * each) - (10 * PortableMath.Cos(4 * Math.PI * each));
        }

        return g;
    }
}

/// <summary>ZDT6.</summary>
[Component("zdt6", "Two objectives with a concave front, at one end of which most points lie.", Citation = Source, Dimension = 10)]
public sealed class Zdt6 : Zdt
{
    private const double LeastFirst = 0.2807753188;

    private protected override double First(double x)
    {
        double sine = PortableMath.Sin(6 * Math.PI * x);
        double cube = sine * sine * sine;
        return 1 - (PortableMath.Exp(-4 * x) * cube * cube);
    }

    private protected override double Distance(ReadOnlySpan<double> x) => 1 + (9 * Math.Sqrt(Math.Sqrt(Mean(x))));

    private protected override double Shape(double first, double g) => 1 - (first / g * (first / g));

    private protected override IEnumerable<double> FirstValuesOfFront() => Fronts.Evenly(LeastFirst, 1, Fronts.Points);
}
