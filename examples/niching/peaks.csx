[Component("equal-peaks", "Nine equally good minima in the unit square.", Dimension = 2)]
class EqualPeaks : IFunction
{
    public FunctionInfo Prepare(FunctionContext context) => new() { Lower = [0], Upper = [1], Minimum = 0 };

    public double Evaluate(ReadOnlySpan<double> x) => 2 + PortableMath.Cos(6 * Math.PI * x[0]) + PortableMath.Cos(6 * Math.PI * x[1]);
}

[Component("count-peaks", "Records how many of the nine minima hold a personal best.")]
class CountPeaks : ISwarmMutation
{
    public void Mutate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        var found = Enumerable.Range(0, swarm.Size)
            .Where(i => swarm.BestFitness(i).Value < 1e-4)
            .Select(i => ((int)(3 * swarm.Best(i)[0]), (int)(3 * swarm.Best(i)[1])));
        swarm.Record("peaks", found.Distinct().Count());
    }
}
