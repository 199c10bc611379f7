using static PsoPlug.Functions.WfgSteps;

namespace PsoPlug.Functions;

/// <summary>The functions of the Walking Fish Group. Steps transform the coordinates, and groups of them become places and a distance.</summary>
public abstract class Wfg : IMultiObjectiveFunction
{
    private protected const string Source =
        "Huband, Hingston, Barone and While 2006, A review of multiobjective test problems and a scalable test problem toolkit";

    private double[] _shares = [];

    private protected Wfg() { }

    [Parameter("The number of objectives.", Min = 2, Max = 8)]
    public int Objectives { get; set; } = 2;

    [Parameter("The coordinates that say where on the front a point is, k. It must be a multiple of objectives − 1.", Min = 1)]
    public int Positions { get; set; } = 4;

    /// <inheritdoc/>
    public int ObjectiveCount => Objectives;

    /// <summary>Whether the distance coordinates are joined in pairs.</summary>
    private protected virtual bool HasPairs => false;

    /// <summary>Whether their best values depend on other coordinates.</summary>
    private protected virtual bool HasMovingOptimum => false;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        int distances = context.Dimension - Positions;
        if (Positions % (Objectives - 1) != 0)
        {
            throw new SettingException(
                $"With {Objectives} objectives, positions must be a multiple of {Objectives - 1}. Write positions: {2 * (Objectives - 1)}."
            );
        }

        if (distances < 1 || (HasPairs && distances % 2 == 1))
        {
            string number = HasPairs ? "an even number" : "at least 1";
            throw new SettingException($"The dimension must be above the {Positions} positions by {number}, but is {context.Dimension}.");
        }

        _shares = new double[context.Dimension];
        double[] upper = [.. Enumerable.Range(1, context.Dimension).Select(i => 2.0 * i)];
        return new FunctionInfo
        {
            Lower = [0],
            Upper = upper,
            Minimiser = HasMovingOptimum ? null : Array.ConvertAll(upper, wall => Best * wall),
            FrontCoordinates = Positions,
            Front = Fronts.Of(this, () => Front()?.Select(Stretched).ToArray()),
        };
    }

    /// <inheritdoc/>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        Span<double> y = _shares;
        for (int d = 0; d < y.Length; d++)
        {
            y[d] = x[d] / (2 * (d + 1));
        }

        Transform(y);
        int group = Positions / (Objectives - 1);
        Span<double> places = stackalloc double[Objectives - 1];
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = Math.Clamp(Reduce(y.Slice(i * group, group), i * group), 0, 1);
        }

        int distances = HasPairs ? (y.Length - Positions) / 2 : y.Length - Positions;
        double distance = Math.Clamp(Reduce(y.Slice(Positions, distances), Positions), 0, 1);
        Shape(places, distance, objectives);
        for (int m = 0; m < objectives.Length; m++)
        {
            objectives[m] = distance + (2 * (m + 1) * objectives[m]);
        }
    }

    /// <summary>Leaves the pairs' values in the first half of the distance coordinates.</summary>
    private protected void JoinPairs(Span<double> y)
    {
        Span<double> distances = y[Positions..];
        Each(distances, Linear);
        for (int i = 0; i < distances.Length / 2; i++)
        {
            distances[i] = Inseparable(distances.Slice(2 * i, 2));
        }
    }

    /// <summary>For a shape whose last value depends on the first place alone.</summary>
    private protected IEnumerable<double[]> Swept()
    {
        int side = Fronts.Side(Objectives - 1);
        double[] others = [.. Fronts.Evenly(0, 1, side)];
        double[] first = Fronts.Descents(x => At([x, .. new double[Objectives - 2]])[^1], side);
        return Fronts.Grid([first, .. Enumerable.Repeat(others, Objectives - 2)]).Select(At);
    }

    private protected abstract void Transform(Span<double> y);

    /// <param name="y">A group of coordinates.</param>
    /// <param name="first">The number of its first, from 0.</param>
    private protected virtual double Reduce(ReadOnlySpan<double> y, int first) => Mean(y);

    private protected virtual void Shape(Span<double> places, double distance, Span<double> f) => FrontShapes.Concave(places, f);

    private protected virtual IEnumerable<double[]>? Front() => Fronts.Sphere(Objectives);

    private static double[] Stretched(double[] point) => [.. point.Select((f, m) => 2 * (m + 1) * f)];

    private double[] At(double[] places)
    {
        double[] f = new double[Objectives];
        Shape(places, distance: 0, f);
        return f;
    }
}
