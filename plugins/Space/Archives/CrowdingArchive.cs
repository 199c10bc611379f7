namespace PsoPlug.Space;

/// <summary>The archive of SMPSO and OMOPSO.</summary>
[Component(
    "crowding",
    "A leader is the less crowded of two random members, and the most crowded member goes when there are too many.",
    Citation = "Reyes Sierra and Coello Coello 2005, Improving PSO-based multi-objective optimization using crowding, mutation and "
        + "ε-dominance",
    Inferred = "As in jMetal, a position replaces a personal best unless that dominates it."
)]
public sealed class CrowdingArchive : IArchive
{
    [Parameter("The most members.", Min = 1, Max = 100_000, Constant = true)]
    public int Size { get; set; } = 100;

    [Parameter("The chance that a position replaces a personal best when neither dominates the other.", Min = 0, Max = 1)]
    public double Replacement { get; set; } = 1;

    /// <inheritdoc/>
    public int ChooseLeader(ParetoFront members, int particle, RandomSource random)
    {
        int first = random.Below(members.Count);
        int second = random.Below(members.Count);
        return members.Crowding[second] > members.Crowding[first] ? second : first;
    }

    /// <inheritdoc/>
    public int ChooseLoser(ParetoFront members, RandomSource random) => members.MostCrowded();
}
