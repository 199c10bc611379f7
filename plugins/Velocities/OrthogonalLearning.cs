using System.Numerics;

namespace PsoPlug.Velocities;

/// <summary>Orthogonal learning.</summary>
[Component(
    "olpso",
    "v = w·v + c·r·(e − x), where each coordinate of e points to the particle's own best or to that of a partner, its best neighbour. "
        + "An orthogonal experiment chooses between them, for up to 2·D + 1 evaluations.",
    Citation = "Zhan, Zhang, Li and Shi 2011, Orthogonal learning particle swarm optimization",
    Inferred = "A particle that is its own best neighbour takes a random other. The partner stays until the next experiment, whose "
        + "points never become personal bests. Iterations outside the box do not count as failures. An infeasible point counts as the "
        + "worst feasible one of its experiment."
)]
public sealed class OrthogonalLearning : IVelocityRule
{
    private const int NoPartner = -1;

    private int[] _partners = [];
    private int[] _failures = [];
    private bool[][] _fromPartner = [];
    private bool[] _row = [];
    private Fitness[] _fitnesses = [];
    private double[] _point = [];
    private double[] _advantage = [];

    [Parameter("The inertia weight.")]
    public double W { get; set; } = 0.7298;

    [Parameter("The pull of the exemplar.")]
    public double C { get; set; } = 2;

    [Parameter("The experiment is made again after more than this many iterations in a row without a new personal best.", Min = 0)]
    public int RefreshingGap { get; set; } = 5;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _partners = [.. Enumerable.Repeat(NoPartner, swarm.Size)];
        _failures = new int[swarm.Size];
        _fromPartner = [.. _partners.Select(_ => new bool[swarm.Dimension])];
        _row = new bool[swarm.Dimension];
        _fitnesses = new Fitness[BitOperations.RoundUpToPowerOf2((uint)swarm.Dimension + 1)];
        _point = new double[swarm.Dimension];
        _advantage = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    public void Update(in Particle particle)
    {
        int i = particle.Index;
        if (particle.Swarm.LastImproved(i) >= particle.Swarm.Iteration - 1)
        {
            _failures[i] = 0;
        }
        else if (ComprehensiveLearning.IsInBox(particle))
        {
            _failures[i]++;
        }

        if (_partners[i] == NoPartner || _failures[i] > RefreshingGap)
        {
            _failures[i] = 0;
            _partners[i] = ChoosePartner(particle);
            Experiment(particle);
        }

        ReadOnlySpan<double> e = Combine(particle, _fromPartner[i]);
        Span<double> v = particle.Velocity;
        v.Set((W * v) + (C * particle.Random.Uniforms(v.Length) * (e - particle.Position)));
    }

    /// <summary>An entry of the two-level orthogonal array. Its rows are in another order than the paper's, which changes nothing.</summary>
    private static bool Level(int row, int coordinate) => BitOperations.PopCount((uint)(row & (coordinate + 1))) % 2 == 1;

    private static int ChoosePartner(in Particle particle)
    {
        int size = particle.Swarm.Size;
        return particle.Guide != particle.Index || size == 1
            ? particle.Guide
            : (particle.Index + 1 + particle.Random.Below(size - 1)) % size;
    }

    private void Experiment(in Particle particle)
    {
        int bestRow = 0;
        for (int row = 0; row < _fitnesses.Length; row++)
        {
            _fitnesses[row] = particle.Evaluate(Combine(particle, Row(row)));
            bestRow = _fitnesses[row].IsBetterThan(_fitnesses[bestRow]) ? row : bestRow;
        }

        bool[] chosen = _fromPartner[particle.Index];
        Predict(chosen);
        if (!particle.Evaluate(Combine(particle, chosen)).IsBetterThan(_fitnesses[bestRow]))
        {
            Row(bestRow).CopyTo(chosen, 0);
        }
    }

    /// <summary>For each coordinate, the level whose rows have the lower mean.</summary>
    private void Predict(bool[] levels)
    {
        double worst = double.MinValue;
        foreach (Fitness fitness in _fitnesses)
        {
            worst = fitness.IsFeasible ? Math.Max(worst, fitness.Value) : worst;
        }

        Array.Clear(_advantage);
        for (int row = 0; row < _fitnesses.Length; row++)
        {
            double value = _fitnesses[row].IsFeasible ? _fitnesses[row].Value : worst;
            for (int d = 0; d < levels.Length; d++)
            {
                _advantage[d] += Level(row, d) ? -value : value;
            }
        }

        for (int d = 0; d < levels.Length; d++)
        {
            levels[d] = _advantage[d] > 0;
        }
    }

    private bool[] Row(int row)
    {
        for (int d = 0; d < _row.Length; d++)
        {
            _row[d] = Level(row, d);
        }

        return _row;
    }

    private double[] Combine(in Particle particle, bool[] fromPartner)
    {
        ReadOnlySpan<double> partner = particle.Swarm.Best(_partners[particle.Index]);
        for (int d = 0; d < _point.Length; d++)
        {
            _point[d] = fromPartner[d] ? partner[d] : particle.Best[d];
        }

        return _point;
    }
}
