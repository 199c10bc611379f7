using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The rule of the Gaussian swarm, which has no inertia and no constants.</summary>
[Component(
    "gaussian-swarm",
    "v = |N(0, 1)|·(p − x) + |N(0, 1)|·(g − x).",
    Citation = "Krohling 2004, Gaussian swarm: a novel particle swarm optimization algorithm",
    Inferred = "Not checked against the paper. Each coordinate has draws of its own."
)]
public sealed class GaussianSwarm : IVelocityRule
{
    private double[] _normals = [];

    [Parameter("Whether each coordinate has random numbers of its own, or all share two.")]
    public bool PerCoordinate { get; set; } = true;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _normals = new double[2 * swarm.Dimension];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        ReadOnlySpan<double> x = particle.Position;
        ReadOnlySpan<double> p = particle.Best;
        ReadOnlySpan<double> g = particle.NeighbourhoodBest;
        Span<double> v = particle.Velocity;
        if (!PerCoordinate)
        {
            double own = Math.Abs(particle.Random.Gaussian());
            double social = Math.Abs(particle.Random.Gaussian());
            v.Set((own * (p - x)) + (social * (g - x)));
            return;
        }

        Span<double> normals = _normals;
        particle.Random.FillGaussian(normals);
        for (int d = 0; d < v.Length; d++)
        {
            v[d] = (Math.Abs(normals[2 * d]) * (p[d] - x[d])) + (Math.Abs(normals[(2 * d) + 1]) * (g[d] - x[d]));
        }
    }
}
