[Component("my-search", "Each member tries a normal step from its best point, and keeps it if it is better.")]
public class MySearch : ISearch
{
    double[] trial = [];

    [Parameter("The step's standard deviation at the start, as a share of the box's width.", Min = 0)]
    public double Scale { get; set; } = 0.1;

    public int Members(int dimension) => 5;

    public void Start(Swarm swarm) => trial = new double[swarm.Dimension];

    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        double scale = Scale * (1 - swarm.Progress);
        for (int i = 0; i < swarm.Size; i++)
        {
            for (int d = 0; d < trial.Length; d++)
            {
                trial[d] = swarm.Best(i)[d] + scale * (swarm.Upper[d] - swarm.Lower[d]) * control.Random.Gaussian();
            }

            control.Place(i, trial, control.Evaluate(trial));
        }
    }
}
