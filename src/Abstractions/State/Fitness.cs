using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PsoPlug;

/// <summary>
/// How good a point is. Smaller is better, by Deb's (2000) feasibility rules: feasible points by value, then
/// infeasible ones by violation whatever their value, then NaN. An algorithm's <see cref="IComparison"/> may say otherwise.
/// With several objectives, a feasible point is better than another if it dominates it. The default value is the worst.
/// </summary>
[SuppressMessage("Design", "CA1036", Justification = "Two fitnesses that tie may differ in value, so a tie is not equality.")]
public readonly struct Fitness : IComparable<Fitness>
{
    private const ulong RankOfZero = 0x7FF0_0000_0000_0000;
    private const ulong RankOfInfinity = 2 * RankOfZero;

    // No value or violation has this merit.
    private const ulong MeritOfSeveral = 1;

    private readonly double _value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Fitness(double value, double violation = 0)
    {
        _value = value;
        Merit = ~Rank(value, violation);
    }

    private Fitness(ulong merit, long row)
    {
        _value = row;
        Merit = merit;
    }

    /// <summary>The objective's value, negated if the problem is maximised. For several objectives, see <see cref="Swarm.Objectives"/>.</summary>
    public double Value => HasSeveral ? RefuseSeveral() : _value;

    /// <summary>Whether the point has a value and breaks no constraint.</summary>
    public bool IsFeasible => Merit is >= ~RankOfInfinity or MeritOfSeveral;

    /// <summary>By how much the point breaks the constraints, in sum, to twelve digits. Infinite if it has no value and no violation.</summary>
    public double Violation =>
        Merit switch
        {
            >= ~RankOfInfinity or MeritOfSeveral => 0,
            0 => double.PositiveInfinity,
            _ => Math.Max(double.Epsilon, BitConverter.UInt64BitsToDouble((~Merit - RankOfInfinity - 1) << 10)),
        };

    internal static Fitness Worst => new(double.NaN);

    // The whole order in one integer, larger for better, so that the hot path compares without branches. Violations
    // take the bit patterns left over by NaN, and are compared to 42 bits.
    internal ulong Merit { get; }

    /// <summary>Whether it is a feasible point's with several objectives, whose values are in a <see cref="Row"/> of the run's table.</summary>
    internal bool HasSeveral => Merit == MeritOfSeveral;

    internal long Row => (long)_value;

    /// <summary>Whether this is strictly better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetterThan(Fitness other) =>
        Merit >= ~RankOfInfinity && other.Merit >= ~RankOfInfinity ? Merit > other.Merit : IsBetterInOrderOfRun(this, other);

    /// <summary>Negative if this is better, so that sorting puts the best first and <c>Min</c> finds it.</summary>
    public int CompareTo(Fitness other)
    {
        if (HasSeveral && other.HasSeveral)
        {
            RefuseSeveral();
        }

        return IsBetterThan(other) ? -1 : Convert.ToInt32(other.IsBetterThan(this));
    }

    internal static Fitness OfRow(long row) => new(MeritOfSeveral, row);

    [DoesNotReturn]
    internal static double RefuseSeveral() =>
        throw new SettingException(
            "It needs one value for each point, or the points in one order, and with several objectives there is neither. "
                + "Choose another component, or write it with IsBetterThan and swarm.Objectives."
        );

    internal bool IsBetterByDeb(Fitness other) => Merit > other.Merit;

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static bool IsBetterInOrderOfRun(Fitness a, Fitness b) => FitnessOrder.Current?.IsBetter(a, b) ?? a.IsBetterByDeb(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Rank(double value, double violation)
    {
        if (violation > 0)
        {
            return RankOfInfinity + 1 + (BitConverter.DoubleToUInt64Bits(violation) >> 10);
        }

        if (double.IsNaN(value) || double.IsNaN(violation))
        {
            return ulong.MaxValue;
        }

        // Sign and magnitude become two's complement, which orders as the numbers do and joins −0 with 0.
        long bits = BitConverter.DoubleToInt64Bits(value);
        long sign = bits >> 63;
        return RankOfZero + (ulong)(((bits & long.MaxValue) ^ sign) - sign);
    }
}
