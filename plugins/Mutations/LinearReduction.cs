using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>Shrinks the swarm over the budget.</summary>
[Component(
    "linear-reduction",
    "Removes the particles with the worst personal bests, so that their number falls in a straight line from the first swarm's to "
        + "final-size at the end of the budget. It costs no evaluation.",
    Citation = "Tanabe and Fukunaga 2014, Improving the search performance of SHADE using linear population size reduction",
    Inferred = "The size follows the share of the budget that was spent when the iteration began."
)]
public sealed class LinearReduction : ISwarmMutation
{
    private int _firstSize;

    [Parameter("The number of particles at the end of the budget.", Min = 1)]
    public int FinalSize { get; set; } = 4;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _firstSize = Math.Max(_firstSize, swarm.Size);

    /// <inheritdoc/>
    public void Mutate(SwarmControl control) => Shrinking.Shrink(control, _firstSize, FinalSize, control.Swarm.Progress);
}
