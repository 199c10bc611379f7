using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>The best point of a run that has not finished, in the owner's units.</summary>
/// <param name="Evaluation">The one that found it.</param>
internal sealed record BestPointSeen(long Evaluation, double Value, double Violation, double[] Position)
{
    public bool IsBetterThan(BestPointSeen other, ProblemSpec problem)
    {
        if (Violation > 0 || other.Violation > 0)
        {
            return Violation < other.Violation;
        }

        return problem.Maximizes ? Value > other.Value : Value < other.Value;
    }

    /// <summary>As in "0.5 at rate=0.001 layers=2".</summary>
    public string Describe(ProblemSpec problem)
    {
        string infeasible = Violation > 0 ? $" (infeasible by {Numbers.Short(Violation)})" : "";
        return $"{Numbers.Exact(Value)}{infeasible} at {Variable.Show(problem.Variables, Position)}";
    }
}
