namespace PsoPlug.Space;

/// <summary>Positions from Halton's sequence.</summary>
[Component(
    "halton",
    "Successive points of Halton's sequence: coordinate d is the point's number with its digits in the d-th prime base reversed.",
    Citation = "Halton 1960, On the efficiency of certain quasi-random sequences of points in evaluating multi-dimensional integrals"
)]
public sealed class HaltonStart : Initialiser
{
    private long _used;

    [Parameter("Random linear maps of the digits give each swarm its own points. Without them, late coordinates crowd the lower bound.")]
    public bool Scramble { get; set; } = true;

    private protected override void PlaceParticles(SwarmControl control)
    {
        // The plain sequence goes on after a restart, or it would repeat the first swarm.
        Swarm swarm = control.Swarm;
        RandomSource random = control.Random;
        long first = Scramble ? 0 : _used;
        _used += swarm.Size;
        double[] shares = new double[swarm.Size];
        List<int> primes = Primes(swarm.Dimension);
        for (int d = 0; d < swarm.Dimension; d++)
        {
            Array.Clear(shares);
            int prime = primes[d];
            long place = 1;
            for (; place < first + swarm.Size; place *= prime)
            {
                long factor = Scramble ? 1 + random.Below(prime - 1) : 1;
                long offset = Scramble ? random.Below(prime) : 0;
                for (int i = 0; i < shares.Length; i++)
                {
                    long digit = (first + i) / place % prime;
                    shares[i] += ((factor * digit) + offset) % prime / ((double)place * prime);
                }
            }

            // All later digits are zero, so their random images add up to one uniform number.
            double tail = Scramble ? random.Uniform() / place : 0;
            for (int i = 0; i < shares.Length; i++)
            {
                control.Position(i)[d] = InStartRange(swarm, d, shares[i] + tail);
            }
        }
    }

    private static List<int> Primes(int count)
    {
        List<int> primes = [2];
        for (int candidate = 3; primes.Count < count; candidate += 2)
        {
            int k = 0;
            while (primes[k] * primes[k] < candidate && candidate % primes[k] != 0)
            {
                k++;
            }

            if (candidate % primes[k] != 0)
            {
                primes.Add(candidate);
            }
        }

        return primes;
    }
}
