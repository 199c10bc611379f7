namespace PsoPlug.Functions;

/// <summary>The lightest coil spring that bears a load: RC17 of the CEC 2020 real-world suite.</summary>
[Component(
    "spring",
    "The weight of a tension spring, by wire diameter, coil diameter and number of coils, with 4 constraints; the best "
        + "known is 0.0126652328.",
    Citation = Citations.Design,
    Inferred = "The form is RC17 of the CEC 2020 code, with a real number of coils. The constraints are deflection, shear stress, "
        + "surge frequency and outer diameter.",
    Dimension = 3
)]
public sealed class Spring : IConstrainedFunction
{
    /// <inheritdoc/>
    public int ConstraintCount => 4;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("spring", 3);
        return new()
        {
            Lower = [0.05, 0.25, 2],
            Upper = [2, 1.3, 15],
            Minimum = 0.012665232788319412,
            Minimiser = [0.05168906103658044, 0.3567177386883972, 11.28896581675048],
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        double wire = x[0];
        double coil = x[1];
        double turns = x[2];
        double wireSquared = wire * wire;
        double shear = ((4 * coil * coil) - (wire * coil)) / (12566 * wireSquared * wire * (coil - wire));
        constraints[0] = 1 - (coil * coil * coil * turns / (71785 * wireSquared * wireSquared));
        constraints[1] = shear + (1 / (5108 * wireSquared)) - 1;
        constraints[2] = 1 - (140.45 * wire / (coil * coil * turns));
        constraints[3] = ((wire + coil) / 1.5) - 1;
        return wireSquared * coil * (turns + 2);
    }
}
