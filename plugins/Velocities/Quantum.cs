using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The move of quantum-behaved PSO.</summary>
[Component(
    "quantum",
    "x = φ·p + (1 − φ)·g ± β·|m − x|·ln(1/u), with m the mean of the personal bests, and φ and u uniform in each coordinate.",
    Citation = "Sun, Xu and Feng 2004, A global search strategy of quantum-behaved particle swarm optimization",
    Inferred = "m is taken as an iteration begins. Some accounts use φ = r1 / (r1 + r2), which is not uniform."
)]
public sealed class Quantum : IVelocityRule
{
    private const double HalfOfGeneratorStep = 1.0 / (1L << 53);

    private double[] _mean = [];
    private double[] _logs = [];

    [Parameter("The contraction–expansion coefficient β.", Min = 0)]
    public double Beta { get; set; } = 0.75;

    [Parameter("The scale of Cauchy noise added to m in each iteration, as a share of the range.", Min = 0)]
    public double MeanNoise { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _mean = new double[swarm.Dimension];
        _logs = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        Centre.OfBests(swarm, _mean);
        if (MeanNoise > 0)
        {
            _mean.Set(_mean + (MeanNoise * (swarm.Upper - swarm.Lower) * random.CauchyVector(swarm.Dimension)));
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        ReadOnlySpan<double> x = particle.Position;
        ReadOnlySpan<double> p = particle.Best;
        ReadOnlySpan<double> g = particle.NeighbourhoodBest;
        ReadOnlySpan<double> uniforms = particle.Random.Uniforms(2 * x.Length);
        ReadOnlySpan<double> phi = uniforms[..x.Length];

        // One number gives both the sign and u. The offset keeps u from zero.
        var signed = uniforms[x.Length..] - 0.5 + HalfOfGeneratorStep;
        Span<double> logs = _logs;
        logs.Set(2 * signed.Abs());
        PortableMath.LogEach(logs, logs);
        var laplace = logs.Abs() * (signed / signed.Abs());
        particle.Velocity.Set(g + (phi * (p - g)) + (Beta * (_mean - x).Abs() * laplace) - x);
    }
}
