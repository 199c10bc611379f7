[Component("beside-leader", "Steps from the leader, in the direction that leads from a random peer to this point.")]
class BesideLeader : IVectorMutation
{
    public void Mutate(Span<double> x, PointContext c)
    {
        var leader = c.Swarm.Best(c.Swarm.Leader);
        var peer = c.Swarm.Best(c.Random.Below(c.Swarm.Size));
        for (int d = 0; d < x.Length; d++)
            x[d] = leader[d] + 0.8 * (x[d] - peer[d]);
    }
}
