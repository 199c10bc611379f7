namespace PsoPlug.Mutations;

/// <summary>The mutation of FPSO: a second offspring for each particle.</summary>
[Component(
    "cauchy-leap",
    "From where each particle began the iteration, tries v′ = v·exp(δ) and x′ = x + v′·δⱼ, with δ and δⱼ Cauchy, and keeps "
        + "them if x′ beats its move.",
    Citation = "Li, Liu, Zhou, Kang and Wang 2007, A fast particle swarm optimization algorithm with Cauchy mutation and natural "
        + "selection strategy",
    Inferred = "The equations were not checked against the paper. One δ serves a particle, and v′ is kept within ± the range, as "
        + "exp(δ) has no mean."
)]
public sealed class CauchyLeap : ISwarmMutation
{
    private Parents _parents = new(0, 0);
    private double[] _position = [];
    private double[] _velocity = [];

    [Parameter("Whether each coordinate of the velocity has a δ of its own.")]
    public bool PerCoordinate { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _parents = new Parents(swarm.Size, swarm.Dimension);
        _position = new double[swarm.Dimension];
        _velocity = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random) => _parents.Remember(swarm);

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        for (int i = 0; _parents.AreKnown && i < swarm.Size && control.CanEvaluate; i++)
        {
            Leap(i, swarm, control.Random);
            Fitness fitness = control.Evaluate(_position);
            if (fitness.IsBetterThan(swarm.Fitness(i)))
            {
                _velocity.CopyTo(control.Velocity(i));
                control.Place(i, _position, fitness);
            }
        }
    }

    private void Leap(int particle, Swarm swarm, RandomSource random)
    {
        ReadOnlySpan<double> x = _parents.Position(particle);
        ReadOnlySpan<double> v = _parents.Velocity(particle);
        double factor = 0;
        for (int d = 0; d < x.Length; d++)
        {
            if (d == 0 || PerCoordinate)
            {
                // A finite factor, so that a velocity of zero stays zero.
                factor = Math.Min(PortableMath.Exp(random.Cauchy()), double.MaxValue);
            }

            double range = swarm.Upper[d] - swarm.Lower[d];
            _velocity[d] = Math.Clamp(v[d] * factor, -range, range);
            _position[d] = x[d] + (_velocity[d] * random.Cauchy());
        }
    }
}
