namespace PsoPlug.Functions;

/// <summary>Bohachevsky's bowl with a sum of ripples.</summary>
[Component(
    "bohachevsky-1",
    "x² + 2y² − 0.3·cos 3πx − 0.4·cos 4πy + 0.7, in ±50; 0 at the origin.",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class Bohachevsky1 : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("bohachevsky-1", 2);
        return CentredBox.WithZero(50);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        return (a * a) + (2 * b * b) + (0.3 * (1 - PortableMath.Cos(3 * Math.PI * a))) + (0.4 * (1 - PortableMath.Cos(4 * Math.PI * b)));
    }
}
