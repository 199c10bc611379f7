namespace PsoPlug.Functions;

/// <summary>Bohachevsky's bowl with a product of ripples.</summary>
[Component("bohachevsky-2", "x² + 2y² − 0.3·cos 3πx·cos 4πy + 0.3, in ±50; 0 at the origin.", Citation = Citations.Ali, Dimension = 2)]
public sealed class Bohachevsky2 : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("bohachevsky-2", 2);
        return CentredBox.WithZero(50);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        return (a * a) + (2 * b * b) + (0.3 * (1 - (PortableMath.Cos(3 * Math.PI * a) * PortableMath.Cos(4 * Math.PI * b))));
    }
}
