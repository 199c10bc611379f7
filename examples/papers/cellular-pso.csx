// A reconstruction, not the authors' method: no full text or code of Cellular PSO was to be had, and no figure can check it.
// Assumed: that the rival of Lin and Zhang 2017 is the "outer" form of Shi, Liu, Gao and Zhang 2011; that after its move a particle
// tries ten points x + k·u·v, with u uniform in ±1 in each coordinate, and goes to the best; and the ratio k below.
// An iteration thus costs eleven times the evaluations of a plain swarm's.
[Component("cellular-pso", "A reconstruction of the outer form of Cellular PSO.")]
class CellularPso : ISwarmMutation
{
    [Parameter("The points that each particle tries.", Min = 1)]
    public int Cells { get; set; } = 10;

    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        double[] trial = new double[swarm.Dimension];
        for (int i = 0; i < swarm.Size; i++)
        {
            double[] centre = swarm.Position(i).ToArray();
            double k = Ratio(swarm.BestFitness(swarm.Leader).Value, swarm.Fitness(i).Value);
            for (int cell = 0; cell < Cells && control.CanEvaluate; cell++)
            {
                for (int d = 0; d < trial.Length; d++)
                {
                    trial[d] = centre[d] + k * control.Random.Uniform(-1, 1) * swarm.Velocity(i)[d];
                }

                Fitness fitness = control.Evaluate(trial);
                if (fitness.IsBetterThan(swarm.Fitness(i)))
                {
                    control.Place(i, trial, fitness);
                }
            }
        }
    }

    static double Ratio(double best, double own)
    {
        if (own == 0)
        {
            return PortableMath.Exp(2 * best);
        }

        return best >= 0 ? best / own : Math.Abs(own / best);
    }
}
