namespace PsoPlug.Functions;

/// <summary>Goldstein and Price's polynomial, which spans six orders of magnitude.</summary>
[Component(
    "goldstein-price",
    "(1 + (s + 1)²·(19 − 14s + 3s²))·(30 + t²·(18 − 16t + 3t²)) with s = x + y and t = 2x − 3y, in ±2; 3 at (0, −1).",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class GoldsteinPrice : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("goldstein-price", 2);
        return CentredBox.WithMinimum(2, 3, [0, -1]);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        // The second factor is rearranged so that rounding cannot take it below 3.
        double s = x[0] + x[1];
        double t = (2 * x[0]) - (3 * x[1]);
        return (1 + ((s + 1) * (s + 1) * (19 + (s * ((3 * s) - 14))))) * (3 + ((t - 3) * (t - 3) * (3 + (t * ((3 * t) + 2)))));
    }
}
