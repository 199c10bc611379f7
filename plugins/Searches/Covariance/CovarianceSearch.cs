using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>One run of CMA-ES from a point of the box, until it has nothing more to find.</summary>
internal sealed class CovarianceSearch(IBoxedNormal normal, int samples, IEndingRule ending)
{
    private readonly Ranking _ranking = new(samples);
    private int _proposed;
    private int _observed;

    /// <summary>The number of trials in a generation.</summary>
    public int Samples => samples;

    public bool HasEnded { get; private set; }

    /// <summary>Draws the generation's next trial.</summary>
    public void Propose(Span<double> point, RandomSource random)
    {
        normal.Draw(_proposed, point, random);
        _proposed++;
    }

    /// <summary>Takes the fitness of each trial in the order proposed, and the best that is known from anywhere.</summary>
    public void Observe(Fitness fitness, Fitness record)
    {
        _ranking.Fitnesses[_observed] = fitness;
        _observed++;
        if (_observed < samples)
        {
            return;
        }

        _proposed = 0;
        _observed = 0;
        ReadOnlySpan<int> order = _ranking.Sort(samples);
        HasEnded = !normal.Learn(order) || ending.Ends(_ranking.Fitnesses[order[0]], _ranking.Fitnesses[order[samples / 2]], record);
    }
}
