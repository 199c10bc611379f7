namespace PsoPlug;

/// <summary>Decides between two points of which at least one breaks a constraint. The run's reported best is always chosen by Deb's rules.</summary>
public interface IComparison : IComponent
{
    /// <summary>Whether <paramref name="a"/> is strictly better. Both have a value. In here, <see cref="Fitness.IsBetterThan"/> is Deb's rules.</summary>
    /// <param name="a">One point's fitness.</param>
    /// <param name="b">The other's.</param>
    /// <param name="random">The component's own stream.</param>
    bool IsBetter(Fitness a, Fitness b, RandomSource random);
}
