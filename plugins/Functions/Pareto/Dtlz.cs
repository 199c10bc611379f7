namespace PsoPlug.Functions;

/// <summary>The functions of Deb, Thiele, Laumanns and Zitzler. The first M − 1 coordinates say where on the front a point is.</summary>
public abstract class Dtlz : IMultiObjectiveFunction
{
    private protected const string Source = "Deb, Thiele, Laumanns and Zitzler 2002, Scalable multi-objective optimization test problems";

    private protected Dtlz() { }

    [Parameter(
        "The number of objectives. The usual dimension is for 3, and papers add a dimension for each further one.",
        Min = 2,
        Max = 8
    )]
    public int Objectives { get; set; } = 3;

    /// <inheritdoc/>
    public int ObjectiveCount => Objectives;

    /// <summary>The best value of the other coordinates: the middle of 0 to 1, or its lower end.</summary>
    private protected virtual double Optimum => 0.5;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        if (context.Dimension < Objectives)
        {
            throw new SettingException(
                $"With {Objectives} objectives, DTLZ needs at least as many dimensions, but has {context.Dimension}."
            );
        }

        return new FunctionInfo
        {
            Lower = [0],
            Upper = [1],
            Minimiser = [Optimum],
            HoldsOutsideBox = Optimum > 0,
            FrontCoordinates = Objectives - 1,
            Front = Fronts.Of(this, () => Front()?.ToArray()),
        };
    }

    /// <inheritdoc/>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        Place(x[..(Objectives - 1)], Distance(x[(Objectives - 1)..]), objectives);

    private protected static double Sum(ReadOnlySpan<double> x, Func<double, double> term)
    {
        double sum = 0;
        foreach (double each in x)
        {
            sum += term(each);
        }

        return sum;
    }

    private protected static double Rippled(ReadOnlySpan<double> x) =>
        100 * Sum(x, each => 1 + ((each - 0.5) * (each - 0.5)) - PortableMath.Cos(20 * Math.PI * (each - 0.5)));

    private protected static void Scale(Span<double> f, double factor)
    {
        foreach (ref double each in f)
        {
            each *= factor;
        }
    }

    private protected static void OnSphere(ReadOnlySpan<double> places, double g, Span<double> f)
    {
        FrontShapes.Round(places, f);
        Scale(f, 1 + g);
    }

    /// <summary>The nearer a point is to the front, the nearer all places but the first are to the middle.</summary>
    private protected static void OnArc(ReadOnlySpan<double> places, double g, Span<double> f)
    {
        Span<double> drawn = stackalloc double[places.Length];
        for (int i = 0; i < places.Length; i++)
        {
            drawn[i] = i == 0 ? places[i] : (1 + (2 * g * places[i])) / (2 * (1 + g));
        }

        OnSphere(drawn, g, f);
    }

    /// <summary>With more than three objectives the true front is more than the arc (Ishibuchi, Masuda and Nojima 2016), and is not known.</summary>
    private protected IEnumerable<double[]>? Arc() =>
        Objectives > 3 ? null : Fronts.Evenly(0, 1, Fronts.Points).Select(first => At([first, .. new double[Objectives - 2]], g: 0));

    private protected double[] At(double[] places, double g)
    {
        double[] f = new double[Objectives];
        Place(places, g, f);
        return f;
    }

    private protected virtual double Distance(ReadOnlySpan<double> x) => Sum(x, each => (each - 0.5) * (each - 0.5));

    private protected virtual void Place(ReadOnlySpan<double> places, double g, Span<double> f) => OnSphere(places, g, f);

    private protected virtual IEnumerable<double[]>? Front() => Fronts.Sphere(Objectives);
}

/// <summary>DTLZ1.</summary>
[Component("dtlz1", "Several objectives with a flat front behind many local ones.", Citation = Source, Dimension = 7)]
public sealed class Dtlz1 : Dtlz
{
    private protected override double Distance(ReadOnlySpan<double> x) => Rippled(x);

    private protected override void Place(ReadOnlySpan<double> places, double g, Span<double> f)
    {
        FrontShapes.Linear(places, f);
        Scale(f, (1 + g) / 2);
    }

    private protected override IEnumerable<double[]> Front() =>
        Fronts.Simplex(Objectives).Select(point => Array.ConvertAll(point, f => f / 2));
}

/// <summary>DTLZ2.</summary>
[Component("dtlz2", "Several objectives with a spherical front.", Citation = Source, Dimension = 12)]
public sealed class Dtlz2 : Dtlz;

/// <summary>DTLZ3.</summary>
[Component("dtlz3", "Several objectives with a spherical front behind many local ones.", Citation = Source, Dimension = 12)]
public sealed class Dtlz3 : Dtlz
{
    private protected override double Distance(ReadOnlySpan<double> x) => Rippled(x);
}

/// <summary>DTLZ4.</summary>
[Component(
    "dtlz4",
    "Several objectives with a spherical front, at one corner of which most points lie.",
    Citation = Source,
    Dimension = 12
)]
public sealed class Dtlz4 : Dtlz
{
    private protected override void Place(ReadOnlySpan<double> places, double g, Span<double> f)
    {
        Span<double> biased = stackalloc double[places.Length];
        for (int i = 0; i < places.Length; i++)
        {
            biased[i] = PortableMath.Pow(places[i], 100);
        }

        OnSphere(biased, g, f);
    }
}

/// <summary>DTLZ5.</summary>
[Component("dtlz5", "Several objectives with an arc as the front.", Citation = Source, Dimension = 12)]
public sealed class Dtlz5 : Dtlz
{
    private protected override void Place(ReadOnlySpan<double> places, double g, Span<double> f) => OnArc(places, g, f);

    private protected override IEnumerable<double[]>? Front() => Arc();
}

/// <summary>DTLZ6.</summary>
[Component("dtlz6", "Several objectives with an arc as the front, which is hard to approach.", Citation = Source, Dimension = 12)]
public sealed class Dtlz6 : Dtlz
{
    private protected override double Optimum => 0;

    private protected override double Distance(ReadOnlySpan<double> x) => Sum(x, each => PortableMath.Pow(each, 0.1));

    private protected override void Place(ReadOnlySpan<double> places, double g, Span<double> f) => OnArc(places, g, f);

    private protected override IEnumerable<double[]>? Front() => Arc();
}

/// <summary>DTLZ7.</summary>
[Component("dtlz7", "Several objectives with a front in separate patches.", Citation = Source, Dimension = 22)]
public sealed class Dtlz7 : Dtlz
{
    private protected override double Optimum => 0;

    private protected override double Distance(ReadOnlySpan<double> x) => 9 * Sum(x, each => each) / x.Length;

    private protected override void Place(ReadOnlySpan<double> places, double g, Span<double> f)
    {
        places.CopyTo(f);
        f[^1] = (f.Length * (2 + g)) - Sum(places, Gain);
    }

    private protected override IEnumerable<double[]> Front()
    {
        double[] axis = Fronts.Descents(x => -Gain(x), Fronts.Side(Objectives - 1));
        return Fronts.Grid(Enumerable.Repeat(axis, Objectives - 1)).Select(places => At(places, g: 0));
    }

    private static double Gain(double x) => x * (1 + PortableMath.Sin(3 * Math.PI * x));
}
