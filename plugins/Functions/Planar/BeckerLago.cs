namespace PsoPlug.Functions;

/// <summary>Becker and Lago's four equal bowls.</summary>
[Component(
    "becker-lago",
    "(|x| − 5)² + (|y| − 5)², in ±10; 0 at (5, 5) and its three mirror images.",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class BeckerLago : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("becker-lago", 2);
        return CentredBox.WithZero(10, at: 5);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = Math.Abs(x[0]) - 5;
        double b = Math.Abs(x[1]) - 5;
        return (a * a) + (b * b);
    }
}
