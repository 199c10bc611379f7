namespace PsoPlug.Mutations;

/// <summary>The mutation of M-PSO.</summary>
[Component(
    "shrinking-window",
    "With chance TH = (1 − progress)^(1/mu), one coordinate of each particle is redrawn within ± TH × range, and kept if better.",
    Citation = "M-PSO of Wang et al., as described by Shaqarin and Noack 2023, eq. 5",
    Inferred = "The description says only that TH is the chance and sets the bounds. One coordinate, a uniform draw in the part of the "
        + "window inside the box, and keeping only what is better are our reading."
)]
public sealed class ShrinkingWindow : ISwarmMutation
{
    private double[] _trial = [];

    [Parameter("The mutation factor: the larger it is, the longer mutation lasts.", Min = 0.000001)]
    public double Mu { get; set; } = 0.05;

    [Parameter("Whether the particle moves to the new point even if it is worse.")]
    public bool KeepWorse { get; set; }

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _trial = new double[swarm.Dimension];

    /// <inheritdoc/>
    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        RandomSource random = control.Random;
        double threshold = PortableMath.Pow(1 - swarm.Progress, 1 / Mu);
        for (int i = 0; i < swarm.Size && control.CanEvaluate; i++)
        {
            if (random.Uniform() >= threshold)
            {
                continue;
            }

            swarm.Position(i).CopyTo(_trial);
            int d = random.Below(swarm.Dimension);
            double lower = swarm.Lower[d];
            double upper = swarm.Upper[d];
            double reach = threshold * (upper - lower);
            _trial[d] = random.Uniform(Math.Clamp(_trial[d] - reach, lower, upper), Math.Clamp(_trial[d] + reach, lower, upper));
            Fitness fitness = control.Evaluate(_trial);
            if (KeepWorse || fitness.IsBetterThan(swarm.Fitness(i)))
            {
                control.Place(i, _trial, fitness);
            }
        }
    }
}
