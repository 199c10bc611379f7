// A reconstruction, not the authors' method: no full text or code of AWMPSO was to be had, and no figure can check it.
// From Shaqarin and Noack 2023: the global best becomes g·(1 + 0.5·η), with a chance that depends on the spread of the values.
// Assumed: η is standard normal in each coordinate, the spread and both parameters below are as in adaptive-mutation PSO,
// the point is kept only if it is better, and the inertia weight falls linearly, as no rule for it was found.
[Component("awmpso", "A reconstruction of AWMPSO's mutation of the global best.")]
class Awmpso : ISwarmMutation
{
    [Parameter("The chance of a mutation while the values are close together.", Min = 0, Max = 1)]
    public double K { get; set; } = 0.3;

    [Parameter("The scaled variance of the values below which they are close together.", Min = 0)]
    public double Threshold { get; set; } = 0.05;

    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        if (Spread(swarm) >= Threshold || control.Random.Uniform() >= K)
        {
            return;
        }

        double[] trial = swarm.Best(swarm.Leader).ToArray();
        for (int d = 0; d < trial.Length; d++)
        {
            trial[d] *= 1 + 0.5 * control.Random.Gaussian();
        }

        Fitness fitness = control.Evaluate(trial);
        if (fitness.IsBetterThan(swarm.BestFitness(swarm.Leader)))
        {
            control.SetBest(swarm.Leader, trial, fitness);
        }
    }

    static double Spread(Swarm swarm)
    {
        double[] values = Enumerable.Range(0, swarm.Size).Select(i => swarm.Fitness(i).Value).ToArray();
        double mean = values.Average();
        double scale = Math.Max(1, values.Max(value => Math.Abs(value - mean)));
        return values.Average(value => (value - mean) * (value - mean)) / (scale * scale);
    }
}
