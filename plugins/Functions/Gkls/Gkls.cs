using System.Numerics;
using System.Runtime.Intrinsics;

namespace PsoPlug.Functions;

/// <summary>Random functions with known minima: a paraboloid in which basins are sunk.</summary>
[Component(
    "gkls",
    "The paraboloid ‖x − T‖² with basins sunk at random, in ±1; each instance is a new function with a known minimum.",
    Citation = Citations.Gkls,
    Inferred = "These are not the numbered classes of TOMS 829: the random numbers differ, so instance n is not function n of a class "
        + "there, and results cannot be compared with papers that use those classes. Settings beyond the source's limits are accepted: "
        + "the vertex and the global minimiser are drawn again until both are in the box. No basin covers the vertex. "
        + "The three types share their layouts."
)]
public sealed class Gkls : IFunction
{
    private LaneArray<Quad> _centres;
    private LaneArray<Quad> _squaredRadii;
    private GklsBasin[] _basins = [];

    [Parameter("Continuous (nd), once differentiable (d) or twice differentiable (d2).")]
    public GklsType Type { get; set; } = GklsType.D;

    [Parameter("The number of minima, counting the global one and the paraboloid's vertex.", Min = 2, Max = 10_000, Constant = true)]
    public int Minima { get; set; } = 10;

    [Parameter("The radius of the global basin: above 0 and below the distance.", Min = 0, Constant = true)]
    public double Radius { get; set; } = 0.2;

    [Parameter("The distance from the paraboloid's vertex to the global minimiser.", Min = 0, Constant = true)]
    public double Distance { get; set; } = 0.9;

    [Parameter("The global minimum: below 0, the value at the vertex.", Max = 0, Constant = true)]
    public double Minimum { get; set; } = -1;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireAtLeastTwo("gkls");
        Require(Minima >= 2, $"2 or more minima, not {Minima}");
        Require(Radius > 0 && Radius < Distance, $"a radius above 0 and below the distance {Distance}, not {Radius}");
        Require(Minimum < 0 && double.IsFinite(Minimum), $"a finite minimum below 0, the value at the vertex, not {Minimum}");

        RandomSource random = context
            .Random.Fork(Minima)
            .Fork(BitConverter.DoubleToInt64Bits(Radius))
            .Fork(BitConverter.DoubleToInt64Bits(Distance))
            .Fork(BitConverter.DoubleToInt64Bits(Minimum));
        GklsLayout layout = GklsLayout.Draw(this, context.Dimension, random);
        _basins = layout.Basins;

        // The vertex takes the first lane, as a ball that nothing is inside.
        _centres = LaneArray<Quad>.Interleave([layout.Vertex, .. _basins.Select(basin => basin.Centre)]);
        _squaredRadii = new(Minima, i => i == 0 ? 0 : _basins[i - 1].Radius * _basins[i - 1].Radius);
        return CentredBox.WithMinimum(1, Minimum, _basins[0].Centre);
    }

    /// <inheritdoc/>
    [MethodImpl(Optimised)]
    public double Evaluate(ReadOnlySpan<double> x)
    {
        ReadOnlySpan<Quad> squaredRadii = _squaredRadii.Vectors;
        double paraboloid = 0;
        for (int group = 0; group < squaredRadii.Length; group++)
        {
            ReadOnlySpan<Quad> centres = _centres.Vectors.Slice(group * x.Length, x.Length);
            Quad squared = 0;
            for (int j = 0; j < x.Length; j++)
            {
                squared += LaneMath.Square(centres[j] - x[j]);
            }

            if (group == 0)
            {
                paraboloid = LaneMath.First(squared);
            }

            uint inside = Vector256.LessThan(squared.Low, squaredRadii[group].Low).ExtractMostSignificantBits();
            if (inside != 0)
            {
                int lane = BitOperations.TrailingZeroCount(inside);
                return _basins[(group * Quad.Count) + lane - 1].Value(Type, squared.Low[lane], paraboloid);
            }
        }

        return paraboloid;
    }

    private static void Require(bool met, FormattableString need)
    {
        if (!met)
        {
            throw new SettingException($"gkls needs {FormattableString.Invariant(need)}.");
        }
    }
}
