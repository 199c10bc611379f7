using System.Runtime.CompilerServices;

namespace PsoPlug.Topologies;

/// <summary>Particles in a circle.</summary>
[Component(
    "ring",
    "A particle is informed by itself and by those within a radius on a circle (lbest).",
    Citation = "Eberhart and Kennedy 1995, A new optimizer using particle swarm theory"
)]
public sealed class Ring : ITopology
{
    // The indices three times over, so that every neighbourhood is one slice.
    private int[] _circle = [];
    private int _size;

    [Parameter("The neighbours on each side. A radius that reaches round the circle gives the star.", Min = 0)]
    public int Radius { get; set; } = 1;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _size = swarm.Size;
        _circle = [.. Enumerable.Range(0, 3 * _size).Select(i => i % _size)];
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Neighbours(int particle) =>
        Radius >= _size / 2 ? _circle.AsSpan(0, _size) : _circle.AsSpan(_size + particle - Radius, (2 * Radius) + 1);
}
