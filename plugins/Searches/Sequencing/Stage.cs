namespace PsoPlug.Searches;

/// <summary>One search of a <see cref="Sequence"/>, with how long it lasts. It ends at the first of its limits.</summary>
public sealed class Stage
{
    [Parameter("The search of this stage.", Required = true)]
    public ISearch Search { get; set; } = new SwarmSearch();

    [Parameter("The share of the whole budget that the stage may take.", Min = 1e-9, Max = 1, Constant = true)]
    public double? Share { get; set; }

    [Parameter("The stage may take per-dimension × D + per-square-dimension × D² evaluations.", Min = 0, Max = 1e12, Constant = true)]
    public double PerDimension { get; set; }

    [Parameter("Further evaluations, for each dimension squared.", Min = 0, Max = 1e12, Constant = true)]
    public double PerSquareDimension { get; set; }

    [Parameter(
        "Cuts that length to this share of the evaluations that are left when the stage begins, if the budget counts them.",
        Min = 1e-9,
        Max = 1,
        Constant = true
    )]
    public double? ShareOfRest { get; set; }

    [Parameter(
        "Sizes the population, so that the stage has effort × D evaluations for each member. Without it, a swarm has the "
            + "algorithm's particles, and any other search its usual number.",
        Min = 0.01,
        Constant = true
    )]
    public double? Effort { get; set; }

    [Parameter("The size that the population shrinks to, in a straight line over the stage.", Min = 1, Max = 1000, Constant = true)]
    public int? FinalSize { get; set; }

    [Parameter("Whether the best point of the earlier stages joins the new population.")]
    public bool KeepBest { get; set; } = true;

    internal bool HasLength => PerDimension > 0 || PerSquareDimension > 0;

    /// <summary>The evaluations that it may take from now on; infinite if nothing counts them.</summary>
    /// <param name="swarm">The population as the stage finds it.</param>
    /// <param name="stretch">What its length is multiplied by in this round.</param>
    /// <param name="spent">The evaluations before it.</param>
    internal double Length(Swarm swarm, double stretch, long spent)
    {
        double dimension = swarm.Dimension;
        double length = HasLength ? stretch * dimension * (PerDimension + (PerSquareDimension * dimension)) : double.PositiveInfinity;
        if (swarm.EvaluationBudget is not { } budget)
        {
            return length;
        }

        length = Math.Min(length, (ShareOfRest ?? 1) * (budget - spent));
        return Math.Min(length, (Share ?? 1) * budget);
    }

    /// <summary>Why it cannot work, or null.</summary>
    internal string? FindFault(Swarm swarm, bool isLast)
    {
        if (Search is Sequence)
        {
            return "is itself a sequence. List its stages in the outer one";
        }

        if (!isLast && !HasLength && Share is null && ShareOfRest is null)
        {
            return "has no end, so the next might never begin. Give it a share, such as share: 0.5";
        }

        if (ShareOfRest is not null && !HasLength)
        {
            return "has a share-of-rest, but no length for it to cut. Write share, or add per-dimension";
        }

        if (Effort is not null && !HasLength && swarm.EvaluationBudget is null)
        {
            return "has an effort, but no number of evaluations. Add per-dimension, or give the budget in evaluations";
        }

        if (FinalSize is not null && !Search.UsesSwarm && Search.Members(swarm.Dimension) == 1)
        {
            return "has a final-size, but its search keeps no population that could shrink. Leave it out";
        }

        return FinalSize < Search.FewestMembers
            ? $"shrinks to {FinalSize}, but its search needs {Search.FewestMembers} members. Raise its final-size"
            : null;
    }
}
