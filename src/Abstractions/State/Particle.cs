using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PsoPlug;

/// <summary>The particle whose velocity is due.</summary>
public ref struct Particle
{
    private readonly ref double _firstRow;
    private readonly nuint _stride;
    private readonly int _dimension;
    private ref double _position;
    private ref double _neighbourhoodBest;

    /// <summary>For a loop, which then calls <see cref="Become"/> for each particle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Particle(Swarm swarm, RandomSource random)
    {
        _firstRow = ref swarm.Rows.Position(0);
        _stride = (uint)swarm.Rows.Stride;
        _dimension = swarm.Dimension;
        Swarm = swarm;
        Random = random;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Particle(Swarm swarm, RandomSource random, int index, int guide, ReadOnlySpan<int> neighbours)
        : this(swarm, random) => Become(index, guide, neighbours);

    /// <summary>The swarm.</summary>
    public Swarm Swarm { get; }

    /// <summary>The velocity rule's own stream.</summary>
    public RandomSource Random { get; }

    /// <summary>Which particle this is.</summary>
    public int Index { get; private set; }

    /// <summary>The neighbour with the best personal best.</summary>
    public int Guide { get; private set; }

    /// <summary>The particles that inform this one.</summary>
    public ReadOnlySpan<int> Neighbours { get; private set; }

    /// <summary>Where the particle is.</summary>
    public readonly ReadOnlySpan<double> Position => WritablePosition;

    /// <summary>The velocity, to update.</summary>
    public readonly Span<double> Velocity => MemoryMarshal.CreateSpan(ref Unsafe.Add(ref _position, _stride), _dimension);

    /// <summary>The personal best.</summary>
    public readonly ReadOnlySpan<double> Best => MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref _position, 2 * _stride), _dimension);

    /// <summary>The personal best of <see cref="Guide"/>.</summary>
    public readonly ReadOnlySpan<double> NeighbourhoodBest => MemoryMarshal.CreateReadOnlySpan(ref _neighbourhoodBest, _dimension);

    internal readonly Span<double> WritablePosition => MemoryMarshal.CreateSpan(ref _position, _dimension);

    /// <summary>
    /// Evaluates a point of the rule's own, such as an exemplar, just as <see cref="SwarmControl.Evaluate"/> does. The point counts
    /// for the run's best value, but does not become a personal best.
    /// </summary>
    public readonly Fitness Evaluate(Span<double> point) =>
        point.Length == _dimension
            ? Swarm.EvaluateForRule!(point, Index)
            : throw new ArgumentException($"The point has {point.Length} coordinates, but the problem has {_dimension}.", nameof(point));

    /// <summary>Both must be particles of the swarm; that is not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Become(int index, int guide, ReadOnlySpan<int> neighbours)
    {
        _position = ref Unsafe.Add(ref _firstRow, 3 * (nuint)(uint)index * _stride);
        _neighbourhoodBest = ref Unsafe.Add(ref _firstRow, ((3 * (nuint)(uint)guide) + 2) * _stride);
        Index = index;
        Guide = guide;
        Neighbours = neighbours;
    }
}
