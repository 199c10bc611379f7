using PsoPlug.Sampling;

namespace PsoPlug.Space;

/// <summary>The better half of uniform points and their opposites.</summary>
[Component(
    "opposition",
    "Evaluates uniform points x and their opposites lower + upper − x, and keeps the better half. It costs two evaluations a particle.",
    Citation = "Rahnamayan, Tizhoosh and Salama 2007, A novel population initialization method for accelerating evolutionary algorithms",
    Inferred = "A kept opposite takes the place of a dropped point, so that a particle's place in the topology does not "
        + "follow from its rank."
)]
public sealed class OppositionStart : Initialiser
{
    [Parameter("Whether each point competes with its own opposite only.")]
    public bool Pairwise { get; set; }

    private protected override void PlaceParticles(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        int size = swarm.Size;
        int dimension = swarm.Dimension;
        double[] points = new double[2 * size * dimension];
        for (int k = 0; k < size * dimension; k++)
        {
            double share = control.Random.Uniform();
            points[k] = InStartRange(swarm, k % dimension, share);
            points[(size * dimension) + k] = InStartRange(swarm, k % dimension, 1 - share);
        }

        // Points that the budget does not reach rank worst.
        var ranking = new Ranking(2 * size);
        for (int k = 0; k < 2 * size; k++)
        {
            ranking.Fitnesses[k] = control.Evaluate(points.AsSpan(k * dimension, dimension));
        }

        int[] kept = Pairwise ? BetterOfEachPair(ranking, size) : BetterHalf(ranking, size);
        for (int i = 0; i < size; i++)
        {
            control.Place(i, points.AsSpan(kept[i] * dimension, dimension), ranking.Fitnesses[kept[i]]);
        }
    }

    private static int[] BetterOfEachPair(Ranking ranking, int size) =>
        [.. Enumerable.Range(0, size).Select(i => ranking.Fitnesses[size + i].IsBetterThan(ranking.Fitnesses[i]) ? size + i : i)];

    private static int[] BetterHalf(Ranking ranking, int size)
    {
        int[] winners = [.. ranking.Sort(2 * size)[..size]];
        HashSet<int> won = [.. winners];
        var opposites = new Queue<int>(winners.Where(k => k >= size).Order());
        int[] kept = new int[size];
        for (int i = 0; i < size; i++)
        {
            kept[i] = won.Contains(i) ? i : opposites.Dequeue();
        }

        return kept;
    }
}
