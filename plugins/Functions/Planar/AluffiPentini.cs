namespace PsoPlug.Functions;

/// <summary>Aluffi-Pentini's two unequal wells.</summary>
[Component("aluffi-pentini", "x⁴/4 − x²/2 + x/10 + y²/2, in ±10; −0.3524 at (−1.0467, 0).", Citation = Citations.Ali, Dimension = 2)]
public sealed class AluffiPentini : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("aluffi-pentini", 2);
        return CentredBox.WithMinimum(10, -0.35238607380003645, [-1.0466805318046022, 0]);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        return (a * a * ((a * a / 4) - 0.5)) + (a / 10) + (b * b / 2);
    }
}
