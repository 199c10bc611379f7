namespace PsoPlug.Experiments.Tuning;

/// <summary>
/// Iterated racing (López-Ibáñez et al. 2016, Operations Research Perspectives 3, 43–58): race some candidates, draw new ones
/// near the survivors, and race again, until the runs are spent.
/// </summary>
internal sealed class IteratedRace
{
    /// <summary>The runs for a race of five candidates.</summary>
    public const int SmallestBudget = 30;

    private const int MostCandidates = 1000;
    private const int MostNewBlocks = 200;
    private const int Patience = 2;

    private readonly IRaceTrack _track;
    private readonly RandomSource _random;
    private readonly CandidateSampler _sampler;
    private readonly int _budget;
    private readonly int _survivors;
    private readonly int _plannedRaces;
    private List<Candidate> _elites = [];

    public IteratedRace(OpenValues space, int budget, RandomSource random, IRaceTrack track)
    {
        _track = track;
        _random = random;
        _sampler = new CandidateSampler(space, random);
        _budget = budget;
        _survivors = 2 + int.Log2(space.Values.Count);

        // A small budget goes to few races, as each needs more candidates than survive it.
        int smallestRace = 2 * _survivors * (Race.FirstTest + 1);
        _plannedRaces = Math.Clamp(budget / smallestRace, 1, _survivors);
    }

    public IReadOnlyList<Candidate> Candidates => _sampler.All;

    public Candidate Leader => _elites[0];

    public int RunsMade { get; private set; }

    private int BlocksUsed => _elites.Count == 0 ? 0 : _elites[0].Results.Count;

    /// <param name="onRaceEnd">Gets the number of the race that ended, and of its entrants.</param>
    public void Run(Action<int, int> onRaceEnd)
    {
        int race = 1;
        while (true)
        {
            int budget = (_budget - RunsMade) / Math.Max(1, _plannedRaces - race + 1);
            List<Candidate> entrants = [.. _elites, .. Newcomers(race, budget)];
            if (entrants.Count == _elites.Count)
            {
                break;
            }

            Hold(entrants, budget, _survivors, Patience);
            onRaceEnd(race, entrants.Count);
            race++;
        }

        // What is left is too little for new candidates, but helps to choose among the elites.
        int finalists = _elites.Count;
        if (finalists > 1 && _budget - RunsMade >= finalists)
        {
            Hold(_elites, _budget - RunsMade, survivors: 1, patience: int.MaxValue);
            onRaceEnd(race, finalists);
        }
    }

    /// <summary>As many as could all make the elites' runs and one more, or in early races a few more than the first test needs.</summary>
    private List<Candidate> Newcomers(int race, int budget)
    {
        int blocksEach = Math.Max(Race.FirstTest + Math.Min(race, 5), BlocksUsed + 1);
        long runsSaved = (long)_elites.Count * BlocksUsed;
        int count = (int)Math.Min((budget + runsSaved) / blocksEach, MostCandidates) - _elites.Count;
        if (count < 1)
        {
            return [];
        }

        return race == 1 ? _sampler.First(count) : _sampler.Near(_elites, count, Math.Min(1, (race - 1.0) / _plannedRaces));
    }

    /// <summary>
    /// A new block comes first, so that no race is decided by old blocks alone. Then come the old ones, shuffled, and new ones.
    /// </summary>
    private void Hold(List<Candidate> entrants, int budget, int survivors, int patience)
    {
        int used = BlocksUsed;
        int mostNew = Math.Min(budget, MostNewBlocks);
        int[] blocks = [used, .. Shuffling.Order(used, _random), .. Enumerable.Range(used + 1, mostNew)];
        var race = new Race(entrants, blocks)
        {
            Budget = budget,
            Survivors = survivors,
            Patience = patience,
        };
        _track.Hold(entrants, blocks.Length, race.Run);
        RunsMade += race.RunsMade;
        _elites = [.. race.Alive.Take(_survivors)];
    }
}
