namespace PsoPlug;

/// <summary>
/// What the three forms of mutation share: <see cref="ICoordinateMutation"/>, <see cref="IVectorMutation"/> and
/// <see cref="ISwarmMutation"/>. Implement one of those.
/// </summary>
public interface IMutation : IComponent
{
    /// <summary>Tells a coordinate or vector operator, so that it can adapt, how a point that it changed has done.</summary>
    /// <param name="particle">The particle whose point was changed.</param>
    /// <param name="helped">Whether a trial beat the point it came from, or a mutated move gave a new personal best.</param>
    void Observe(int particle, bool helped) { }
}

/// <summary>An operator that gives one coordinate a new value. The study chooses what is mutated, when, and what is kept.</summary>
public interface ICoordinateMutation : IMutation
{
    /// <summary>Whether it changes one coordinate of each particle on average where a study says nothing, and not one of the whole swarm.</summary>
    bool ActsOnEveryParticle => false;

    /// <summary>Returns the new value for <paramref name="x"/>.</summary>
    double Mutate(double x, Coordinate coordinate);
}

/// <summary>An operator that changes a whole vector. The study chooses what is mutated, when, and what is kept.</summary>
public interface IVectorMutation : IMutation
{
    /// <summary>Changes <paramref name="x"/>, a copy of the target. The engine takes the coordinates that the study's rate picks.</summary>
    void Mutate(Span<double> x, PointContext context);
}

/// <summary>The general hook, for schemes such as elitism, selection and restarts. It acts at the end of an iteration.</summary>
public interface ISwarmMutation : IMutation
{
    /// <summary>Whether it calls <see cref="SwarmControl.EvaluateAll"/>, so that a run can use several workers.</summary>
    bool UsesBatches => false;

    /// <summary>Changes the swarm.</summary>
    void Mutate(SwarmControl control);
}
