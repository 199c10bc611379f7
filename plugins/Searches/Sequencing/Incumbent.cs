using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>The best point of a run, which outlasts the populations that found it.</summary>
internal sealed class Incumbent
{
    private const double FlatShare = 1e-13;
    private const double HopelessShare = 0.01;

    private double[] _point = [];
    private Fitness _fitness;

    public void Note(Swarm swarm)
    {
        if (_point.Length == 0)
        {
            _point = new double[swarm.Dimension];
        }
        else if (!swarm.BestFitness(swarm.Leader).IsBetterThan(_fitness))
        {
            return;
        }

        _fitness = swarm.BestFitness(swarm.Leader);
        swarm.Best(swarm.Leader).CopyTo(_point);
    }

    public void ReplaceWorst(SwarmControl control) => control.Place(Shrinking.Worst(control.Swarm), _point, _fitness);

    /// <summary>Whether the members' bests agree to the last digits, or differ by far less than they trail the record.</summary>
    public bool HasConverged(Swarm swarm)
    {
        Fitness best = swarm.BestFitness(swarm.Leader);
        Fitness worst = swarm.BestFitness(Shrinking.Worst(swarm));
        double negligible = Math.Max(FlatShare * Math.Abs(best.Value), HopelessShare * (best.Value - _fitness.Value));
        return swarm.Size > 1 && worst.IsFeasible && worst.Value - best.Value <= negligible;
    }
}
