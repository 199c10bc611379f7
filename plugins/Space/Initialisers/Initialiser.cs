namespace PsoPlug.Space;

/// <summary>What the bundled initialisers share: the first velocity.</summary>
public abstract class Initialiser : IInitialiser
{
    private protected Initialiser() { }

    [Parameter("The first velocity. With u uniform in the start range: zero, (u − x) / 2, u − x, or uniform within ± its half-width.")]
    public FirstVelocity Velocity { get; set; }

    [Parameter("What the first velocity is multiplied by.")]
    public double VelocityFactor { get; set; } = 1;

    /// <inheritdoc/>
    public virtual void Start(Swarm swarm) { }

    /// <inheritdoc/>
    public void Initialise(SwarmControl control)
    {
        // Velocities are drawn last, so that their form has no effect on the first positions.
        PlaceParticles(control);
        if (Velocity == FirstVelocity.Zero)
        {
            return;
        }

        Swarm swarm = control.Swarm;
        for (int i = 0; i < swarm.Size; i++)
        {
            Span<double> x = control.Position(i);
            Span<double> v = control.Velocity(i);
            for (int d = 0; d < v.Length; d++)
            {
                double from = Velocity == FirstVelocity.Uniform ? InStartRange(swarm, d, 0.5) : x[d];
                double step = InStartRange(swarm, d, control.Random.Uniform()) - from;
                v[d] = VelocityFactor * (Velocity == FirstVelocity.HalfDifference ? step / 2 : step);
            }
        }
    }

    private protected static double InStartRange(Swarm swarm, int coordinate, double share) =>
        swarm.StartLower[coordinate] + ((swarm.StartUpper[coordinate] - swarm.StartLower[coordinate]) * share);

    private protected abstract void PlaceParticles(SwarmControl control);
}
