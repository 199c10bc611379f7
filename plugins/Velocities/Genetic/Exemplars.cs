namespace PsoPlug.Velocities;

/// <summary>What <see cref="ExemplarBreeding"/> hands to <see cref="GeneticLearning"/>.</summary>
internal sealed class Exemplars
{
    /// <summary>One for each particle, or none if the algorithm has no breeding.</summary>
    public List<Exemplar> OfParticles { get; set; } = [];

    public ExemplarBreeding? Breeder { get; set; }
}

/// <summary>The point that a particle of GL-PSO follows.</summary>
internal sealed class Exemplar(int dimension)
{
    public double[] Point { get; } = new double[dimension];

    public Fitness Fitness { get; private set; }

    /// <summary>Whether it is to be bred before its particle moves.</summary>
    public bool IsDue { get; set; }

    public bool IsBred { get; private set; }

    /// <summary>The offspring in a row that were no better.</summary>
    public int Failures { get; set; }

    public void Become(ReadOnlySpan<double> point, Fitness fitness, int failures)
    {
        point.CopyTo(Point);
        Fitness = fitness;
        Failures = failures;
        IsBred = true;
    }
}
