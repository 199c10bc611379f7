namespace PsoPlug.Engine;

/// <summary>A feasible point that no other of a run's result dominates.</summary>
public sealed class FrontPoint
{
    internal FrontPoint(double[] values, double[] position)
    {
        Values = values;
        Position = position;
    }

    /// <summary>Its value in each objective.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Where it is.</summary>
    public IReadOnlyList<double> Position { get; }
}
