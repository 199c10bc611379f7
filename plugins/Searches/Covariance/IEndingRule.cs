namespace PsoPlug.Searches;

/// <summary>Judges when a search of CMA-ES has nothing more to find.</summary>
internal interface IEndingRule
{
    /// <summary>Takes a generation's best and median fitness, and the best that is known from anywhere.</summary>
    bool Ends(Fitness best, Fitness median, Fitness record);
}
