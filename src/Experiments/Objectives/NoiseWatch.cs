using PsoPlug.Engine;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives;

/// <summary>Notices that a program has given two answers for one point, as when two algorithms start from the same swarm.</summary>
internal sealed class NoiseWatch(Action<string> warn)
{
    private const int MostPoints = 100_000;
    private const int MostOfOneRun = 5_000;

    // A program on several threads may round differently from call to call.
    private const double Tolerance = 1e-9;

    private readonly Dictionary<(ProblemSpec Problem, int Instance, ulong Point), double> _answers = [];
    private readonly HashSet<ProblemSpec> _noisy = [];
    private readonly Lock _gate = new();

    public void Note(ProblemSpec problem, int run, EvaluatedPoint point)
    {
        if (point.Evaluations > MostOfOneRun || !problem.HasProgram || problem.Rechecks is not null || !double.IsFinite(point.Value))
        {
            return;
        }

        (ProblemSpec, int, ulong) key = (problem, problem.InstanceOf(run), HashOf(point.Position));
        lock (_gate)
        {
            if (!_answers.TryGetValue(key, out double earlier))
            {
                Remember(key, point.Value);
            }
            else if (Math.Abs(earlier - point.Value) > Tolerance * Math.Abs(earlier) && _noisy.Add(problem))
            {
                warn(
                    $"The objective of '{Names.Printable(problem.Label.Text)}' has answered both {Numbers.Exact(earlier)} and "
                        + $"{Numbers.Exact(point.Value)} for one point, so each run's best value is its luckiest draw. "
                        + "Add recheck: 10 to the problem, to judge each run by further calls at its best point."
                );
            }
        }
    }

    public bool HasSeenNoise(ProblemSpec problem)
    {
        lock (_gate)
        {
            return _noisy.Contains(problem);
        }
    }

    /// <summary>FNV-1a over whole words, with a shift that brings a double's high bits down.</summary>
    private static ulong HashOf(ReadOnlySpan<double> point)
    {
        ulong hash = 14695981039346656037;
        foreach (double x in point)
        {
            hash = (hash ^ BitConverter.DoubleToUInt64Bits(x)) * 1099511628211;
            hash ^= hash >> 29;
        }

        return hash;
    }

    private void Remember((ProblemSpec, int, ulong) key, double value)
    {
        if (_answers.Count < MostPoints)
        {
            _answers[key] = value;
        }
    }
}
