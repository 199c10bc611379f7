namespace PsoPlug.Functions;

/// <summary>Shubert's periodic peaks and pits.</summary>
[Component(
    "shubert",
    "s(x)·s(y) with s(x) = Σ j·cos((j + 1)·x + j) over j = 1…5, in ±10; −186.73 at (−1.4251, −0.8003) and 17 other points.",
    Citation = Citations.Ali,
    Dimension = 2
)]
public sealed class Shubert : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("shubert", 2);
        return CentredBox.WithMinimum(10, -186.73090883102384, [-1.425128428319761, -0.8003211004719731]);
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x) => Waves(x[0]) * Waves(x[1]);

    private static double Waves(double x)
    {
        // Far from the origin, rounding would otherwise lose the phases j.
        x %= Math.Tau;
        double sum = 0;
        for (int j = 1; j <= 5; j++)
        {
            sum += j * PortableMath.Cos(((j + 1) * x) + j);
        }

        return sum;
    }
}
