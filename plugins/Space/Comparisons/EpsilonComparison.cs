namespace PsoPlug.Space;

/// <summary>Tolerates a violation that shrinks to nothing.</summary>
[Component(
    "epsilon",
    "Points compare by value if both violations are at most ε, or are equal, and otherwise by violation. ε = ε₀·(1 − t/T)^power "
        + "until the share T of the budget, and then 0.",
    Citation = "Takahama and Sakai 2006, Constrained optimization by the ε constrained differential evolution with gradient-based "
        + "mutation and feasible elites",
    Inferred = "t is the share of the budget, where the source counts generations. Its authors usually keep ε at 0 without equalities."
)]
public sealed class EpsilonComparison : IComparison
{
    private const double ShareBelowFirstLevel = 0.2;

    private double? _firstLevel;
    private double _level;

    [Parameter("ε₀. By default it is the violation that a fifth of the first swarm keeps to.", Min = 0, Constant = true)]
    public double? Level { get; set; }

    [Parameter("The share T of the budget from which ε is 0.", Min = 0, Max = 1)]
    public double Until { get; set; } = 0.2;

    [Parameter("How fast ε falls.", Min = 0)]
    public double Power { get; set; } = 5;

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        _firstLevel ??= Level ?? FirstLevel(swarm);
        _level = swarm.Progress < Until ? _firstLevel.Value * PortableMath.Pow(1 - (swarm.Progress / Until), Power) : 0;
        swarm.Record("epsilon", _level);
    }

    /// <inheritdoc/>
    public bool IsBetter(Fitness a, Fitness b, RandomSource random)
    {
        bool areAlike = a.Violation == b.Violation || Math.Max(a.Violation, b.Violation) <= _level;
        return areAlike ? a.Value < b.Value : a.Violation < b.Violation;
    }

    private static double FirstLevel(Swarm swarm)
    {
        double[] violations =
        [
            .. Enumerable.Range(0, swarm.Size).Select(i => swarm.BestFitness(i).Violation).Where(double.IsFinite).Order(),
        ];
        int place = Math.Max(1, (int)Math.Round(ShareBelowFirstLevel * swarm.Size));
        return violations.Length == 0 ? 0 : violations[Math.Min(place, violations.Length) - 1];
    }
}
