namespace PsoPlug.Functions;

/// <summary>The cheapest cylindrical vessel with round ends: RC18 of the CEC 2020 real-world suite.</summary>
[Component(
    "pressure-vessel",
    "The cost of a pressure vessel, by the thicknesses of shell and head in whole sixteenths of an inch, radius and length, "
        + "with 4 constraints; the best known is 6059.714335.",
    Citation = Citations.Design,
    Inferred = "The form is RC18 of the CEC 2020 code, whose thicknesses are whole multiples of 0.0625. The 5885.33 of its report and "
        + "of many papers needs real thicknesses, and cannot be reached here. The constraints are shell thickness, head "
        + "thickness, volume and length.",
    Dimension = 4
)]
public sealed class PressureVessel : IConstrainedFunction
{
    /// <inheritdoc/>
    public int ConstraintCount => 4;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("pressure-vessel", 4);
        return new()
        {
            Lower = [1, 1, 10, 10],
            Upper = [99, 99, 200, 200],
            Integers = [0, 1],
            Minimum = 6059.714335048436,
            Minimiser = [13, 7, 42.098445595854876, 176.63659584244016],
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        double shell = 0.0625 * Math.Round(x[0]);
        double head = 0.0625 * Math.Round(x[1]);
        double radius = x[2];
        double length = x[3];
        constraints[0] = (0.0193 * radius) - shell;
        constraints[1] = (0.00954 * radius) - head;
        constraints[2] = 1_296_000 - (Math.PI * radius * radius * (length + (4.0 / 3 * radius)));
        constraints[3] = length - 240;
        double material = (0.6224 * shell * radius * length) + (1.7781 * head * radius * radius);
        double welding = shell * shell * ((3.1661 * length) + (19.84 * radius));
        return material + welding;
    }
}
