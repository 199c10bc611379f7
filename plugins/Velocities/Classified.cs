namespace PsoPlug.Velocities;

/// <summary>Where the fair class of <see cref="Classified"/> ends.</summary>
public enum ClassLimits
{
    /// <summary>At a share of the mean value on either side of it, as in PSO-TPME.</summary>
    Margin,

    /// <summary>Midway from the mean value to the best and to the worst, as in PSO-M.</summary>
    Midway,
}

/// <summary>The inertia rule, with a term left out for good and for bad particles.</summary>
[Component(
    "classified",
    "The inertia rule, but particles with good present values follow only their own best, and bad ones only their neighbourhood's.",
    Citation = "Shaqarin and Noack 2023, A fast-converging particle swarm optimization through targeted, position-mutated, elitism",
    Inferred = "The papers maximise a positive value: here the margin is a share of |mean|. Every class keeps its inertia. Classes are "
        + "set as an iteration begins, from the finite feasible values; a particle without one is bad."
)]
public sealed class Classified : IVelocityRule
{
    private double _goodBelow;
    private double _badAbove;

    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.7298;

    [Parameter("The pull of the personal best.")]
    public double C1 { get; set; } = 1.49618;

    [Parameter("The pull of the neighbourhood's best.")]
    public double C2 { get; set; } = 1.49618;

    [Parameter("The fair class ends at the mean m ± margin·|m| (margin), or midway to the best and worst values (midway).")]
    public ClassLimits Limits { get; set; }

    [Parameter("The half-width of the fair class, as a share of |m|, if the limits are margin.", Min = 0)]
    public double Margin { get; set; } = 0.02;

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        double sum = 0;
        int counted = 0;
        double best = double.PositiveInfinity;
        double worst = double.NegativeInfinity;
        for (int i = 0; i < swarm.Size; i++)
        {
            Fitness fitness = swarm.Fitness(i);
            if (fitness.IsFeasible && double.IsFinite(fitness.Value))
            {
                sum += fitness.Value;
                counted++;
                best = Math.Min(best, fitness.Value);
                worst = Math.Max(worst, fitness.Value);
            }
        }

        double mean = sum / counted;
        double margin = Margin * Math.Abs(mean);
        _goodBelow = Limits == ClassLimits.Margin ? mean - margin : (mean + best) / 2;
        _badAbove = Limits == ClassLimits.Margin ? mean + margin : (mean + worst) / 2;
    }

    /// <inheritdoc/>
    public void Update(in Particle particle)
    {
        Fitness fitness = particle.Swarm.Fitness(particle.Index);
        bool isFairOrGood = fitness.IsFeasible && fitness.Value <= _badAbove;
        bool isGood = isFairOrGood && fitness.Value < _goodBelow;
        Attraction.Apply(particle, Attraction.Draw(particle), W, isFairOrGood ? C1 : 0, isGood ? 0 : C2);
    }
}
