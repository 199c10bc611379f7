using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>Points that are evaluated together, and their fitnesses. Once it has grown, reusing it allocates nothing.</summary>
internal sealed class PointBatch(Swarm swarm)
{
    private int[] _labels = [];
    private double[]?[] _trials = [];

    public int Count { get; private set; }

    public Fitness[] Fitnesses { get; private set; } = [];

    /// <summary>The particle, or the number that a trial was added with.</summary>
    public int Label(int index) => _labels[index];

    public ReadOnlySpan<double> Point(int index) => _trials[index] is { } trial ? trial : swarm.Position(_labels[index]);

    /// <summary>Empties the batch, and makes room for <paramref name="capacity"/> points.</summary>
    public void Reset(int capacity)
    {
        Count = 0;
        if (_labels.Length < capacity)
        {
            _labels = new int[capacity];
            _trials = new double[capacity][];
            Fitnesses = new Fitness[capacity];
        }
    }

    public void AddPosition(int particle)
    {
        _labels[Count] = particle;
        _trials[Count] = null;
        Count++;
    }

    public void AddTrial(double[] point, int label)
    {
        _labels[Count] = label;
        _trials[Count] = point;
        Count++;
    }

    /// <summary>Previews the points from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public void ShowTo(Objective objective, int first, int end, long firstEvaluation)
    {
        for (int i = first; i < end; i++)
        {
            objective.Preview(Point(i), firstEvaluation + i);
        }

        objective.EndPreview();
    }
}
