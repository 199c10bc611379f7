namespace PsoPlug.Functions;

/// <summary>The three-hump camel back.</summary>
[Component("three-hump-camel", "2x² − 1.05x⁴ + x⁶/6 + xy + y², in ±5; 0 at the origin.", Citation = Citations.Ali, Dimension = 2)]
public sealed class ThreeHumpCamel : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("three-hump-camel", 2);
        return CentredBox.WithZero(5);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        return (a * a * (2 + (a * a * ((a * a / 6) - 1.05)))) + (b * (a + b));
    }
}
