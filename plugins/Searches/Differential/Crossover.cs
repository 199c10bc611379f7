using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PsoPlug.Searches.Arithmetic;

namespace PsoPlug.Searches;

/// <summary>The steps of differential evolution that turn a mutant into a trial.</summary>
internal static class Crossover
{
    /// <summary>
    /// Keeps each coordinate of the mutant with chance <paramref name="rate"/>, and one for certain; the rest become the parent's.
    /// Returns how many it kept.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Binomial(Span<double> mutant, ReadOnlySpan<double> parent, double rate, RandomSource random)
    {
        int certain = random.Below(mutant.Length);
        double certainValue = mutant[certain];
        ReadOnlySpan<double> coins = random.Uniforms(mutant.Length);
        Span<Vector256<double>> mutants = Vectors(mutant);
        ReadOnlySpan<Vector256<double>> parents = Vectors(parent);
        ReadOnlySpan<Vector256<double>> coinVectors = Vectors(coins);
        int kept = coins[certain] < rate ? 0 : 1;
        for (int i = 0; i < mutants.Length; i++)
        {
            Vector256<double> keeps = Vector256.LessThan(coinVectors[i], Vector256.Create(rate));
            mutants[i] = Vector256.ConditionalSelect(keeps, mutants[i], parents[i]);
            kept += BitOperations.PopCount(keeps.ExtractMostSignificantBits());
        }

        for (int d = mutants.Length * Lanes; d < mutant.Length; d++)
        {
            bool keeps = coins[d] < rate;
            mutant[d] = keeps ? mutant[d] : parent[d];
            kept += keeps ? 1 : 0;
        }

        mutant[certain] = certainValue;
        return kept;
    }

    /// <summary>A step that would cross a wall goes half-way to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double HalfWayToWall(double from, double to, double lower, double upper)
    {
        if (to < lower)
        {
            return (from + lower) / 2;
        }

        return to > upper ? (from + upper) / 2 : to;
    }

    /// <inheritdoc cref="HalfWayToWall(double, double, double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void HalfWayToWalls(Span<double> trial, ReadOnlySpan<double> parent, Swarm swarm)
    {
        if (BoxGeometry.Holds(swarm, trial))
        {
            return;
        }

        ReadOnlySpan<double> lower = swarm.Lower;
        ReadOnlySpan<double> upper = swarm.Upper;
        for (int d = 0; d < trial.Length; d++)
        {
            trial[d] = HalfWayToWall(parent[d], trial[d], lower[d], upper[d]);
        }
    }
}
