namespace PsoPlug.Mutations;

/// <summary>Beta-distributed steps, whose size each particle adapts in each coordinate.</summary>
[Component(
    "self-adaptive-beta",
    "x + σ′·Beta(alpha, beta), with σ′ = σ·exp(N(0, 1) / √(2D) + Nⱼ(0, 1) / √(2√D)) and a σ for each particle and coordinate.",
    Citation = "Pant, Thangaraj and Abraham 2008, Particle swarm optimization using adaptive mutation",
    Inferred = "Built from eq. 7 of Si, Jana and Sil, with the usual learning rates of evolutionary programming. It gives neither the "
        + "shapes, nor the first σ, nor when σ′ replaces σ: here only after a mutation that helped. σ′ is at most the range."
)]
public sealed class SelfAdaptiveBeta : IVectorMutation
{
    // Both are multiples of the first σ, so that scale may follow a schedule.
    private double[] _kept = [];
    private double[] _tried = [];
    private int _dimension;

    [Parameter("The first σ, as a share of the coordinate's range.", Min = 0)]
    public double Scale { get; set; } = 0.1;

    [Parameter("The first shape of the beta distribution.", Min = 0.05, Max = 1)]
    public double Alpha { get; set; } = 0.5;

    [Parameter("The second shape of the beta distribution.", Min = 0.05, Max = 1)]
    public double Beta { get; set; } = 0.5;

    [Parameter("Whether to subtract the distribution's mean. As published, every step is upwards.")]
    public bool Centred { get; set; }

    [Parameter("Whether σ′ replaces σ after every mutation, not only after one that helped.")]
    public bool AlwaysInherit { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _dimension = swarm.Dimension;
        _kept = new double[swarm.Size * _dimension];
        Array.Fill(_kept, 1);
        _tried = [.. _kept];
    }

    /// <inheritdoc/>
    public void Mutate(Span<double> x, PointContext context)
    {
        RandomSource random = context.Random;
        double shared = random.Gaussian() / Math.Sqrt(2 * x.Length);
        double ownRate = 1 / Math.Sqrt(2 * Math.Sqrt(x.Length));
        double centre = Centred ? Alpha / (Alpha + Beta) : 0;
        double largest = Math.Min(1 / Scale, double.MaxValue);
        for (int d = 0; d < x.Length; d++)
        {
            int cell = (context.Particle * _dimension) + d;
            _tried[cell] = Math.Min(_kept[cell] * PortableMath.Exp(shared + (ownRate * random.Gaussian())), largest);
            x[d] += Scale * _tried[cell] * (context.Upper[d] - context.Lower[d]) * (DrawBeta(random) - centre);
        }
    }

    /// <inheritdoc/>
    public void Observe(int particle, bool helped)
    {
        if (helped || AlwaysInherit)
        {
            Array.Copy(_tried, particle * _dimension, _kept, particle * _dimension, _dimension);
        }
    }

    /// <summary>Jöhnk's method, which accepts at least half its tries when both shapes are at most 1.</summary>
    private double DrawBeta(RandomSource random)
    {
        while (true)
        {
            double first = PortableMath.Pow(random.Uniform(), 1 / Alpha);
            double sum = first + PortableMath.Pow(random.Uniform(), 1 / Beta);
            if (sum is > 0 and <= 1)
            {
                return first / sum;
            }
        }
    }
}
