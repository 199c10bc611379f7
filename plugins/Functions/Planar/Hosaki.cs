namespace PsoPlug.Functions;

/// <summary>Hosaki's two unequal hollows.</summary>
[Component(
    "hosaki",
    "(1 − 8x + 7x² − 7x³/3 + x⁴/4)·y²·exp(−y), in [0, 5] × [0, 6]; −2.3458 at (4, 2).",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class Hosaki : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("hosaki", 2);
        return new()
        {
            Lower = [0],
            Upper = [5, 6],
            Minimum = -2.3458115761012865,
            Minimiser = [4, 2],
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        // The quartic is expanded about its minimum, where the printed form loses digits.
        double a = x[0] - 4;
        double b = x[1];
        return ((a * a * (3 + (a * ((5.0 / 3) + (a / 4))))) - (13.0 / 3)) * b * (b * PortableMath.Exp(-b));
    }
}
