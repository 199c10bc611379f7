namespace PsoPlug;

/// <summary>Write access to the swarm and to counted evaluations, for searches, initialisers and swarm mutations.</summary>
public abstract class SwarmControl
{
    internal SwarmControl(Swarm swarm, RandomSource random)
    {
        Swarm = swarm;
        Random = random;
    }

    /// <summary>The swarm.</summary>
    public Swarm Swarm { get; }

    /// <summary>The component's own stream.</summary>
    public RandomSource Random { get; }

    /// <summary>False once the budget is spent or a stopping rule has fired.</summary>
    public abstract bool CanEvaluate { get; }

    /// <summary>A particle's position, to change. Its fitness stays as it was until its next move or <see cref="Place"/>.</summary>
    public Span<double> Position(int particle) => Swarm.WritablePosition(particle);

    /// <summary>A particle's velocity, to change.</summary>
    public Span<double> Velocity(int particle) => Swarm.WritableVelocity(particle);

    /// <summary>
    /// Repairs <paramref name="point"/> in place with the boundary handler and evaluates it, out of the budget.
    /// With nothing left to spend, or outside a box that is not evaluated, it returns the worst fitness and calls nothing.
    /// </summary>
    public abstract Fitness Evaluate(Span<double> point);

    /// <summary>
    /// Does what <see cref="Evaluate"/> does for several points, which the run's workers share. Returns how many of the first
    /// points the budget reached; the rest get the worst fitness. A target that is met part-way does not cut the batch short.
    /// </summary>
    /// <param name="points">The points, each repaired in place.</param>
    /// <param name="fitnesses">Receives the fitness of each.</param>
    public abstract int EvaluateAll(ReadOnlySpan<double[]> points, Span<Fitness> fitnesses);

    /// <summary>Moves a particle to an evaluated point, which becomes its personal best if it is better.</summary>
    public abstract void Place(int particle, ReadOnlySpan<double> point, Fitness fitness);

    /// <summary>Makes an evaluated point a particle's personal best, even if it is worse.</summary>
    public abstract void SetBest(int particle, ReadOnlySpan<double> point, Fitness fitness);

    /// <summary>Takes a particle out of the swarm; those after it move down one place. The last particle cannot go.</summary>
    public abstract void Remove(int particle);

    /// <summary>Forgets the swarm and has the initialiser place a new one. The run still reports the best point ever evaluated.</summary>
    public abstract void Restart(int size);

    /// <summary>For a search: makes one iteration of the swarm, with the algorithm's topology, velocity rule and mutations.</summary>
    public abstract void Fly();

    /// <summary>Has another search make one iteration, with a stream of its own. It must be a parameter of this component.</summary>
    public abstract void Iterate(ISearch search);
}
