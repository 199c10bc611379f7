using System.Runtime.CompilerServices;

namespace PsoPlug.Velocities;

/// <summary>APSO's states, numbered as in the paper and in the order of their cycle.</summary>
internal enum SearchPhase
{
    Exploring = 1,
    Exploiting,
    Converging,
    JumpingOut,
}

/// <summary>APSO's estimate of what the swarm is doing, made once between iterations for both its rule and its mutation.</summary>
internal sealed class EvolutionaryState
{
    private double[] _distances = [];
    private long _estimatedAfter;

    /// <summary>From 0, if the leader is the most central particle, to 1, if it is the most remote.</summary>
    public double Factor { get; private set; }

    public SearchPhase Phase { get; private set; }

    /// <summary>Of the states whose fuzzy sets hold the factor, the nearest in the cycle to the previous one, and forwards first.</summary>
    public static SearchPhase Classify(double factor, SearchPhase previous)
    {
        foreach (int steps in (ReadOnlySpan<int>)[0, 1, 3])
        {
            if (Holds(Advance(previous, steps), factor))
            {
                return Advance(previous, steps);
            }
        }

        return Advance(previous, 2);
    }

    public void Start(Swarm swarm)
    {
        if (swarm.ObjectiveCount > 1)
        {
            throw new SettingException(
                "APSO goes by where the best particle is, and with several objectives none is best. Choose another rule."
            );
        }

        _distances = new double[swarm.Size];
        _estimatedAfter = -1;
        Phase = SearchPhase.Exploring;
    }

    public void Estimate(Swarm swarm, long finishedIterations)
    {
        if (_estimatedAfter != finishedIterations)
        {
            _estimatedAfter = finishedIterations;
            Factor = MeasureFactor(swarm);
            Phase = Classify(Factor, Phase);
        }
    }

    private static SearchPhase Advance(SearchPhase phase, int steps) => (SearchPhase)((((int)phase - 1 + steps) % 4) + 1);

    private static bool Holds(SearchPhase phase, double factor) =>
        phase switch
        {
            SearchPhase.Exploring => factor is > 0.4 and < 0.8,
            SearchPhase.Exploiting => factor is > 0.2 and < 0.6,
            SearchPhase.Converging => factor < 0.3,
            _ => factor > 0.7,
        };

    /// <summary>f = (d of the leader − least d) / (greatest d − least d), with d a particle's total distance to the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeasureFactor(Swarm swarm)
    {
        Span<double> distances = _distances.AsSpan(0, swarm.Size);
        distances.Clear();
        double least = double.PositiveInfinity;
        double greatest = 0;
        for (int i = 0; i < distances.Length; i++)
        {
            for (int j = i + 1; j < distances.Length; j++)
            {
                double distance = (swarm.Position(i) - swarm.Position(j)).Norm();
                distances[i] += distance;
                distances[j] += distance;
            }

            least = Math.Min(least, distances[i]);
            greatest = Math.Max(greatest, distances[i]);
        }

        return greatest > least && double.IsFinite(greatest) ? (distances[swarm.Leader] - least) / (greatest - least) : 0;
    }
}
