namespace PsoPlug.Experiments.Tuning;

/// <summary>Makes the runs and adds them to the candidates' results.</summary>
internal delegate void RunMaker(IReadOnlyList<(Candidate Candidate, int Block)> runs);

/// <summary>Where a race's runs are made.</summary>
internal interface IRaceTrack
{
    /// <summary>Prepares for runs of these candidates, on blocks below the limit, and calls the race.</summary>
    void Hold(IReadOnlyList<Candidate> candidates, int blockLimit, Action<RunMaker> race);
}
