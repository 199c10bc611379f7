using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PsoPlug;

/// <summary>
/// How good a point is. Smaller is better, by Deb's (2000) feasibility rules: feasible points by value, then
/// infeasible ones by violation whatever their value, then NaN. An algorithm's <see cref="IComparison"/> may say otherwise.
/// The default value is the worst.
/// </summary>
[SuppressMessage("Design", "CA1036", Justification = "Two fitnesses that tie may differ in value, so a tie is not equality.")]
public readonly struct Fitness : IComparable<Fitness>
{
    private const ulong RankOfZero = 0x7FF0_0000_0000_0000;
    private const ulong RankOfInfinity = 2 * RankOfZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Fitness(double value, double violation = 0)
    {
        Value = value;
        Merit = ~Rank(value, violation);
    }

    /// <summary>The objective's value, negated if the problem is maximised.</summary>
    public double Value { get; }

    /// <summary>Whether the point has a value and breaks no constraint.</summary>
    public bool IsFeasible => Merit >= ~RankOfInfinity;

    /// <summary>By how much the point breaks the constraints, in sum, to twelve digits. Infinite if it has no value and no violation.</summary>
    public double Violation =>
        Merit switch
        {
            >= ~RankOfInfinity => 0,
            0 => double.PositiveInfinity,
            _ => Math.Max(double.Epsilon, BitConverter.UInt64BitsToDouble((~Merit - RankOfInfinity - 1) << 10)),
        };

    internal static Fitness Worst => new(double.NaN);

    // The whole order in one integer, larger for better, so that the hot path compares without branches. Violations
    // take the bit patterns left over by NaN, and are compared to 42 bits.
    internal ulong Merit { get; }

    /// <summary>Whether this is strictly better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetterThan(Fitness other) =>
        Merit >= ~RankOfInfinity && other.Merit >= ~RankOfInfinity ? Merit > other.Merit : IsBetterInOrderOfRun(this, other);

    /// <summary>Negative if this is better, so that sorting puts the best first and <c>Min</c> finds it.</summary>
    public int CompareTo(Fitness other) => IsBetterThan(other) ? -1 : Convert.ToInt32(other.IsBetterThan(this));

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
