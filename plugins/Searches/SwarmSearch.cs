namespace PsoPlug.Searches;

/// <summary>The swarm's flight as a search, so that it can be a stage of a sequence.</summary>
[Component(
    "swarm",
    "The particle swarm, made of the algorithm's topology, velocity rule and mutations. This is the default search.",
    Citation = "Kennedy and Eberhart 1995, Particle swarm optimization"
)]
public sealed class SwarmSearch : ISearch
{
    /// <inheritdoc/>
    public bool UsesSwarm => true;

    /// <inheritdoc/>
    public void Iterate(SwarmControl control) => control.Fly();
}
