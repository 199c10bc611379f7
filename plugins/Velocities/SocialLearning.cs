using System.Runtime.CompilerServices;
using PsoPlug.Sampling;

namespace PsoPlug.Velocities;

/// <summary>The rule of social learning PSO, which uses no personal or global best.</summary>
[Component(
    "sl-pso",
    "v = r1·v + r2·(e − x) + ε·r3·(m − x), with m the mean position and each coordinate of e from a random particle that is better "
        + "now. The best particle sits out; above 100 dimensions, so do others by chance.",
    Citation = "Cheng and Jin 2015, A social learning particle swarm optimization algorithm for scalable optimization",
    Inferred = "Built from a copy of Cheng's code, which also evaluates the particles that sit out by chance; here they cost nothing. "
        + "The topology is not used."
)]
public sealed class SocialLearning : IVelocityRule
{
    private const double BaseDimension = 100;

    private Ranking _ranking = new(0);
    private int[] _rankOf = [];
    private double[] _rankedPositions = [];
    private double[] _mean = [];
    private double[] _model = [];

    [Parameter("The pull of the mean position is ε = beta·D / 100.")]
    public double Beta { get; set; } = 0.01;

    [Parameter("The k-th best of N moves with chance (k / N)^(alpha·ln⌈D / 100⌉).", Min = 0)]
    public double Alpha { get; set; } = 0.5;

    /// <inheritdoc/>
    public bool UsesTopology => false;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        if (swarm.Size < 2)
        {
            throw new SettingException("sl-pso needs at least 2 particles, as the best does not move, but has 1. Use more particles.");
        }

        _ranking = new Ranking(swarm.Size);
        _rankOf = new int[swarm.Size];
        _rankedPositions = new double[swarm.Size * swarm.Dimension];
        _mean = new double[swarm.Dimension];
        _model = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        Centre.OfPositions(swarm, _mean);
        for (int i = 0; i < swarm.Size; i++)
        {
            _ranking.Fitnesses[i] = swarm.Fitness(i);
        }

        ReadOnlySpan<int> order = _ranking.Sort(swarm.Size);
        double exponent = Alpha * PortableMath.Log(Math.Ceiling(swarm.Dimension / BaseDimension));
        for (int rank = 0; rank < order.Length; rank++)
        {
            // The positions are copied, as a particle must learn from where the better ones were before they moved.
            int particle = order[rank];
            _rankOf[particle] = rank;
            swarm.Position(particle).CopyTo(_rankedPositions.AsSpan(rank * swarm.Dimension));
            double chance = rank == 0 ? 0 : PortableMath.Pow((rank + 1.0) / swarm.Size, exponent);
            if (random.Uniform() >= chance)
            {
                swarm.SitOut(particle);
            }
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        Span<double> model = _model;
        int betterOnes = _rankOf[particle.Index];
        ReadOnlySpan<double> draws = particle.Random.Uniforms(model.Length);
        for (int d = 0; d < model.Length; d++)
        {
            int rank = (int)(draws[d] * betterOnes);
            model[d] = _rankedPositions[(rank * model.Length) + d];
        }

        Imitation.Apply(particle, model, _mean, Beta * model.Length / BaseDimension);
    }
}
