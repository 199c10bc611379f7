namespace PsoPlug;

/// <summary>
/// For several objectives: says which of the non-dominated points lead the particles, and which go when there are too many.
/// The engine offers the archive every point that is evaluated, and its members are the run's result.
/// </summary>
public interface IArchive : IComponent
{
    /// <summary>The most members. It is read once.</summary>
    int Size { get; }

    /// <summary>The chance that a position replaces a personal best when neither dominates the other.</summary>
    double Replacement => 1;

    /// <summary>Returns the member that is to lead a particle.</summary>
    /// <param name="members">At least one.</param>
    /// <param name="particle">The particle that is about to move or be mutated.</param>
    /// <param name="random">The component's own stream.</param>
    int ChooseLeader(ParetoFront members, int particle, RandomSource random);

    /// <summary>Returns the member that is to go.</summary>
    /// <param name="members">One too many, of which the newcomer is the last.</param>
    /// <param name="random">The component's own stream.</param>
    int ChooseLoser(ParetoFront members, RandomSource random);
}
