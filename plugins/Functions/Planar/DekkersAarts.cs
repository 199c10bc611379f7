namespace PsoPlug.Functions;

/// <summary>Dekkers and Aarts's narrow trench with a deep well at each end.</summary>
[Component(
    "dekkers-aarts",
    "10⁵x² + y² − (x² + y²)² + 10⁻⁵·(x² + y²)⁴, in ±20; −24776.5 at (0, ±14.945).",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class DekkersAarts : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("dekkers-aarts", 2);
        return CentredBox.WithMinimum(20, -24776.51834231769, [0, 14.945112151891959]);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double a = x[0];
        double b = x[1];
        double squared = (a * a) + (b * b);
        double fourth = squared * squared;
        return (1e5 * a * a) + (b * b) + (fourth * ((1e-5 * fourth) - 1));
    }
}
