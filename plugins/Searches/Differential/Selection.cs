using System.Runtime.CompilerServices;
using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>How differential evolution picks donors and survivors among the personal bests.</summary>
internal static class Selection
{
    // Sums of gains stay finite.
    private const double LargestGain = 1e200;

    /// <summary>One of <paramref name="count"/> members, and none of those given, unless there are too few to avoid them.</summary>
    public static int Other(RandomSource random, int count, params ReadOnlySpan<int> taken)
    {
        while (true)
        {
            int drawn = random.Below(count);
            bool isTaken = false;
            foreach (int member in taken)
            {
                isTaken |= member == drawn;
            }

            if (!isTaken || count <= taken.Length)
            {
                return drawn;
            }
        }
    }

    /// <summary>The particles by their personal bests, best first.</summary>
    public static ReadOnlySpan<int> Rank(Swarm swarm, Ranking ranking)
    {
        for (int i = 0; i < swarm.Size; i++)
        {
            ranking.Fitnesses[i] = swarm.BestFitness(i);
        }

        return ranking.Sort(swarm.Size);
    }

    /// <summary>A trial that is no worse than a particle's personal best becomes that, and its position.</summary>
    public static void KeepIfNoWorse(SwarmControl control, int particle, ReadOnlySpan<double> trial, Fitness fitness)
    {
        Fitness parent = control.Swarm.BestFitness(particle);
        if (fitness.IsBetterThan(parent))
        {
            control.Place(particle, trial, fitness);
        }
        else if (!parent.IsBetterThan(fitness) && BoxGeometry.Holds(control.Swarm, trial))
        {
            trial.CopyTo(control.Position(particle));
            control.SetBest(particle, trial, fitness);
        }
    }

    /// <summary>Keeps each trial that is no worse, archives the parents that were beaten, and sums up the settings that beat them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SuccessSums KeepSuccesses(
        SwarmControl control,
        TrialBatch trials,
        int evaluated,
        (double F, double CR)[] settings,
        Archive beaten
    )
    {
        Swarm swarm = control.Swarm;
        SuccessSums successes = default;
        for (int i = 0; i < evaluated; i++)
        {
            Fitness fitness = trials.Fitnesses[i];
            if (fitness.IsBetterThan(swarm.BestFitness(i)))
            {
                successes.Add(Gain(swarm.BestFitness(i), fitness), settings[i].F, settings[i].CR);
                beaten.Add(swarm.Best(i), control.Random);
            }

            KeepIfNoWorse(control, i, trials[i], fitness);
        }

        return successes;
    }

    /// <summary>How much a better trial gained. Where the values cannot say, as between infeasible points, it is 1.</summary>
    public static double Gain(Fitness parent, Fitness trial)
    {
        double gain = parent.Value - trial.Value;
        return parent.IsFeasible && gain >= 0 && double.IsFinite(gain) ? Math.Min(gain, LargestGain) : 1;
    }
}
