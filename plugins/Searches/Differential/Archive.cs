namespace PsoPlug.Searches;

/// <summary>Parents that trials have beaten. When it is full, a newcomer takes a random place (Zhang and Sanderson 2009).</summary>
internal sealed class Archive(int room, int dimension)
{
    private readonly double[] _points = new double[checked(room * dimension)];
    private int _capacity;

    public int Count { get; private set; }

    public Span<double> this[int place] => _points.AsSpan(place * dimension, dimension);

    /// <summary>Sets the capacity, and drops random members until the rest fit.</summary>
    public void Limit(int capacity, RandomSource random)
    {
        _capacity = Math.Min(capacity, room);
        while (Count > _capacity)
        {
            this[Count - 1].CopyTo(this[random.Below(Count)]);
            Count--;
        }
    }

    public void Add(ReadOnlySpan<double> point, RandomSource random)
    {
        if (Count < _capacity)
        {
            point.CopyTo(this[Count]);
            Count++;
        }
        else if (Count > 0)
        {
            point.CopyTo(this[random.Below(Count)]);
        }
    }
}
