namespace PsoPlug.Engine.Running;

/// <summary>
/// A stream for each role, so that changing one component leaves the others' numbers alone. The labels decide every
/// result, and never change.
/// </summary>
internal sealed class RandomStreams
{
    private readonly RandomSource _seed;

    public RandomStreams(long seed)
    {
        _seed = new RandomSource(seed);
        Initialiser = _seed.Fork(1);
        Velocity = _seed.Fork(2);
        Topology = _seed.Fork(3);
        Boundary = _seed.Fork(4);
        VelocityLimit = _seed.Fork(5);
        Noise = _seed.Fork(6);
    }

    public RandomSource Initialiser { get; }

    public RandomSource Velocity { get; }

    public RandomSource Topology { get; }

    public RandomSource Boundary { get; }

    public RandomSource VelocityLimit { get; }

    public RandomSource Noise { get; }

    public RandomSource Comparison() => _seed.Fork(7);

    public RandomSource Transfer() => _seed.Fork(8);

    public RandomSource Archive() => _seed.Fork(9);

    public RandomSource Mutation(int index) => _seed.Fork(100 + index);

    /// <summary>A search draws what an operator in that place of the list of mutations would.</summary>
    public RandomSource Search(int index) => Mutation(index).Fork(1);

    public RandomSource InnerComponent(int index) => _seed.Fork(1000 + index);
}
