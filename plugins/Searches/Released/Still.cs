namespace PsoPlug.Mutations;

/// <summary>No flight at all: how 0.2 spelt an algorithm that is not a swarm.</summary>
[Component("still", "Every particle sits out every iteration, neither moved nor evaluated, so the mutations get the whole budget.")]
public sealed class Still : IVelocityRule
{
    /// <inheritdoc/>
    public bool UsesTopology => false;

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        for (int i = 0; i < swarm.Size; i++)
        {
            swarm.SitOut(i);
        }
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Update(in Particle particle) => particle.Velocity.Clear();
}
