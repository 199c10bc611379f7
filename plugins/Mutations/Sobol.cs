using PsoPlug.Sampling;

namespace PsoPlug.Mutations;

/// <summary>Where <see cref="Sobol"/> takes its numbers from.</summary>
public enum SobolNumbers
{
    /// <summary>One point in twice the dimensions for each vector.</summary>
    PointPerVector,

    /// <summary>One point in two dimensions for each coordinate.</summary>
    PointPerCoordinate,

    /// <summary>The operator's ordinary random stream.</summary>
    PseudoRandom,
}

/// <summary>The systematic mutation of SM-PSO.</summary>
[Component(
    "sobol",
    "Each coordinate becomes R1 + R2 / ln R1, with R1 and R2 from Sobol's sequence. It ignores x and the box, and samples "
        + "near the origin.",
    Citation = "Pant, Thangaraj, Singh and Abraham 2008, Particle swarm optimization using Sobol mutation",
    Inferred = "A mutated vector takes one point of a sequence in twice its dimensions, and each run starts at a random place in the "
        + "sequence."
)]
public sealed class Sobol : IVectorMutation
{
    private SobolSequence? _sequence;
    private double[] _numbers = [];
    private bool _placed;

    [Parameter("R1 and R2 come from one Sobol point for a vector, from a two-dimensional one for each coordinate, or at random.")]
    public SobolNumbers Numbers { get; set; }

    private int PointWidth => Numbers == SobolNumbers.PointPerVector ? _numbers.Length : 2;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        if (Numbers == SobolNumbers.PointPerVector && swarm.Dimension > SobolSequence.MaxDimension / 2)
        {
            throw new SettingException(
                FormattableString.Invariant(
                    $"sobol serves up to {SobolSequence.MaxDimension / 2} dimensions, not {swarm.Dimension}. Set numbers to pseudo-random."
                )
            );
        }

        _numbers = new double[2 * swarm.Dimension];
        if (Numbers != SobolNumbers.PseudoRandom)
        {
            _sequence ??= new SobolSequence(PointWidth);
        }
    }

    /// <inheritdoc/>
    public void Mutate(Span<double> x, PointContext context)
    {
        ReadOnlySpan<double> r = _sequence is null ? context.Random.Uniforms(_numbers.Length) : Draw(_sequence, context.Random);
        for (int d = 0; d < x.Length; d++)
        {
            x[d] = r[2 * d] + (r[(2 * d) + 1] / PortableMath.Log(r[2 * d]));
        }
    }

    private double[] Draw(SobolSequence sequence, RandomSource random)
    {
        if (!_placed)
        {
            // Past point 0, the only one with R1 = 0.
            sequence.Seek(1 + random.Below(1 << 30));
            _placed = true;
        }

        for (int first = 0; first < _numbers.Length; first += PointWidth)
        {
            sequence.Next(_numbers.AsSpan(first, PointWidth));
        }

        return _numbers;
    }
}
