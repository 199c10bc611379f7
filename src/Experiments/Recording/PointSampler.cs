using PsoPlug.Analysis.Model;

namespace PsoPlug.Experiments.Recording;

/// <summary>Keeps evenly spaced points out of however many it sees: when it is full, every other one goes.</summary>
internal sealed class PointSampler(int dimension)
{
    private const int MostPoints = 1000;
    private const int MostCoordinates = 100_000;

    private readonly int _capacity = Math.Clamp(MostCoordinates / dimension, 2, MostPoints);
    private List<SampledPoint> _points = [];
    private long _seen;
    private long _stride = 1;

    public SampledPoint[] Points => [.. _points];

    public void Observe(Engine.EvaluatedPoint point)
    {
        if (_seen % _stride == 0)
        {
            _points.Add(new SampledPoint(point.Evaluations, point.Value, point.Violation, point.Position.ToArray()));
        }

        if (_points.Count > _capacity)
        {
            _points = [.. _points.Where((_, i) => i % 2 == 0)];
            _stride *= 2;
        }

        _seen++;
    }
}
