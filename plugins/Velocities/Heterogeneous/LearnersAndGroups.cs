namespace PsoPlug.Velocities;

/// <summary>The rule of HCLDMS-PSO.</summary>
[Component(
    "hcldms-pso",
    "The first particles learn by v = w·v + c1·r1·(e − x) + c2·r2·(g − x), with the exemplars of hclpso. The rest fly in groups of three "
        + "that are dealt again every five iterations, with an inertia that is higher for a group whose values are worse than the swarm's. "
        + "All the weights change with the iterations.",
    Citation = LearnersAndGroups.Source,
    Inferred = "Built from the authors' code, where it differs from the paper: groups are also dealt again once one has met within 0.001, "
        + "the sigmoid is subtracted from 0.99, and w ends at 0.2. The paper's Gaussian mutation of the global best never runs in that "
        + "code, and is left out. The topology decides only g."
)]
public sealed class LearnersAndGroups : IVelocityRule
{
    internal const string Source =
        "Wang et al. 2020, Heterogeneous comprehensive learning and dynamic multi-swarm particle swarm optimizer with two mutation operators";

    private const int GroupSize = 3;
    private const int Period = 5;
    private const int RefreshingGap = 5;
    private const double Meeting = 0.001;

    private double[][] _exemplars = [];
    private int[] _failures = [];
    private int[] _grouped = [];
    private int[] _guides = [];
    private double[] _weights = [];
    private double[] _values = [];
    private int _learners;
    private bool _isNew;

    [Parameter("The share of the swarm that learns: 16 of 40 in the source.", Min = 0, Max = 1, Constant = true)]
    public double Learners { get; set; } = 0.4;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _learners = (int)Math.Round(Learners * swarm.Size);
        swarm.Shared<LearnerCount>().Value = _learners;
        _exemplars = [.. Enumerable.Range(0, _learners).Select(_ => new double[swarm.Dimension])];
        _failures = new int[_learners];
        _grouped = [.. Enumerable.Range(_learners, swarm.Size - _learners)];
        _guides = new int[swarm.Size];
        _weights = new double[swarm.Size];
        _values = new double[swarm.Size];
        _isNew = true;
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        for (int i = 0; i < swarm.Size; i++)
        {
            // A particle outside the box keeps its last value.
            _values[i] = swarm.Fitness(i).IsFeasible ? swarm.Fitness(i).Value : _values[i];
        }

        bool isDue = swarm.Iteration % Period == 1 || swarm.ProgressInIterations >= 1;
        if (_isNew || isDue || SomeGroupHasMet(swarm))
        {
            random.Shuffle<int>(_grouped);
        }

        RefreshExemplars(swarm, random);
        PlanGroups(swarm);
        _isNew = false;
    }

    /// <inheritdoc/>
    public void Update(in Particle particle)
    {
        int i = particle.Index;
        double t = particle.Swarm.ProgressInIterations;
        bool learns = i < _learners;
        double w = learns ? 0.99 - (0.79 * t) : _weights[i];
        ReadOnlySpan<double> own = learns ? _exemplars[i] : particle.Best;
        ReadOnlySpan<double> social = learns ? particle.NeighbourhoodBest : particle.Swarm.Best(_guides[i]);
        ReadOnlySpan<double> x = particle.Position;
        Span<double> v = particle.Velocity;
        ReadOnlySpan<double> r = particle.Random.Uniforms(2 * v.Length);
        v.Set((w * v) + ((2.5 - (2 * t)) * r[..v.Length] * (own - x)) + ((0.5 + (2 * t)) * r[v.Length..] * (social - x)));
    }

    private static int Fittest(ReadOnlySpan<int> group, Swarm swarm)
    {
        int best = group[0];
        foreach (int member in group)
        {
            best = swarm.BestFitness(member).IsBetterThan(swarm.BestFitness(best)) ? member : best;
        }

        return best;
    }

    private ReadOnlySpan<int> GroupFrom(int first) => _grouped.AsSpan(first, Math.Min(GroupSize, _grouped.Length - first));

    private void RefreshExemplars(Swarm swarm, RandomSource random)
    {
        for (int i = 0; i < _learners; i++)
        {
            bool wasEvaluated = swarm.Fitness(i).Violation < double.PositiveInfinity;
            _failures[i] = swarm.LastImproved(i) >= swarm.Iteration - 1 ? 0 : _failures[i] + (wasEvaluated ? 1 : 0);
            if (_isNew || _failures[i] > RefreshingGap)
            {
                _failures[i] = 0;
                double chance = ComprehensiveLearning.LearningChance(swarm, i, 0.05, 0.5, steepness: 10);
                FixedExemplar.Build(_exemplars[i], swarm, i, _isNew ? swarm.Size : _learners, chance, random);
            }
        }
    }

    private void PlanGroups(Swarm swarm)
    {
        double usual = 0.99 - (0.79 / (1 + PortableMath.Exp(5 - (10 * swarm.ProgressInIterations))));
        double mean = _values.Average();
        for (int first = 0; first < _grouped.Length; first += GroupSize)
        {
            ReadOnlySpan<int> group = GroupFrom(first);
            double sum = 0;
            foreach (int member in group)
            {
                sum += _values[member];
            }

            foreach (int member in group)
            {
                _guides[member] = Fittest(group, swarm);
                _weights[member] = Math.Clamp(usual + (sum / group.Length >= mean ? 0.15 : -0.15), 0.2, 0.99);
            }
        }
    }

    private bool SomeGroupHasMet(Swarm swarm)
    {
        for (int first = 0; first + 1 < _grouped.Length; first += GroupSize)
        {
            ReadOnlySpan<double> best = swarm.Best(Fittest(GroupFrom(first), swarm));
            bool hasMet = true;
            foreach (int member in GroupFrom(first))
            {
                for (int d = 0; hasMet && d < best.Length; d++)
                {
                    hasMet = Math.Abs(swarm.Best(member)[d] - best[d]) < Meeting;
                }
            }

            if (hasMet)
            {
                return true;
            }
        }

        return false;
    }
}
