using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>Comprehensive learning in two subswarms, one that explores and one that exploits.</summary>
[Component(
    "hclpso",
    "The first particles explore by v = w·v + c·r·(e − x), and learn only from each other. The rest exploit by v = w·v + "
        + "c1·r1·(e − x) + c2·r2·(g − x), and learn from all. The exemplar e is built as in clpso, but is a fixed copy.",
    Citation = "Lynn and Suganthan 2015, Heterogeneous comprehensive learning particle swarm optimization with enhanced "
        + "exploration and exploitation",
    Inferred = "Built from the authors' code, not from the paper. The topology decides only g. The preset has their schedules."
)]
public sealed class HeterogeneousLearning : IVelocityRule
{
    private const double Steepness = 10;
    private const long NotBuilt = -1;

    private List<double[]> _exemplars = [];
    private List<long> _builtAfter = [];

    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.7298;

    [Parameter("The pull of an explorer's exemplar.")]
    public double C { get; set; } = 1.49445;

    [Parameter("The pull of an exploiter's exemplar.")]
    public double C1 { get; set; } = 1.49445;

    [Parameter("The pull of the neighbourhood's best on an exploiter.")]
    public double C2 { get; set; } = 1.49445;

    [Parameter("The share of the swarm that explores: 15 of 40 in the source.", Min = 0, Max = 1)]
    public double Explorers { get; set; } = 0.375;

    [Parameter("The chance that a coordinate of the last particle learns from a tournament's winner. The first has 0.", Min = 0, Max = 1)]
    public double LastChance { get; set; } = 0.25;

    [Parameter("An exemplar is built again after more than this many iterations in a row without a new personal best.", Min = 0)]
    public int RefreshingGap { get; set; } = 5;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _exemplars = [.. Enumerable.Range(0, swarm.Size).Select(_ => new double[swarm.Dimension])];
        _builtAfter = [.. Enumerable.Repeat(NotBuilt, swarm.Size)];
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle)
    {
        _exemplars.RemoveAt(particle);
        _builtAfter.RemoveAt(particle);
        return true;
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        long finished = swarm.Iteration - 1;
        for (int i = 0; i < swarm.Size; i++)
        {
            long failures = finished - Math.Max(_builtAfter[i], swarm.LastImproved(i));
            if (_builtAfter[i] == NotBuilt || failures > RefreshingGap)
            {
                BuildExemplar(swarm, i, random);
                _builtAfter[i] = finished;
            }
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        ReadOnlySpan<double> x = particle.Position;
        ReadOnlySpan<double> e = _exemplars[particle.Index];
        Span<double> v = particle.Velocity;
        int n = v.Length;
        if (particle.Index < ExplorerCount(particle.Swarm))
        {
            v.Set((W * v) + (C * particle.Random.Uniforms(n) * (e - x)));
        }
        else
        {
            ReadOnlySpan<double> r = particle.Random.Uniforms(2 * n);
            v.Set((W * v) + (C1 * r[..n] * (e - x)) + (C2 * r[n..] * (particle.NeighbourhoodBest - x)));
        }
    }

    private int ExplorerCount(Swarm swarm) => (int)Math.Round(Explorers * swarm.Size);

    private void BuildExemplar(Swarm swarm, int particle, RandomSource random)
    {
        int candidates = particle < ExplorerCount(swarm) ? ExplorerCount(swarm) : swarm.Size;
        double chance = ComprehensiveLearning.LearningChance(swarm, particle, 0, LastChance, Steepness);
        FixedExemplar.Build(_exemplars[particle], swarm, particle, candidates, chance, random);
    }
}
