namespace PsoPlug;

/// <summary>
/// A run's own order of fitnesses, where it is not Deb's. It belongs to the run's thread, so that a fitness stays two numbers and
/// comparing feasible values costs nothing more.
/// </summary>
internal abstract class FitnessOrder
{
    [ThreadStatic]
    public static FitnessOrder? Current;

    public abstract bool IsBetter(Fitness a, Fitness b);
}
