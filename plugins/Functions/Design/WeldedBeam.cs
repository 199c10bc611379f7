namespace PsoPlug.Functions;

/// <summary>The cheapest beam that is welded to a wall and bears a load: RC19 of the CEC 2020 real-world suite.</summary>
[Component(
    "welded-beam",
    "The cost of a welded beam, by the weld's thickness and length and the bar's height and thickness, with 5 constraints; "
        + "the best known is 1.6702177263.",
    Citation = Citations.Design,
    Inferred = "The form is RC19 of the CEC 2020 code, which has l²/4 in the polar moment, 30 under the root of the buckling load, and "
        + "t² in the deflection. The 1.7249, 1.6952 and 2.3810 of other papers belong to other forms. The constraints are shear "
        + "stress, bending stress, weld no thicker than bar, deflection and buckling.",
    Dimension = 4
)]
public sealed class WeldedBeam : IConstrainedFunction
{
    /// <inheritdoc/>
    public int ConstraintCount => 5;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("welded-beam", 4);
        return new()
        {
            Lower = [0.125, 0.1, 0.1, 0.1],
            Upper = [2, 10, 10, 2],
            Minimum = 1.6702177262798533,
            Minimiser = [0.1988323072243291, 3.337365298646106, 9.192024322481059, 0.1988323072243291],
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        const double Load = 6000;
        const double Overhang = 14;
        const double YoungModulus = 30e6;
        const double ShearModulus = 12e6;
        double weld = x[0];
        double length = x[1];
        double height = x[2];
        double thickness = x[3];

        double throat = Math.Sqrt(2) * weld * length;
        double arm = Math.Sqrt((length * length) + ((weld + height) * (weld + height))) / 2;
        double polarMoment = 2 * throat * arm * arm;
        double direct = Load / throat;
        double torsion = Load * (Overhang + (length / 2)) * arm / polarMoment;
        double shear = Math.Sqrt((direct * direct) + (direct * torsion * length / arm) + (torsion * torsion));
        double bending = 6 * Load * Overhang / (thickness * height * height);
        double deflection = bending * Overhang * Overhang / YoungModulus;
        double stiffness = 4.013 * YoungModulus * Math.Abs(height * thickness * thickness * thickness) / Math.Sqrt(30);
        double twist = height / (2 * Overhang) * Math.Sqrt(YoungModulus / (4 * ShearModulus));
        double bucklingLoad = stiffness / (Overhang * Overhang) * (1 - twist);

        constraints[0] = shear - 13_600;
        constraints[1] = bending - 30_000;
        constraints[2] = weld - thickness;
        constraints[3] = deflection - 0.25;
        constraints[4] = Load - bucklingLoad;
        return (1.10471 * weld * weld * length) + (0.04811 * height * thickness * (Overhang + length));
    }
}
