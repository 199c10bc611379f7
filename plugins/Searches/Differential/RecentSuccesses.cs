using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>The population of L-SRTDE that holds the newest successful trials: each overwrites the oldest.</summary>
internal sealed class RecentSuccesses
{
    private readonly double[][] _points;
    private readonly Ranking _ranking;
    private int _count;
    private int _oldest;

    /// <summary>It starts as the personal bests, in this order.</summary>
    public RecentSuccesses(Swarm swarm, ReadOnlySpan<int> order)
    {
        _count = order.Length;
        _points = new double[_count][];
        _ranking = new Ranking(_count);
        for (int i = 0; i < _count; i++)
        {
            _points[i] = swarm.Best(order[i]).ToArray();
            _ranking.Fitnesses[i] = swarm.BestFitness(order[i]);
        }
    }

    public ReadOnlySpan<double> this[int member] => _points[member];

    public Fitness FitnessOf(int member) => _ranking.Fitnesses[member];

    /// <summary>The members, best first.</summary>
    public ReadOnlySpan<int> Rank() => _ranking.Sort(_count);

    public void Add(ReadOnlySpan<double> point, Fitness fitness)
    {
        point.CopyTo(_points[_oldest]);
        _ranking.Fitnesses[_oldest] = fitness;
        _oldest = (_oldest + 1) % _count;
    }

    /// <summary>Drops the worst members, and keeps the order of the rest.</summary>
    public void ShrinkTo(int count)
    {
        Span<Fitness> fitnesses = _ranking.Fitnesses;
        for (; _count > count; _count--)
        {
            int worst = 0;
            for (int i = 1; i < _count; i++)
            {
                if (fitnesses[worst].IsBetterThan(fitnesses[i]))
                {
                    worst = i;
                }
            }

            fitnesses[(worst + 1).._count].CopyTo(fitnesses[worst..]);
            Array.Copy(_points, worst + 1, _points, worst, _count - worst - 1);
        }

        _oldest %= _count;
    }
}
