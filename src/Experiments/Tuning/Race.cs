namespace PsoPlug.Experiments.Tuning;

/// <summary>
/// One elitist race (López-Ibáñez et al. 2016). The candidates run block after block, and drop out when they are shown to be
/// worse than the best. An elite stays until the others have made every run that it has.
/// </summary>
/// <param name="entrants">The elites, then the new candidates.</param>
/// <param name="blocks">In the order in which they are run.</param>
internal sealed class Race(List<Candidate> entrants, IReadOnlyList<int> blocks)
{
    /// <summary>Fewer blocks could show no difference.</summary>
    public const int FirstTest = 5;

    private int _blocksDone;

    /// <summary>The race ends when so few are left.</summary>
    public required int Survivors { get; init; }

    /// <summary>The race ends after so many tests in a row have dropped nobody.</summary>
    public required int Patience { get; init; }

    public required int Budget { get; init; }

    /// <summary>Best first.</summary>
    public List<Candidate> Alive { get; private set; } = entrants;

    public int RunsMade { get; private set; }

    public void Run(RunMaker makeRuns)
    {
        int idleTests = 0;
        while (_blocksDone < blocks.Count)
        {
            int step = _blocksDone == 0 ? Math.Min(FirstTest, blocks.Count) : 1;
            List<(Candidate, int)> runs = MissingRuns(step);
            if (RunsMade + runs.Count > Budget)
            {
                return;
            }

            makeRuns(runs);
            RunsMade += runs.Count;
            _blocksDone += step;
            int before = Alive.Count;
            DropLosers();
            if (!Alive.Exists(IsAhead))
            {
                idleTests = Alive.Count < before ? 0 : idleTests + 1;
                if (Alive.Count <= Survivors || idleTests >= Patience)
                {
                    return;
                }
            }
        }
    }

    private List<(Candidate, int)> MissingRuns(int step) =>
        [
            .. from block in blocks.Skip(_blocksDone).Take(step)
            from candidate in Alive
            where !candidate.Results.ContainsKey(block)
            select (candidate, block),
        ];

    /// <summary>Whether the candidate has results that this race has not yet come to.</summary>
    private bool IsAhead(Candidate candidate) => candidate.Results.Count > _blocksDone;

    private void DropLosers()
    {
        RankSums ranks = Rank();
        double limit = ranks.Sums.Min() + ranks.Allowance();
        Alive = [.. Alive.Where((candidate, i) => ranks.Sums[i] <= limit || IsAhead(candidate))];

        // Those who dropped out have no say in the order of the rest.
        double[] sums = Rank().Sums;
        Alive = [.. Alive.Index().OrderBy(entry => sums[entry.Index]).Select(entry => entry.Item)];
    }

    private RankSums Rank() =>
        new([.. blocks.Take(_blocksDone).Select(block => Alive.Select(candidate => candidate.Results[block]).ToArray())]);
}
