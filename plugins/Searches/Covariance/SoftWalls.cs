using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector256;

namespace PsoPlug.Searches;

/// <summary>
/// Folds the whole line into the bounds of four coordinates, and leaves all but a margin at each wall as it is. The fold is
/// smooth, so that an optimum on a wall looks like any other to a search that knows nothing of bounds. Its cases are selected and
/// not branched on, as no processor can predict which coordinates of a sample are near a wall.
/// </summary>
internal readonly struct SoftWalls(Vector256<double> lower, Vector256<double> upper, Vector256<double> margin)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Fold(Vector256<double> x)
    {
        Vector256<double> isStraight = GreaterThanOrEqual(x, lower + margin) & LessThanOrEqual(x, upper - margin);
        return AllWhereAllBitsSet(isStraight) ? x : ConditionalSelect(isStraight, x, FoldAtWall(x));
    }

    /// <summary>Numbers that fold to <paramref name="x"/>, or to the walls that it lies beyond.</summary>
    public Vector256<double> Unfold(Vector256<double> x)
    {
        Vector256<double> atLower = lower - margin + (2 * Sqrt(margin * Max(x - lower, Vector256<double>.Zero)));
        Vector256<double> atUpper = upper + margin - (2 * Sqrt(margin * Max(upper - x, Vector256<double>.Zero)));
        return ConditionalSelect(LessThan(x, lower + margin), atLower, ConditionalSelect(GreaterThan(x, upper - margin), atUpper, x));
    }

    private static Vector256<double> Remainder(Vector256<double> a, Vector256<double> b) =>
        Create(a[0] % b[0], a[1] % b[1], a[2] % b[2], a[3] % b[3]);

    /// <summary>The mirrors stand one margin outside the walls, and a parabola joins each to the straight part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> FoldAtWall(Vector256<double> x)
    {
        Vector256<double> isLow = LessThan(x, lower + margin);
        Vector256<double> span = upper - lower + (2 * margin);
        Vector256<double> depth = Abs(ConditionalSelect(isLow, x - (lower - margin), upper + margin - x));
        if (GreaterThanOrEqualAny(depth, 2 * span))
        {
            depth = Remainder(depth, 2 * span);
        }

        depth = Min(depth, (2 * span) - depth);
        Vector256<double> isNearerOtherWall = GreaterThan(depth, 0.5 * span);
        isLow ^= isNearerOtherWall;
        depth = ConditionalSelect(isNearerOtherWall, span - depth, depth);

        Vector256<double> inside = ConditionalSelect(LessThan(depth, 2 * margin), depth * (depth / (4 * margin)), depth - margin);
        return ConditionalSelect(isLow, lower + inside, upper - inside);
    }
}
