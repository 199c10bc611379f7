using PsoPlug.Analysis.Model;

namespace PsoPlug.Experiments.Recording;

/// <summary>Notes the exact evaluation at which each standard target is first reached, and the best value at each checkpoint.</summary>
/// <param name="optimum">Without it there are no targets.</param>
/// <param name="checkpoints">Counts of evaluations, in rising order.</param>
internal sealed class MilestoneRecorder(double? optimum, bool maximize, long[] checkpoints)
{
    private readonly List<Milestone> _milestones = [];
    private int _nextTarget;
    private int _nextCheckpoint;
    private double _best = double.NaN;

    private bool HasTargetsLeft => optimum is not null && _nextTarget < StandardTargets.Ladder.Count;

    /// <summary>The value that a new best must reach to matter here; NaN if every one does.</summary>
    public double NextOfInterest
    {
        get
        {
            if (_nextCheckpoint < checkpoints.Length)
            {
                return double.NaN;
            }

            if (!HasTargetsLeft)
            {
                return maximize ? double.PositiveInfinity : double.NegativeInfinity;
            }

            // A little early, as the sum is rounded otherwise than the error is.
            double error = StandardTargets.Ladder[_nextTarget] * (1 + 1e-9);
            return maximize ? Math.BitDecrement(optimum!.Value - error) : Math.BitIncrement(optimum!.Value + error);
        }
    }

    /// <summary>Takes a new feasible best.</summary>
    public void Observe(long evaluations, double best)
    {
        PassCheckpointsUpTo(evaluations - 1);
        _best = best;
        double? error = maximize ? optimum - best : best - optimum;
        while (HasTargetsLeft && error <= StandardTargets.Ladder[_nextTarget])
        {
            _nextTarget++;
            Add(evaluations);
        }
    }

    public Milestone[] Finish(long evaluations)
    {
        PassCheckpointsUpTo(evaluations);
        return [.. _milestones];
    }

    private void PassCheckpointsUpTo(long evaluations)
    {
        while (_nextCheckpoint < checkpoints.Length && checkpoints[_nextCheckpoint] <= evaluations)
        {
            Add(checkpoints[_nextCheckpoint]);
            _nextCheckpoint++;
        }
    }

    private void Add(long evaluations)
    {
        if (_milestones.Count == 0 || _milestones[^1].Evaluations < evaluations)
        {
            _milestones.Add(new Milestone(evaluations, _best));
        }
    }
}
