namespace PsoPlug;

/// <summary>Decides a particle's next step.</summary>
public interface IVelocityRule : IComponent
{
    /// <summary>Whether it reads the particle's neighbours or their best. If not, a study that chooses a topology is warned.</summary>
    bool UsesTopology => true;

    /// <summary>
    /// Writes <see cref="Particle.Velocity"/>, which the engine then adds to the position. A rule that picks the next
    /// position directly, such as bare bones, writes the difference between that and the present one.
    /// </summary>
    void Update(in Particle particle);
}
