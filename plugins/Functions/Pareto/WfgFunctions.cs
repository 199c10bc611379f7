using static PsoPlug.Functions.WfgSteps;

namespace PsoPlug.Functions;

/// <summary>WFG1.</summary>
[Component("wfg1", "Several objectives with a wavy front, flat regions and a strong bias.", Citation = Source, Dimension = 24)]
public sealed class Wfg1 : Wfg
{
    private protected override void Transform(Span<double> y)
    {
        Each(y[Positions..], Linear);
        Each(y[Positions..], WfgSteps.Flat);
        Each(y, value => PortableMath.Pow(value, 0.02));
    }

    private protected override double Reduce(ReadOnlySpan<double> y, int first)
    {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < y.Length; i++)
        {
            sum += (first + i + 1) * y[i];
            weights += first + i + 1;
        }

        return sum / weights;
    }

    private protected override void Shape(Span<double> places, double distance, Span<double> f)
    {
        FrontShapes.Convex(places, f);
        f[^1] = 1 - places[0] + (PortableMath.Sin(10 * Math.PI * places[0]) / (10 * Math.PI));
    }

    private protected override IEnumerable<double[]> Front() => Swept();
}

/// <summary>WFG2.</summary>
[Component("wfg2", "Several objectives with a front in pieces, and coordinates joined in pairs.", Citation = Source, Dimension = 24)]
public sealed class Wfg2 : Wfg
{
    private protected override bool HasPairs => true;

    private protected override void Transform(Span<double> y) => JoinPairs(y);

    private protected override void Shape(Span<double> places, double distance, Span<double> f)
    {
        FrontShapes.Convex(places, f);
        double cosine = PortableMath.Cos(5 * Math.PI * places[0]);
        f[^1] = 1 - (places[0] * cosine * cosine);
    }

    private protected override IEnumerable<double[]> Front() => Swept();
}

/// <summary>WFG3.</summary>
[Component("wfg3", "Several objectives with a straight front, and coordinates joined in pairs.", Citation = Source, Dimension = 24)]
public sealed class Wfg3 : Wfg
{
    private protected override bool HasPairs => true;

    private protected override void Transform(Span<double> y) => JoinPairs(y);

    private protected override void Shape(Span<double> places, double distance, Span<double> f)
    {
        foreach (ref double place in places[1..])
        {
            place = (distance * (place - 0.5)) + 0.5;
        }

        FrontShapes.Linear(places, f);
    }

    // With more objectives the true front is more than the line (Ishibuchi, Masuda and Nojima 2016), and is not known.
    private protected override IEnumerable<double[]>? Front() => Objectives == 2 ? Swept() : null;
}

/// <summary>WFG4.</summary>
[Component("wfg4", "Several objectives with a concave front behind many local ones.", Citation = Source, Dimension = 24)]
public sealed class Wfg4 : Wfg
{
    private protected override void Transform(Span<double> y) => Each(y, value => Multimodal(value, hills: 10));
}

/// <summary>WFG5.</summary>
[Component("wfg5", "Several objectives with a concave front, and deceptive minima.", Citation = Source, Dimension = 24)]
public sealed class Wfg5 : Wfg
{
    private protected override void Transform(Span<double> y) => Each(y, Deceptive);
}

/// <summary>WFG6.</summary>
[Component(
    "wfg6",
    "Several objectives with a concave front, and coordinates that cannot be optimised alone.",
    Citation = Source,
    Dimension = 24
)]
public sealed class Wfg6 : Wfg
{
    private protected override void Transform(Span<double> y) => Each(y[Positions..], Linear);

    private protected override double Reduce(ReadOnlySpan<double> y, int first) => Inseparable(y);
}

/// <summary>WFG7.</summary>
[Component(
    "wfg7",
    "Several objectives with a concave front, on which the place depends on the later coordinates.",
    Citation = Source,
    Dimension = 24
)]
public sealed class Wfg7 : Wfg
{
    private protected override void Transform(Span<double> y)
    {
        for (int i = 0; i < Positions; i++)
        {
            y[i] = Dependent(y[i], y[(i + 1)..]);
        }

        Each(y[Positions..], Linear);
    }
}

/// <summary>WFG8.</summary>
[Component(
    "wfg8",
    "Several objectives with a concave front, to which the distance depends on the earlier coordinates.",
    Citation = Source,
    Dimension = 24
)]
public sealed class Wfg8 : Wfg
{
    private protected override bool HasMovingOptimum => true;

    private protected override void Transform(Span<double> y)
    {
        // From the back, so that each sees the earlier ones as they were given.
        for (int i = y.Length - 1; i >= Positions; i--)
        {
            y[i] = Dependent(y[i], y[..i]);
        }

        Each(y[Positions..], Linear);
    }
}

/// <summary>WFG9.</summary>
[Component(
    "wfg9",
    "Several objectives with a concave front, and dependent, deceptive and multimodal coordinates.",
    Citation = Source,
    Dimension = 24
)]
public sealed class Wfg9 : Wfg
{
    private protected override bool HasMovingOptimum => true;

    private protected override void Transform(Span<double> y)
    {
        for (int i = 0; i < y.Length - 1; i++)
        {
            y[i] = Dependent(y[i], y[(i + 1)..]);
        }

        Each(y[..Positions], Deceptive);
        Each(y[Positions..], value => Multimodal(value, hills: 95));
    }

    private protected override double Reduce(ReadOnlySpan<double> y, int first) => Inseparable(y);
}
