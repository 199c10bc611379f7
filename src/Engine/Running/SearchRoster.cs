namespace PsoPlug.Engine.Running;

/// <summary>The searches of a run: the algorithm's own, and those that are parameters of other components. Each has a stream.</summary>
internal sealed class SearchRoster
{
    private readonly List<Entry> _entries = [];
    private readonly int _innerCount;

    public SearchRoster(SwarmRun run, Algorithm algorithm, RandomStreams streams)
    {
        List<ISearch> searches = [];
        foreach (IComponent inner in algorithm.InnerComponents)
        {
            if (inner is ISearch search)
            {
                searches.Add(search);
            }
        }

        _innerCount = searches.Count;
        if (algorithm.Search is { } own)
        {
            searches.Add(own);
        }

        // Beside a swarm, the streams follow those of all the mutations that it could have.
        int stream = algorithm.UsesSwarm ? Algorithm.MaxMutations : algorithm.SkippedStreams;
        foreach (ISearch search in searches)
        {
            _entries.Add(new Entry(search, new RunControl(run, search, streams.Search(stream)) { IsOfSearch = true }));
            stream++;
        }
    }

    public RandomSource RandomOf(ISearch search) => Find(search).Control.Random;

    public void Iterate(ISearch search)
    {
        Entry entry = Find(search);
        entry.HasStepped = true;
        search.Iterate(entry.Control);
        entry.Control.Finish();
    }

    public int[] Unreached() => _innerCount == 0 ? [] : [.. Enumerable.Range(0, _innerCount).Where(i => !_entries[i].HasStepped)];

    private Entry Find(ISearch search)
    {
        foreach (Entry entry in _entries)
        {
            if (entry.Search == search)
            {
                return entry;
            }
        }

        throw new InvalidOperationException(
            "Only a search that the run knows can iterate. Make it a [Parameter], or add it to Algorithm.InnerComponents."
        );
    }

    private sealed class Entry(ISearch search, RunControl control)
    {
        public ISearch Search => search;

        public RunControl Control => control;

        public bool HasStepped { get; set; }
    }
}
