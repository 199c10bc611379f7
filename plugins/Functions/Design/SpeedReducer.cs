namespace PsoPlug.Functions;

/// <summary>Golinski's lightest gearbox: RC15 of the CEC 2020 real-world suite.</summary>
[Component(
    "speed-reducer",
    "The weight of a speed reducer, by face width, module, teeth, and the lengths and diameters of two shafts, with 11 "
        + "constraints; the best known is 2994.4244658.",
    Citation = Citations.Design,
    Inferred = "The form is RC15 of the CEC 2020 code, with a real number of teeth, the constants 7.477 and 16.91e6, and constraints "
        + "that are not divided by their limits. The 2994.4711 and 2996.3482 of other papers belong to other constants or bounds. "
        + "The constraints are the teeth's bending and surface stress, each shaft's deflection, each shaft's stress, the "
        + "pinion's size, the lowest and highest ratio of width to module, and each shaft's length.",
    Dimension = 7
)]
public sealed class SpeedReducer : IConstrainedFunction
{
    /// <inheritdoc/>
    public int ConstraintCount => 11;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireDimension("speed-reducer", 7);
        return new()
        {
            Lower = [2.6, 0.7, 17, 7.3, 7.3, 2.9, 5],
            Upper = [3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5],
            Minimum = 2994.4244657567365,
            Minimiser = [3.5, 0.7, 17, 7.3, 7.715319911478255, 3.350540949105902, 5.286654464980226],
        };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        static double Square(double v) => v * v;
        static double Cube(double v) => v * v * v;
        double width = x[0];
        double module = x[1];
        double teeth = x[2];
        double length1 = x[3];
        double length2 = x[4];
        double diameter1 = x[5];
        double diameter2 = x[6];

        double pinion = module * teeth;
        constraints[0] = 27 - (width * module * pinion);
        constraints[1] = 397.5 - (width * Square(pinion));
        constraints[2] = 1.93 - (pinion * Square(Square(diameter1)) / Cube(length1));
        constraints[3] = 1.93 - (pinion * Square(Square(diameter2)) / Cube(length2));
        constraints[4] = (10 * Math.Sqrt(16.91e6 + Square(745 * length1 / pinion)) / Cube(diameter1)) - 1100;
        constraints[5] = (10 * Math.Sqrt(157.5e6 + Square(745 * length2 / pinion)) / Cube(diameter2)) - 850;
        constraints[6] = pinion - 40;
        constraints[7] = 5 - (width / module);
        constraints[8] = (width / module) - 12;
        constraints[9] = (1.5 * diameter1) - length1 + 1.9;
        constraints[10] = (1.1 * diameter2) - length2 + 1.9;

        double gears = 0.7854 * width * Square(module) * ((3.3333 * Square(teeth)) + (14.9334 * teeth) - 43.0934);
        double bores = 1.508 * width * (Square(diameter1) + Square(diameter2));
        double hubs = 7.477 * (Cube(diameter1) + Cube(diameter2));
        double shafts = 0.7854 * ((length1 * Square(diameter1)) + (length2 * Square(diameter2)));
        return gears - bores + hubs + shafts;
    }
}
