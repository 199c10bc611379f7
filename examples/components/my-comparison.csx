[Component("my-comparison", "Adds a penalty that grows over the run.")]
public class MyComparison : IComparison
{
    double factor;

    public void BeginIteration(Swarm swarm, RandomSource random) => factor = PortableMath.Pow(10, 8 * swarm.Progress);

    public bool IsBetter(Fitness a, Fitness b, RandomSource random) => a.Value + factor * a.Violation < b.Value + factor * b.Violation;
}
