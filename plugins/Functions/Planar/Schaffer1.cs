namespace PsoPlug.Functions;

/// <summary>Schaffer's concentric rings, also known as his F6.</summary>
[Component(
    "schaffer-1",
    "½ + (sin² r − ½)/(1 + 0.001r²)² with r² = x² + y², in ±100; 0 at the origin.",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class Schaffer1 : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("schaffer-1", 2);
        return CentredBox.WithZero(100);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double squared = (x[0] * x[0]) + (x[1] * x[1]);
        double sine = PortableMath.Sin(Math.Sqrt(squared));
        double damping = 1 + (0.001 * squared);
        return 0.5 + (((sine * sine) - 0.5) / (damping * damping));
    }
}
