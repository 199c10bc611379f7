namespace PsoPlug.Searches;

/// <summary>The constants of CMA-ES with negative weights: table 1 of Hansen 2016, The CMA evolution strategy: a tutorial.</summary>
internal sealed class LearningRates
{
    public LearningRates(int dimension, int samples, bool full)
    {
        double n = dimension;
        double[] raw = [.. Enumerable.Range(1, samples).Select(rank => PortableMath.Log((samples + 1) / (2.0 * rank)))];
        double[] good = raw[..(samples / 2)];
        double[] bad = raw[(samples / 2)..];
        Parents = Effective(good);
        StepPath = (Parents + 2) / (n + Parents + 5);
        Damping = 1 + StepPath + (2 * Math.Max(0, Math.Sqrt((Parents - 1) / (n + 1)) - 1));
        ShapePath = (4 + (Parents / n)) / (n + 4 + (2 * Parents / n));

        // A diagonal has fewer entries to learn (Ros and Hansen 2008).
        double speed = full ? 1 : (n + 2) / 3;
        RankOne = speed * 2 / (((n + 1.3) * (n + 1.3)) + Parents);

        // The tutorial has −2; the extra quarter, as in pycma, keeps the rate above zero with one parent.
        RankMu = Math.Min(1 - RankOne, speed * 2 * (Parents - 1.75 + (1 / Parents)) / (((n + 2) * (n + 2)) + Parents));

        // The last bound keeps the matrix positive definite.
        double negative = Math.Min(
            Math.Min(1 + (RankOne / RankMu), 1 + (2 * Effective(bad) / (Parents + 2))),
            (1 - RankOne - RankMu) / (n * RankMu)
        );
        double goodSum = good.Sum();
        double badSum = -bad.Sum();
        Weights = [.. good.Select(weight => weight / goodSum), .. bad.Select(weight => negative * weight / badSum)];
        WeightSum = 1 - negative;
        NormalLength = Math.Sqrt(n) * (1 - (1 / (4 * n)) + (1 / (21 * n * n)));
    }

    /// <summary>By rank; the positive ones add up to 1.</summary>
    public double[] Weights { get; }

    public double WeightSum { get; }

    /// <summary>μ_eff.</summary>
    public double Parents { get; }

    /// <summary>c_σ.</summary>
    public double StepPath { get; }

    /// <summary>d_σ.</summary>
    public double Damping { get; }

    /// <summary>c_c.</summary>
    public double ShapePath { get; }

    /// <summary>c₁.</summary>
    public double RankOne { get; }

    /// <summary>c_μ.</summary>
    public double RankMu { get; }

    /// <summary>The expected length of a standard normal vector.</summary>
    public double NormalLength { get; }

    public static int DefaultSamples(int dimension) => 4 + (int)(3 * PortableMath.Log(dimension));

    private static double Effective(double[] weights) => weights.Sum() * weights.Sum() / weights.Sum(weight => weight * weight);
}
