namespace PsoPlug.Space;

/// <summary>The comparison of stochastic ranking.</summary>
[Component(
    "stochastic",
    "Feasible points compare by value. Others do so with a chance, and otherwise by violation.",
    Citation = "Runarsson and Yao 2000, Stochastic ranking for constrained evolutionary optimization",
    Inferred = "The source ranks a whole population by sweeps of such comparisons, and squares each constraint's excess. Here each "
        + "comparison stands alone, and the excesses are added as they are."
)]
public sealed class StochasticComparison : IComparison
{
    [Parameter("The chance of comparing by value.", Min = 0, Max = 1)]
    public double Chance { get; set; } = 0.45;

    /// <inheritdoc/>
    public bool IsBetter(Fitness a, Fitness b, RandomSource random) =>
        random.Uniform() < Chance ? a.Value < b.Value : a.Violation < b.Violation;
}
