using PsoPlug.Analysis.Model;
using PsoPlug.Engine;

namespace PsoPlug.Experiments.Recording;

/// <summary>
/// Samples a run whenever its evaluations have grown by a quarter or a fortieth of its budget has gone, which suits
/// logarithmic and linear axes alike, and never gives more than 200 samples.
/// </summary>
internal sealed class TraceRecorder
{
    private const double Growth = 1.25;
    private const int LinearSteps = 40;

    private readonly List<TraceSample> _samples = new(64);
    private double _nextEvaluations;
    private double _nextProgress;

    /// <summary>Says whether it took a sample.</summary>
    public bool Observe(in RunProgress progress)
    {
        Swarm swarm = progress.Swarm;
        if (swarm.Evaluations < _nextEvaluations && swarm.Progress < _nextProgress)
        {
            return false;
        }

        _samples.Add(new TraceSample(swarm.Evaluations, progress.Best, swarm.Diversity()));
        _nextEvaluations = swarm.Evaluations * Growth;
        _nextProgress = swarm.Progress + (1.0 / LinearSteps);
        return true;
    }

    public TraceSample[] Finish(Swarm swarm, RunResult result)
    {
        if (_samples.Count == 0 || _samples[^1].Evaluations < result.Evaluations)
        {
            _samples.Add(new TraceSample(result.Evaluations, result.Violation > 0 ? double.NaN : result.Best, swarm.Diversity()));
        }

        return [.. _samples];
    }
}
