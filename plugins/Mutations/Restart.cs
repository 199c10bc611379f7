namespace PsoPlug.Mutations;

/// <summary>Starts again with a new swarm, which may be larger.</summary>
[Component(
    "restart",
    "Replaces the swarm with a new one. Say when with stagnation, diversity or every; without them it acts in every iteration.",
    Citation = "Auger and Hansen 2005, A restart CMA evolution strategy with increasing population size"
)]
public sealed class Restart : ISwarmMutation
{
    [Parameter("What each restart multiplies the number of particles by.", Min = 1)]
    public double Growth { get; set; } = 1;

    [Parameter("The number of particles at which growth stops.", Min = 1)]
    public int Largest { get; set; } = 1000;

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        int size = control.Swarm.Size;
        double grown = Math.Min(Math.Round(size * Growth, MidpointRounding.AwayFromZero), Largest);
        control.Restart(Math.Max(size, (int)grown));
    }
}
