namespace PsoPlug.Functions;

/// <summary>The six-hump camel back.</summary>
[Component(
    "six-hump-camel",
    "4x² − 2.1x⁴ + x⁶/3 + xy − 4y² + 4y⁴, in ±5; −1.0316 at ±(0.0898, −0.7127).",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class SixHumpCamel : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("six-hump-camel", 2);
        return CentredBox.WithMinimum(5, -1.0316284534898774, [0.08984201310031806, -0.7126564030207396]);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        return (a * a * (4 + (a * a * ((a * a / 3) - 2.1)))) + (a * b) + (4 * b * b * ((b * b) - 1));
    }
}
