namespace PsoPlug.Functions;

/// <summary>McCormick's sloping, wavy trough.</summary>
[Component(
    "mccormick",
    "sin(x + y) + (x − y)² − 1.5x + 2.5y + 1, in [−1.5, 4] × [−3, 3]; −1.9132 at (−0.5472, −1.5472).",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class McCormick : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("mccormick", 2);
        return new()
        {
            Lower = [-1.5, -3],
            Upper = [4, 3],
            Minimum = -1.9132229549810364,
            Minimiser = [-0.5471975511965977, -1.5471975511965979],
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        return PortableMath.Sin(a + b) + ((a - b) * (a - b)) - (1.5 * a) + (2.5 * b) + 1;
    }
}
