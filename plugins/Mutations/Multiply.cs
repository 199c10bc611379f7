namespace PsoPlug.Mutations;

/// <summary>The point that <see cref="Multiply"/> starts from.</summary>
public enum MultiplySource
{
    /// <summary>The vector that is being mutated.</summary>
    Target,

    /// <summary>The particle's personal best.</summary>
    PersonalBest,

    /// <summary>The global best.</summary>
    GlobalBest,

    /// <summary>The position of the particle with the best present value.</summary>
    BestPosition,
}

/// <summary>The distribution of η in <see cref="Multiply"/>.</summary>
public enum MultiplyNoise
{
    /// <summary>Standard normal.</summary>
    Gaussian,

    /// <summary>Standard Cauchy.</summary>
    Cauchy,

    /// <summary>Uniform from −1 to 1.</summary>
    Uniform,

    /// <summary>Uniform from 0 to 1.</summary>
    Positive,
}

/// <summary>Scales a point about the origin, as PSO-TPME, EPSOM and the jumps of bare bones do.</summary>
[Component(
    "multiply",
    "source × (1 + spread·η), with η random. With one η it searches the line through the origin.",
    Citation = "Jiao, Liu and Liu 2008, Elite particle swarm optimization with mutation; Shaqarin and Noack 2023, eq. 6",
    Inferred = "The sources do not say whether each coordinate has its own η, and disagree on its distribution. By default there is "
        + "one normal η."
)]
public sealed class Multiply : IVectorMutation
{
    [Parameter("The point that is multiplied: the target itself, the particle's best, the global best, or the best present position.")]
    public MultiplySource Source { get; set; }

    [Parameter("What η is multiplied by.", Min = 0)]
    public double Spread { get; set; } = 0.5;

    [Parameter("η is standard normal, standard Cauchy, uniform in ±1, or uniform from 0 to 1 (positive).")]
    public MultiplyNoise Noise { get; set; }

    [Parameter("Whether each coordinate has a random number of its own, or all share one.")]
    public bool PerCoordinate { get; set; }

    /// <inheritdoc/>
    public void Mutate(Span<double> x, PointContext context)
    {
        Swarm swarm = context.Swarm;
        ReadOnlySpan<double> source = Source switch
        {
            MultiplySource.PersonalBest => swarm.Best(context.Particle),
            MultiplySource.GlobalBest => swarm.Best(swarm.Leader),
            MultiplySource.BestPosition => swarm.Position(Fittest(swarm)),
            _ => x,
        };
        double factor = 0;
        for (int d = 0; d < x.Length; d++)
        {
            if (d == 0 || PerCoordinate)
            {
                factor = 1 + (Spread * Draw(context.Random));
            }

            x[d] = source[d] * factor;
        }
    }

    private static int Fittest(Swarm swarm)
    {
        int fittest = 0;
        for (int i = 1; i < swarm.Size; i++)
        {
            if (swarm.Fitness(i).IsBetterThan(swarm.Fitness(fittest)))
            {
                fittest = i;
            }
        }

        return fittest;
    }

    private double Draw(RandomSource random) =>
        Noise switch
        {
            MultiplyNoise.Cauchy => random.Cauchy(),
            MultiplyNoise.Uniform => random.Uniform(-1, 1),
            MultiplyNoise.Positive => random.Uniform(),
            _ => random.Gaussian(),
        };
}
