namespace PsoPlug.Sampling;

/// <summary>The least and greatest of some numbers.</summary>
internal readonly record struct Interval(double Lower, double Upper)
{
    private static Interval Empty => new(double.PositiveInfinity, double.NegativeInfinity);

    /// <summary>The span of the particles' positions in one coordinate.</summary>
    public static Interval Of(Swarm swarm, int coordinate)
    {
        Interval interval = Empty;
        for (int i = 0; i < swarm.Size; i++)
        {
            interval = interval.Including(swarm.Position(i)[coordinate]);
        }

        return interval;
    }

    public static Interval Of(ReadOnlySpan<double> numbers)
    {
        Interval interval = Empty;
        foreach (double number in numbers)
        {
            interval = interval.Including(number);
        }

        return interval;
    }

    public Interval Including(double number) => new(Math.Min(Lower, number), Math.Max(Upper, number));
}
