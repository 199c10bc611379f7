namespace PsoPlug.Space;

/// <summary>A static penalty.</summary>
[Component("penalty", "Points compare by value + factor·violation.", Inferred = "The factor depends on the problem; a million is common.")]
public sealed class PenaltyComparison : IComparison
{
    [Parameter("What a violation of 1 costs.", Min = 0)]
    public double Factor { get; set; } = 1e6;

    /// <inheritdoc/>
    public bool IsBetter(Fitness a, Fitness b, RandomSource random) => a.Value + (Factor * a.Violation) < b.Value + (Factor * b.Violation);
}
