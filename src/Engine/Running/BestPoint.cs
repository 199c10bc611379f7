using System.Runtime.CompilerServices;
using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>The best point that a run has evaluated, in the problem's own units and sense, and when it became a success.</summary>
internal sealed class BestPoint(Landscape landscape, Swarm swarm, RunOptions options)
{
    private readonly bool _maximize = landscape.Problem.Maximize;
    private readonly SearchSpace? _space = landscape.Space.IsIdentity ? null : landscape.Space;

    // Like the fitness, smaller is better.
    private double _nextToReport = double.NaN;

    public Fitness Fitness { get; private set; } = Fitness.Worst;

    public double Value => _maximize ? -Fitness.Value : Fitness.Value;

    public double Violation { get; private set; }

    /// <summary>The value before the engine added any noise. The fastest path, which has none, leaves it null.</summary>
    public double? TrueValue { get; set; }

    public double[] Position { get; } = new double[swarm.Dimension];

    public double[] ConstraintValues { get; } = new double[landscape.Objective.ConstraintValues.Length];

    /// <summary>The iteration that found it.</summary>
    public long Iteration { get; private set; }

    public long? EvaluationsToSuccess { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Replace(ReadOnlySpan<double> x, Fitness fitness, double violation, ReadOnlySpan<double> constraintValues)
    {
        Fitness = fitness;
        Violation = violation;
        Iteration = swarm.Iteration;
        x.CopyTo(Position);
        _space?.Decode(Position);
        if (!constraintValues.IsEmpty)
        {
            constraintValues.CopyTo(ConstraintValues);
        }

        if (options.Success is { } success)
        {
            JudgeSuccess(success);
        }

        bool isTooSmallAGain = fitness.IsFeasible && fitness.Value > _nextToReport;
        if (options.OnImprovement is { } listener && !isTooSmallAGain)
        {
            Report(listener);
        }
    }

    public bool Meets(Target target) => Fitness.IsFeasible && landscape.Meets(target, Value, Position);

    /// <summary>By how much it lies outside the box, summed over the coordinates. Only a boundary that does not confine allows that.</summary>
    public double DistanceOutside()
    {
        double sum = 0;
        for (int d = 0; d < Position.Length; d++)
        {
            sum += Math.Max(0, Math.Max(landscape.Lower[d] - Position[d], Position[d] - landscape.Upper[d]));
        }

        return sum;
    }

    private void JudgeSuccess(Target success)
    {
        if (Meets(success))
        {
            EvaluationsToSuccess ??= swarm.Evaluations;
        }
        else
        {
            EvaluationsToSuccess = null;
        }
    }

    private void Report(Func<EvaluatedPoint, double> listener)
    {
        var point = new EvaluatedPoint
        {
            Evaluations = swarm.Evaluations,
            Value = Value,
            Violation = Violation,
            Position = Position,
        };
        double next = listener(point);
        _nextToReport = _maximize ? -next : next;
    }
}
