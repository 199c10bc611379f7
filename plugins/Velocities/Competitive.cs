using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>The rule of the competitive swarm optimiser, which uses no personal or global best.</summary>
[Component(
    "cso",
    "Particles meet in random pairs. The winner w sits out, and the loser takes v = r1·v + r2·(w − x) + φ·r3·(m − x), with m the "
        + "mean position. An iteration costs half an evaluation a particle.",
    Citation = "Cheng and Jin 2015, A competitive swarm optimizer for large scale optimization",
    Inferred = "Built from Cheng's code. In a swarm of odd size, the particle without a partner sits out. The topology is not used."
)]
public sealed class Competitive : IVelocityRule
{
    private int[] _order = [];
    private int[] _winnerOver = [];
    private double[] _mean = [];

    [Parameter("The pull of the mean position: 0 up to 100 dimensions, and from 0.05 to 0.2 above that.")]
    public double Phi { get; set; }

    /// <inheritdoc/>
    public bool UsesTopology => false;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        if (swarm.Size < 2)
        {
            throw new SettingException("cso needs at least 2 particles to form a pair, but has 1. Use more particles.");
        }

        _order = [.. Enumerable.Range(0, swarm.Size)];
        _winnerOver = new int[swarm.Size];
        _mean = new double[swarm.Dimension];
    }

    /// <inheritdoc/>
    public void BeginIteration(Swarm swarm, RandomSource random)
    {
        Centre.OfPositions(swarm, _mean);
        random.Shuffle<int>(_order);
        for (int k = 0; k + 1 < _order.Length; k += 2)
        {
            bool firstWins = swarm.Fitness(_order[k]).IsBetterThan(swarm.Fitness(_order[k + 1]));
            int winner = firstWins ? _order[k] : _order[k + 1];
            int loser = firstWins ? _order[k + 1] : _order[k];
            _winnerOver[loser] = winner;
            swarm.SitOut(winner);
        }

        if (int.IsOddInteger(_order.Length))
        {
            swarm.SitOut(_order[^1]);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Particle particle) =>
        Imitation.Apply(particle, particle.Swarm.Position(_winnerOver[particle.Index]), _mean, Phi);
}
