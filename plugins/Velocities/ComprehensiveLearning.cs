using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>Each coordinate learns from its own exemplar.</summary>
[Component(
    "clpso",
    "v = w·v + c·r·(e − x), where each coordinate of e is from the particle's own best or from that of a tournament's winner.",
    Citation = "Liang, Qin, Suganthan and Baskar 2006, Comprehensive learning particle swarm optimizer for global "
        + "optimization of multimodal functions",
    Inferred = "Tournaments are between two of the particle's other neighbours, drawn with replacement; the source has the star. "
        + "Except for w, the defaults follow the paper's flowchart. The preset clpso has the constants of its authors' code."
)]
public sealed class ComprehensiveLearning : IVelocityRule
{
    private const int Unassigned = -1;

    private int[] _exemplars = [];
    private int[] _failures = [];
    private double[] _exemplar = [];

    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.7298;

    [Parameter("The pull of the exemplar.")]
    public double C { get; set; } = 1.49445;

    [Parameter("The moves without a new personal best after which a particle's exemplars are drawn again.", Min = 1)]
    public int RefreshingGap { get; set; } = 7;

    [Parameter("Whether those moves must come in a row.")]
    public bool Consecutive { get; set; } = true;

    [Parameter("Whether a move that ends outside the box counts among them.")]
    public bool CountOutside { get; set; } = true;

    [Parameter("The chance that a coordinate of the first particle learns from another.", Min = 0, Max = 1)]
    public double FirstChance { get; set; } = 0.05;

    [Parameter("The same chance for the last particle.", Min = 0, Max = 1)]
    public double LastChance { get; set; } = 0.5;

    [Parameter("The chance rises as exp(steepness·t) − 1, with t from 0 at the first particle to 1 at the last.", Min = 0.001, Max = 100)]
    public double Steepness { get; set; } = 10;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _exemplars = new int[swarm.Size * swarm.Dimension];
        _failures = new int[swarm.Size];
        _exemplar = new double[swarm.Dimension];
        Array.Fill(_exemplars, Unassigned);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        Swarm swarm = particle.Swarm;
        Span<int> exemplars = _exemplars.AsSpan(particle.Index * swarm.Dimension, swarm.Dimension);
        ref int failures = ref _failures[particle.Index];
        if (swarm.LastImproved(particle.Index) < swarm.Iteration - 1)
        {
            failures += CountOutside || IsInBox(particle) ? 1 : 0;
        }
        else if (Consecutive)
        {
            failures = 0;
        }

        if (failures >= RefreshingGap || exemplars[0] == Unassigned)
        {
            failures = 0;
            Choose(exemplars, particle);
        }

        Span<double> e = _exemplar;
        for (int d = 0; d < exemplars.Length; d++)
        {
            e[d] = swarm.Best(exemplars[d])[d];
        }

        Span<double> v = particle.Velocity;
        v.Set((W * v) + (C * particle.Random.Uniforms(v.Length) * (e - particle.Position)));
    }

    /// <summary>The chance that a coordinate learns from another particle, which rises from the first particle to the last.</summary>
    internal static double LearningChance(Swarm swarm, int particle, double first, double last, double steepness)
    {
        double t = (double)particle / Math.Max(swarm.Size - 1, 1);
        return first + ((last - first) * (PortableMath.Exp(steepness * t) - 1) / (PortableMath.Exp(steepness) - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static bool IsInBox(in Particle particle)
    {
        ReadOnlySpan<double> x = particle.Position;
        ReadOnlySpan<double> lower = particle.Swarm.Lower;
        ReadOnlySpan<double> upper = particle.Swarm.Upper;
        for (int d = 0; d < x.Length; d++)
        {
            if (x[d] < lower[d] || x[d] > upper[d])
            {
                return false;
            }
        }

        return true;
    }

    private static int Tournament(in Particle particle)
    {
        int a = OtherNeighbour(particle);
        int b = OtherNeighbour(particle);
        return particle.Swarm.BestFitness(a).IsBetterThan(particle.Swarm.BestFitness(b)) ? a : b;
    }

    private static int OtherNeighbour(in Particle particle)
    {
        ReadOnlySpan<int> neighbours = particle.Neighbours;
        int drawn = neighbours.Length == 1 ? neighbours[0] : particle.Index;
        while (drawn == particle.Index && neighbours.Length > 1)
        {
            drawn = neighbours[particle.Random.Below(neighbours.Length)];
        }

        return drawn;
    }

    private void Choose(Span<int> exemplars, in Particle particle)
    {
        double chance = LearningChance(particle.Swarm, particle.Index, FirstChance, LastChance, Steepness);
        foreach (ref int exemplar in exemplars)
        {
            exemplar = particle.Random.Uniform() < chance ? Tournament(particle) : particle.Index;
        }

        if (!exemplars.ContainsAnyExcept(particle.Index))
        {
            exemplars[particle.Random.Below(exemplars.Length)] = Tournament(particle);
        }
    }
}
