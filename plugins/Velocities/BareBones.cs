using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>Samples the next position, and has no momentum.</summary>
[Component("bare-bones", "x = N((p + g) / 2, |p − g|) in each coordinate.", Citation = "Kennedy 2003, Bare bones particle swarms")]
public sealed class BareBones : IVelocityRule
{
    private double[] _normals = [];

    [Parameter("The standard deviation, as a multiple of |p − g|.", Min = 0)]
    public double Spread { get; set; } = 1;

    [Parameter("The chance that a coordinate takes the personal best's value instead; 0.5 in Kennedy's exploiting form.", Min = 0, Max = 1)]
    public double Keep { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _normals = new double[swarm.Dimension];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        ReadOnlySpan<double> x = particle.Position;
        ReadOnlySpan<double> p = particle.Best;
        ReadOnlySpan<double> g = particle.NeighbourhoodBest;
        Span<double> v = particle.Velocity;
        if (Keep == 0)
        {
            particle.Random.FillGaussian(_normals);
            v.Set((0.5 * p) + (0.5 * g) + (Spread * (p - g).Abs() * _normals) - x);
            return;
        }

        for (int d = 0; d < v.Length; d++)
        {
            bool keeps = particle.Random.Uniform() < Keep;
            double next = keeps ? p[d] : (0.5 * p[d]) + (0.5 * g[d]) + (Spread * Math.Abs(p[d] - g[d]) * particle.Random.Gaussian());
            v[d] = next - x[d];
        }
    }
}
