using PsoPlug.Sampling;

namespace PsoPlug.Space;

/// <summary>Positions from Sobol's sequence.</summary>
[Component(
    "sobol",
    "Successive points of Sobol's sequence, which are most even when the swarm size is a power of two.",
    Citation = "Joe and Kuo 2008, Constructing Sobol sequences with better two-dimensional projections"
)]
public sealed class SobolStart : Initialiser
{
    private const double Cells = 1L << 32;

    private long _used;

    [Parameter(
        "A random digital shift gives each swarm its own points. Without it, every run begins with the lower corner and the centre."
    )]
    public bool Scramble { get; set; } = true;

    /// <inheritdoc/>
    public override void Start(Swarm swarm)
    {
        if (swarm.Dimension > SobolSequence.MaxDimension)
        {
            throw new SettingException(
                FormattableString.Invariant(
                    $"sobol has up to {SobolSequence.MaxDimension} dimensions, but the problem has {swarm.Dimension}. Use latin-hypercube."
                )
            );
        }
    }

    private protected override void PlaceParticles(SwarmControl control)
    {
        // The plain sequence goes on after a restart, or it would repeat the first swarm.
        Swarm swarm = control.Swarm;
        var sequence = new SobolSequence(swarm.Dimension, Scramble ? 0 : _used);
        _used += swarm.Size;
        uint[] shifts = new uint[swarm.Dimension];
        for (int d = 0; d < shifts.Length; d++)
        {
            shifts[d] = Scramble ? (uint)(control.Random.Uniform() * Cells) : 0;
        }

        for (int i = 0; i < swarm.Size; i++)
        {
            Span<double> x = control.Position(i);
            sequence.Next(x);
            for (int d = 0; d < x.Length; d++)
            {
                x[d] = InStartRange(swarm, d, ((uint)(x[d] * Cells) ^ shifts[d]) / Cells);
            }
        }
    }
}
