namespace PsoPlug.Functions;

/// <summary>Easom's small hole in a plain.</summary>
[Component("easom", "−cos x·cos y·exp(−(x − π)² − (y − π)²), in ±10; −1 at (π, π).", Citation = Citations.Ali, Dimension = 2)]
public sealed class Easom : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("easom", 2);
        return CentredBox.WithMinimum(10, -1, [Math.PI]);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0] - Math.PI;
        double b = x[1] - Math.PI;
        return -PortableMath.Cos(a) * PortableMath.Cos(b) * PortableMath.Exp(-(a * a) - (b * b));
    }
}
