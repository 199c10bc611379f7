using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PsoPlug.Velocities;

/// <summary>The inertia rule with a third pull, towards bests that are both near and better.</summary>
[Component(
    "fdr-pso",
    "v = w·v + c1·r1·(p − x) + c2·r2·(g − x) + c3·r3·(n − x). Each coordinate of n is from the neighbour's best that gains most over p "
        + "for its distance from p in that coordinate.",
    Citation = "Peram, Veeramachaneni and Mohan 2003, Fitness-distance-ratio based particle swarm optimization",
    Inferred = "Built from the code of Liang et al. 2006, not from the paper. Where no better neighbour differs from p, n is p. A gain "
        + "over an infeasible or infinite value counts as 1, so the nearest better neighbour is taken."
)]
public sealed class FitnessDistanceRatio : IVelocityRule
{
    private double[] _near = [];
    private double[] _ratios = [];

    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.7298;

    [Parameter("The pull of the personal best.")]
    public double C1 { get; set; } = 1;

    [Parameter("The pull of the neighbourhood's best.")]
    public double C2 { get; set; } = 1;

    [Parameter("The pull of the near and better bests.")]
    public double C3 { get; set; } = 2;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _near = new double[swarm.Dimension];
        _ratios = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        Swarm swarm = particle.Swarm;
        Fitness own = swarm.BestFitness(particle.Index);
        particle.Best.CopyTo(_near);
        Array.Clear(_ratios);
        foreach (int neighbour in particle.Neighbours)
        {
            Fitness other = swarm.BestFitness(neighbour);
            if (other.IsBetterThan(own))
            {
                double gain = own.IsFeasible && double.IsFinite(own.Value) ? own.Value - other.Value : 1;
                KeepHigherRatios(particle.Best, swarm.Best(neighbour), gain);
            }
        }

        Attraction.Apply(particle, Attraction.Draw(particle), W, C1, C2);
        Span<double> v = particle.Velocity;
        v.Set(v + (C3 * particle.Random.Uniforms(v.Length) * (_near - particle.Position)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepHigherRatios(ReadOnlySpan<double> own, ReadOnlySpan<double> other, double gain)
    {
        Span<double> ratios = _ratios;
        Span<double> near = _near;
        int d = 0;
        for (; d <= own.Length - 4; d += 4)
        {
            Vector256<double> candidate = Vector256.Create(other[d..]);
            Vector256<double> highest = Vector256.Create<double>(ratios[d..]);
            Vector256<double> distance = Vector256.Abs(candidate - Vector256.Create(own[d..]));
            Vector256<double> ratio = Vector256.Create(gain) / distance;
            Vector256<double> wins = Vector256.GreaterThan(distance, Vector256<double>.Zero) & Vector256.GreaterThan(ratio, highest);
            Vector256.ConditionalSelect(wins, ratio, highest).CopyTo(ratios[d..]);
            Vector256.ConditionalSelect(wins, candidate, Vector256.Create<double>(near[d..])).CopyTo(near[d..]);
        }

        for (; d < own.Length; d++)
        {
            double distance = Math.Abs(other[d] - own[d]);
            if (distance > 0 && gain / distance > ratios[d])
            {
                ratios[d] = gain / distance;
                near[d] = other[d];
            }
        }
    }
}
