namespace PsoPlug.Velocities;

/// <summary>The exemplar of comprehensive learning as a copy, which later bests do not change.</summary>
internal static class FixedExemplar
{
    /// <param name="exemplar">Receives it.</param>
    /// <param name="swarm">The swarm.</param>
    /// <param name="particle">The one that learns.</param>
    /// <param name="candidates">How many of the first particles enter its tournaments.</param>
    /// <param name="chance">That a coordinate learns from a tournament's winner. One always does.</param>
    /// <param name="random">The rule's stream.</param>
    public static void Build(double[] exemplar, Swarm swarm, int particle, int candidates, double chance, RandomSource random)
    {
        bool hasLearnt = false;
        swarm.Best(particle).CopyTo(exemplar);
        for (int d = 0; d < exemplar.Length; d++)
        {
            if (random.Uniform() < chance)
            {
                exemplar[d] = swarm.Best(Tournament(swarm, candidates, random))[d];
                hasLearnt = true;
            }
        }

        if (!hasLearnt)
        {
            int d = random.Below(exemplar.Length);
            exemplar[d] = swarm.Best(Tournament(swarm, candidates, random))[d];
        }
    }

    private static int Tournament(Swarm swarm, int candidates, RandomSource random)
    {
        int a = random.Below(candidates);
        int b = random.Below(candidates);
        return swarm.BestFitness(a).IsBetterThan(swarm.BestFitness(b)) ? a : b;
    }
}
