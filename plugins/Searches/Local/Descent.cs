using static PsoPlug.Searches.Arithmetic;

namespace PsoPlug.Searches;

/// <summary>A BFGS descent within the box. Gradients and steps cover the free coordinates, in units of each one's start range.</summary>
internal sealed class Descent
{
    private const double GenerousRange = 1e6;
    private const double FirstStep = 0.1;
    private const int MostTries = 10;

    private readonly Swarm _swarm;
    private readonly int[] _free;
    private readonly double[] _units;
    private readonly InverseHessian _inverse;
    private readonly TrialBatch _probes = new();
    private readonly PrintedDigits _digits = new();
    private readonly double[] _point;
    private readonly double[] _trial;
    private readonly double[] _gradient;
    private readonly double[] _gradientChange;
    private readonly double[] _uphill;
    private readonly double[] _step;

    public Descent(Swarm swarm, int[] free)
    {
        _swarm = swarm;
        _free = free;
        _units = new double[free.Length];
        _inverse = new InverseHessian(free.Length);
        _probes.Reserve(free.Length, swarm.Dimension);
        _point = new double[swarm.Dimension];
        _trial = new double[swarm.Dimension];
        _gradient = new double[Padded(free.Length)];
        _gradientChange = new double[_gradient.Length];
        _uphill = new double[_gradient.Length];
        _step = new double[_gradient.Length];
    }

    public ReadOnlySpan<double> Point => _point;

    public Fitness Fitness { get; private set; }

    public void Begin(ReadOnlySpan<double> point, Fitness fitness)
    {
        point.CopyTo(_point);
        Fitness = fitness;
        Array.Clear(_step);
        _inverse.Reset(1);
        for (int k = 0; k < _free.Length; k++)
        {
            _units[k] = UnitAt(_free[k]);
        }
    }

    /// <summary>Whether it has come so far in from generous bounds that it should begin again here, with finer steps.</summary>
    public bool HasOutgrownItsUnits()
    {
        for (int k = 0; k < _free.Length; k++)
        {
            if (UnitAt(_free[k]) < 1e-3 * _units[k])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Measures the gradient and moves downhill. False if it finds no better point.</summary>
    public bool Advance(SwarmControl control)
    {
        MeasureGradient(control);
        _inverse.Learn(_step, _gradientChange);
        if (_inverse.IsFresh)
        {
            _inverse.Reset(FirstStep / Math.Sqrt(Dot(_gradient, _gradient)));
        }

        _inverse.Apply(_gradient, _uphill);
        for (int k = 0; k < _free.Length; k++)
        {
            if (_gradient[k] == 0 && (IsAtLowerWall(k) || IsAtUpperWall(k)))
            {
                _uphill[k] = 0;
            }
        }

        double slope = Dot(_gradient, _uphill);
        return slope > 0 && double.IsFinite(slope) && SearchLine(slope, control);
    }

    /// <summary>A range of many millions says little about a variable's scale, so its present size stands in.</summary>
    private double UnitAt(int d)
    {
        double range = BoxGeometry.Unit(_swarm, d);
        return range > GenerousRange ? Math.Min(range, 10 * Math.Max(1, Math.Abs(_point[d]))) : range;
    }

    private void Probe(SwarmControl control)
    {
        for (int k = 0; k < _free.Length; k++)
        {
            int d = _free[k];
            double difference = _digits.Difference * _units[k];
            _point.CopyTo(_probes[k]);
            _probes[k][d] += _point[d] + difference > _swarm.Upper[d] ? -difference : difference;
        }

        _probes.Evaluate(control, _free.Length);
    }

    private bool IsAtLowerWall(int k) => _point[_free[k]] <= _swarm.Lower[_free[k]];

    private bool IsAtUpperWall(int k) => _point[_free[k]] >= _swarm.Upper[_free[k]];

    /// <summary>By forward differences. A slope that is unknown, or leads out through a wall, counts as zero.</summary>
    private void MeasureGradient(SwarmControl control)
    {
        Probe(control);
        if (_digits.NeedsWiderProbes(Fitness.Value, _probes.Fitnesses[.._free.Length]))
        {
            Probe(control);
        }

        for (int k = 0; k < _free.Length; k++)
        {
            int d = _free[k];
            double slope = (_probes.Fitnesses[k].Value - Fitness.Value) / (_probes[k][d] - _point[d]) * _units[k];
            if (!double.IsFinite(slope) || (slope > 0 && IsAtLowerWall(k)) || (slope < 0 && IsAtUpperWall(k)))
            {
                slope = 0;
            }

            _gradientChange[k] = slope - _gradient[k];
            _gradient[k] = slope;
        }
    }

    private bool SearchLine(double slope, SwarmControl control)
    {
        double length = 1;
        for (int tries = 0; tries < MostTries; tries++)
        {
            Fitness fitness = control.Evaluate(Along(length));
            if (fitness.IsBetterThan(Fitness))
            {
                MoveTo(tries == 0 ? Lengthen(fitness, slope, control) : (length, fitness));
                return true;
            }

            // The lowest point of the parabola through what is known.
            double share = slope * length / (2 * (fitness.Value - Fitness.Value + (slope * length)));
            length *= fitness.IsFeasible && double.IsFinite(share) ? Math.Clamp(share, 0.1, 0.5) : 0.25;
        }

        return false;
    }

    /// <summary>Trebles a full step for as long as the function falls nearly as steeply as at its start.</summary>
    private (double Length, Fitness Fitness) Lengthen(Fitness reached, double slope, SwarmControl control)
    {
        double length = 1;
        while (Fitness.Value - reached.Value > 0.7 * length * slope)
        {
            Fitness further = control.Evaluate(Along(3 * length));
            if (!further.IsBetterThan(reached))
            {
                break;
            }

            length *= 3;
            reached = further;
        }

        return (length, reached);
    }

    private double[] Along(double length)
    {
        _point.CopyTo(_trial, 0);
        for (int k = 0; k < _free.Length; k++)
        {
            _trial[_free[k]] -= length * _uphill[k] * _units[k];
        }

        BoxGeometry.Clamp(_swarm, _trial);
        return _trial;
    }

    private void MoveTo((double Length, Fitness Fitness) end)
    {
        double[] point = Along(end.Length);
        for (int k = 0; k < _free.Length; k++)
        {
            _step[k] = (point[_free[k]] - _point[_free[k]]) / _units[k];
        }

        point.CopyTo(_point, 0);
        Fitness = end.Fitness;
    }
}
