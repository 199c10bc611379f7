namespace PsoPlug.Functions;

/// <summary>Branin's curved valley with three equal minima.</summary>
[Component(
    "branin",
    "(y − 5.1x²/4π² + 5x/π − 6)² + 10·(1 − 1/8π)·cos x + 10, in [−5, 10] × [0, 15]; 0.3979 at (π, 2.275) and two other points.",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class Branin : IFunction
{
    private const double Lowest = 5 / (4 * Math.PI);

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("branin", 2);
        return new()
        {
            Lower = [-5, 0],
            Upper = [10, 15],
            Minimum = Lowest,
            Minimiser = [Math.PI, 2.275],
            HoldsOutsideBox = true,
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        double valley = b - (5.1 / (Math.Tau * Math.Tau) * a * a) + (5 / Math.PI * a) - 6;
        return (valley * valley) + ((10 - Lowest) * (1 + PortableMath.Cos(a))) + Lowest;
    }
}
