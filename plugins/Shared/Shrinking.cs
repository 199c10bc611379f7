namespace PsoPlug.Sampling;

/// <summary>Linear reduction of a population (Tanabe and Fukunaga 2014).</summary>
internal static class Shrinking
{
    /// <summary>Removes the worst until the size is the share <paramref name="progress"/> of the way from first to last.</summary>
    public static void Shrink(SwarmControl control, int first, int last, double progress)
    {
        double size = Math.Round(first + ((last - first) * progress), MidpointRounding.AwayFromZero);
        while (control.Swarm.Size > size)
        {
            control.Remove(Worst(control.Swarm));
        }
    }

    /// <summary>The particle with the worst personal best; of equals, the last.</summary>
    public static int Worst(Swarm swarm)
    {
        int worst = 0;
        for (int i = 1; i < swarm.Size; i++)
        {
            if (!swarm.BestFitness(i).IsBetterThan(swarm.BestFitness(worst)))
            {
                worst = i;
            }
        }

        return worst;
    }
}
