using PsoPlug.Analysis.Fronts;
using PsoPlug.Analysis.Model;
using PsoPlug.Engine;
using PsoPlug.Engine.Problems;

namespace PsoPlug.Experiments.Recording;

/// <summary>
/// Scores the fronts of a run with several objectives by IGD+. Without a true front it keeps some of them instead, as their hypervolume
/// needs a reference point that only the whole study can give.
/// </summary>
/// <param name="size">The most points that are scored.</param>
internal sealed class FrontRecorder(Landscape landscape, int size)
{
    /// <summary>A kept front is large, so only one sample in so many has one.</summary>
    private const int SamplesPerKeptFront = 4;

    private readonly TrueFront? _truth = landscape.TrueFront is { } points ? TrueFront.Of(points) : null;
    private readonly List<FrontSample> _history = [];
    private readonly Dictionary<long, double> _scores = [];
    private int _samples;

    public void Sample(in RunProgress progress)
    {
        long evaluations = progress.Swarm.Evaluations;
        if (_truth is not null)
        {
            _scores[evaluations] = _truth.DistanceOf(Thinned(progress.Front!(false)));
        }
        else if (_samples % SamplesPerKeptFront == 0)
        {
            _history.Add(new FrontSample(evaluations, Thinned(progress.Front!(false))));
        }

        _samples++;
    }

    public RunRecord AddTo(RunRecord run, RunResult result)
    {
        double[][] scored = Thinned(result.Front);
        run = run with
        {
            FinalPoints = [.. result.Front.Select(point => new FinalPoint([.. point.Values], 0, [.. point.Position]))],
            Milestones = null,
        };
        if (_truth is null)
        {
            _history.RemoveAll(sample => sample.Evaluations == run.Evaluations);
            return run with { FrontHistory = [.. _history, new FrontSample(run.Evaluations, scored)] };
        }

        double distance = _truth.DistanceOf(scored);
        _scores[run.Evaluations] = distance;
        return run with
        {
            Best = run.Violation > 0 ? double.PositiveInfinity : distance,
            Optimum = 0,
            Error = scored.Length > 0 ? distance : null,
            Hypervolume = _truth.VolumeOf(scored),
            Trace = Array.ConvertAll(run.Trace, sample => sample with { Best = _scores[sample.Evaluations] }),
            TrueFront = run.Run == 1 ? _truth.Points : [],
        };
    }

    /// <summary>The most crowded point goes, one at a time.</summary>
    private double[][] Thinned(IReadOnlyList<FrontPoint> points)
    {
        double[][] values = [.. points.Select(point => point.Values.ToArray())];
        if (values.Length <= size)
        {
            return values;
        }

        double[] signs = landscape.Signs;
        double[] Signed(IEnumerable<double> point) => [.. point.Select((value, m) => signs[m] * value)];

        var front = new ParetoFront(signs.Length, values.Length);
        foreach (double[] point in values)
        {
            front.Offer(Signed(point), position: point, default);
        }

        while (front.Count > size)
        {
            front.Remove(front.MostCrowded());
        }

        return [.. Enumerable.Range(0, size).Select(member => front.Position(member).ToArray())];
    }
}
