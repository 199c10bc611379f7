namespace PsoPlug.Functions;

/// <summary>The lightest symmetric truss of three bars: RC20 of the CEC 2020 real-world suite.</summary>
[Component(
    "three-bar-truss",
    "The volume of a three-bar truss, by the cross-sections of the outer bars and the middle one, with 3 constraints; the "
        + "best known is 263.89584338.",
    Citation = Citations.Design,
    Inferred = "The form is RC20 of the CEC 2020 code. The constraints are the stresses in the three bars.",
    Dimension = 2
)]
public sealed class ThreeBarTruss : IConstrainedFunction
{
    /// <inheritdoc/>
    public int ConstraintCount => 3;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("three-bar-truss", 2);
        return new()
        {
            Lower = [0],
            Upper = [1],
            Minimum = 263.8958433764684,
            Minimiser = [0.7886751345948132, 0.4082482904638631],
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        const double Load = 2;
        const double StressLimit = 2;
        double outer = x[0];
        double middle = x[1];
        double stiffness = (Math.Sqrt(2) * outer * outer) + (2 * outer * middle);
        constraints[0] = (Load * ((Math.Sqrt(2) * outer) + middle) / stiffness) - StressLimit;
        constraints[1] = (Load * middle / stiffness) - StressLimit;
        constraints[2] = (Load / (outer + (Math.Sqrt(2) * middle))) - StressLimit;
        return 100 * ((2 * Math.Sqrt(2) * outer) + middle);
    }
}
