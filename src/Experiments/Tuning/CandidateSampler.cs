namespace PsoPlug.Experiments.Tuning;

/// <summary>Draws new candidates: at first from the whole space, and then ever closer to the elites. None is drawn twice.</summary>
internal sealed class CandidateSampler(OpenValues space, RandomSource random)
{
    private const int MostTries = 50;

    private readonly HashSet<string> _drawn = [];

    /// <summary>The deviation of a number from its parent's, as a share of its range.</summary>
    private double _deviation = 0.5;

    /// <summary>The chance that a choice is drawn afresh, and not taken from the parent.</summary>
    private double _freedom = 1;

    public List<Candidate> All { get; } = [];

    private int Dimension => space.Values.Count;

    /// <summary>A Latin hypercube, so that every choice and every part of each range gets its share.</summary>
    public List<Candidate> First(int count)
    {
        int[][] strata = [.. space.Values.Select(_ => Shuffling.Order(count, random))];
        List<Candidate> drawn = [];
        for (int i = 0; i < count; i++)
        {
            double[] stratified = [.. strata.Select(order => (order[i] + random.Uniform()) / count)];
            AddNew(drawn, attempt => attempt == 0 ? stratified : random.Uniforms(Dimension).ToArray());
        }

        return drawn;
    }

    /// <param name="elites">Best first.</param>
    /// <param name="count">How many to draw. A small space may have fewer left.</param>
    /// <param name="progress">The share of the planned races that are over.</param>
    public List<Candidate> Near(List<Candidate> elites, int count, double progress)
    {
        // The volume searched shrinks by the number of candidates. The limit on choices leaves most candidates one to try.
        _deviation *= PortableMath.Pow(1.0 / count, 1.0 / Dimension);
        _freedom = Math.Max(_freedom * (1 - progress), 1 - PortableMath.Pow(0.2, 1.0 / Dimension));
        List<Candidate> drawn = [];
        for (int i = 0; i < count; i++)
        {
            // After a repeat the search widens.
            AddNew(drawn, attempt => Vary(ChooseParent(elites).Point, widening: 1 + (attempt * attempt / 4.0)));
        }

        return drawn;
    }

    private void AddNew(List<Candidate> drawn, Func<int, double[]> draw)
    {
        for (int attempt = 0; attempt < MostTries; attempt++)
        {
            double[] point = draw(attempt);
            if (_drawn.Add(space.Describe(point)))
            {
                All.Add(new Candidate(All.Count + 1, point));
                drawn.Add(All[^1]);
                return;
            }
        }
    }

    /// <summary>Of n elites the best has weight n, and the last 1.</summary>
    private Candidate ChooseParent(List<Candidate> elites)
    {
        int ticket = random.Below(elites.Count * (elites.Count + 1) / 2);
        int place = 0;
        while (ticket >= elites.Count - place)
        {
            ticket -= elites.Count - place;
            place++;
        }

        return elites[place];
    }

    private double[] Vary(double[] parent, double widening)
    {
        double[] point = new double[Dimension];
        for (int i = 0; i < Dimension; i++)
        {
            if (!space.IsActive(parent, i))
            {
                point[i] = random.Uniform();
            }
            else if (space.Values[i] is OpenChoice)
            {
                point[i] = random.Uniform() < _freedom * widening ? random.Uniform() : parent[i];
            }
            else
            {
                point[i] = TruncatedNormal(parent[i], Math.Min(1, _deviation * widening));
            }
        }

        return point;
    }

    private double TruncatedNormal(double mean, double deviation)
    {
        double share;
        do
        {
            share = mean + (deviation * random.Gaussian());
        } while (share is < 0 or > 1);

        return share;
    }
}
