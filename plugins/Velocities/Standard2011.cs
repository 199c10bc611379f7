using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The rule of Standard PSO 2011, which does not depend on the axes.</summary>
[Component(
    "spso-2011",
    "v = w·v + y − x, with y random in the ball about G = x + c·(p + g − 2x) / 3 that reaches x; G = x + c·(p − x) / 2 if g is p.",
    Citation = "Clerc, Standard PSO 2011 (reference code)",
    Inferred = "The distance from G is uniform, as in the reference code. The ball is round in the problem's own units, "
        + "whatever the box's shape."
)]
public sealed class Standard2011 : IVelocityRule
{
    private double[] _toCentre = [];
    private double[] _direction = [];

    [Parameter("The inertia weight, 1 / (2 ln 2) in the standard.")]
    public double W { get; set; } = Standard2007.StandardW;

    [Parameter("The pull of each best, 1/2 + ln 2 in the standard.")]
    public double C { get; set; } = Standard2007.StandardC;

    [Parameter("Whether y is uniform in the ball's volume, not in its distance from G.")]
    public bool UniformVolume { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _toCentre = new double[swarm.Dimension];
        _direction = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle)
    {
        ReadOnlySpan<double> x = particle.Position;
        ReadOnlySpan<double> p = particle.Best;
        ReadOnlySpan<double> g = particle.NeighbourhoodBest;
        Span<double> v = particle.Velocity;
        Span<double> toCentre = _toCentre;
        Span<double> direction = _direction;
        bool isOwnGuide = particle.Guide == particle.Index;
        double own = isOwnGuide ? C / 2 : C / 3;
        double social = isOwnGuide ? 0 : C / 3;
        toCentre.Set((own * (p - x)) + (social * (g - x)));
        particle.Random.FillGaussian(direction);

        double squaredRadius = 0;
        double squaredLength = 0;
        for (int d = 0; d < toCentre.Length; d++)
        {
            squaredRadius += toCentre[d] * toCentre[d];
            squaredLength += direction[d] * direction[d];
        }

        double share = particle.Random.Uniform();
        double scale = Math.Sqrt(squaredRadius / squaredLength) * (UniformVolume ? PortableMath.Pow(share, 1.0 / v.Length) : share);
        v.Set((W * v) + toCentre + (scale * direction));
    }
}
