namespace PsoPlug;

/// <summary>
/// A way of searching that takes the place of the swarm's flight, such as differential evolution. Its members are the swarm's
/// particles. Named as a mutation, it iterates once after each iteration of a swarm.
/// </summary>
public interface ISearch : ISwarmMutation
{
    /// <summary>The fewest members with which it works. A smaller population is refused.</summary>
    int FewestMembers => 1;

    /// <summary>Whether it has nothing more to try. It is asked after each iteration, and true ends the run or its stage.</summary>
    bool HasFinished => false;

    /// <summary>Whether it calls <see cref="SwarmControl.Fly"/>, through which the topology, velocity rule and mutations act.</summary>
    bool UsesSwarm => false;

    /// <summary>Whether it leaves points outside the box to the boundary handler. If not, a study cannot choose one.</summary>
    bool UsesBoundary => true;

    /// <summary>Whether it is for several objectives, and not for one. Without an archive, its members' bests are then its result.</summary>
    bool UsesDominance => false;

    /// <summary>The number of members where the study gives no <c>particles</c>.</summary>
    int Members(int dimension) => 40;

    /// <summary>Makes one iteration, such as a generation. The members have been placed and evaluated before the first.</summary>
    void Iterate(SwarmControl control);

    /// <inheritdoc/>
    void ISwarmMutation.Mutate(SwarmControl control) => Iterate(control);
}
