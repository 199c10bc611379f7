using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The rule of unified PSO, which blends a global and a local step.</summary>
[Component(
    "upso",
    "v = n·u·G + (1 − u)·L, where G is the inertia rule's step towards the global best, L is its step towards the best other "
        + "neighbour, and n is a normal number in each coordinate.",
    Citation = "Parsopoulos and Vrahatis 2004, UPSO: a unified particle swarm optimization scheme",
    Inferred = "Built from the code of Liang et al. 2006, not from the paper. The defaults are theirs, for the form with mutation. "
        + "Mean 1 and deviation 0 give the form without."
)]
public sealed class Unified : IVelocityRule
{
    private double[] _normals = [];

    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.729;

    [Parameter("The pull of each best.")]
    public double C { get; set; } = 1.49445;

    [Parameter("The unification factor, which is the share of the global step.", Min = 0, Max = 1)]
    public double U { get; set; } = 0.1;

    [Parameter("The mean of n.")]
    public double Mean { get; set; }

    [Parameter("The standard deviation of n.", Min = 0)]
    public double Deviation { get; set; } = 0.01;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _normals = new double[swarm.Dimension];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        Swarm swarm = particle.Swarm;
        ReadOnlySpan<double> x = particle.Position;
        ReadOnlySpan<double> p = particle.Best;
        ReadOnlySpan<double> g = swarm.Best(swarm.Leader);
        ReadOnlySpan<double> l = swarm.Best(BestOtherNeighbour(particle));
        Span<double> v = particle.Velocity;
        int n = v.Length;
        particle.Random.FillGaussian(_normals);
        ReadOnlySpan<double> r = particle.Random.Uniforms(4 * n);

        var global = (W * v) + (C * r[..n] * (p - x)) + (C * r.Slice(n, n) * (g - x));
        var local = (W * v) + (C * r.Slice(2 * n, n) * (p - x)) + (C * r[(3 * n)..] * (l - x));
        v.Set(((Mean + (Deviation * _normals)) * U * global) + ((1 - U) * local));
    }

    /// <summary>The particle itself if it has no other neighbour.</summary>
    private static int BestOtherNeighbour(in Particle particle)
    {
        Swarm swarm = particle.Swarm;
        int best = particle.Index;
        foreach (int neighbour in particle.Neighbours)
        {
            bool isBestSoFar = best == particle.Index || swarm.BestFitness(neighbour).IsBetterThan(swarm.BestFitness(best));
            if (neighbour != particle.Index && isBestSoFar)
            {
                best = neighbour;
            }
        }

        return best;
    }
}
