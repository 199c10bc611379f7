using System.Runtime.CompilerServices;

namespace PsoPlug.Engine.Problems;

/// <summary>A point's noise-free value, and by how much it breaks the constraints.</summary>
internal readonly record struct Outcome(double Value, double Violation);

/// <summary>One thread's noise-free view of a problem: rounding, then shift and rotation, then the function and constraints.</summary>
internal sealed class Objective
{
    private readonly SearchSpace _space;
    private readonly Placement? _placement;
    private readonly Func<ReadOnlySpan<double>, double> _evaluate;
    private readonly IConstrainedFunction? _constrainedFunction;
    private readonly IMultiObjectiveFunction? _several;
    private readonly int _ownConstraintCount;
    private readonly Constraint[] _constraints;
    private readonly List<INumberedFunction> _numbered = [];
    private readonly List<IBatchFunction> _batched = [];
    private readonly bool _maximize;
    private readonly bool _evaluatesInfeasible;
    private readonly double[] _decoded;
    private readonly double[] _scratch;
    private readonly ArraySegment<double> _mapped;

    public Objective(Problem problem, SearchSpace space, Placement? placement, IFunction function, Constraint[] constraints)
    {
        Function = function;
        _space = space;
        _placement = placement;
        _evaluate = function.Evaluate;
        _constrainedFunction = function as IConstrainedFunction;
        _several = CountObjectives(function) > 1 ? (IMultiObjectiveFunction)function : null;
        Values = new double[_several?.ObjectiveCount ?? 0];
        _ownConstraintCount = _several?.ConstraintCount ?? _constrainedFunction?.ConstraintCount ?? 0;
        Require.That(_ownConstraintCount >= 0, $"A function's ConstraintCount must be at least 0, but is {_ownConstraintCount}.");
        _constraints = constraints;
        _maximize = problem.Maximize;
        _evaluatesInfeasible = problem.EvaluateInfeasible;
        _decoded = new double[space.IsIdentity ? 0 : problem.Dimension];
        _scratch = new double[placement is null ? 0 : problem.Dimension];
        _mapped = AlignedArray.Segment(_scratch.Length);
        ConstraintValues = new double[_ownConstraintCount + constraints.Length];
        NoteAbilities(function);
        foreach (Constraint constraint in constraints)
        {
            NoteAbilities(constraint.Function);
        }
    }

    public IFunction Function { get; }

    /// <summary>At the last point: the function's own constraints, then the problem's, then its equalities.</summary>
    public double[] ConstraintValues { get; }

    /// <summary>At the last point: the value of each of several objectives. Empty for one.</summary>
    public double[] Values { get; }

    public bool WantsBatches => _batched.Count > 0 && _batched.Exists(function => function.WantsBatches);

    public static int CountObjectives(IFunction function) => (function as IMultiObjectiveFunction)?.ObjectiveCount ?? 1;

    /// <summary>The shortest way to a value to minimise, for a problem without constraints or special coordinates; else null.</summary>
    public Func<ReadOnlySpan<double>, double>? Shortcut()
    {
        bool hasMoreValues = _constraints.Length > 0 || _constrainedFunction is not null || _several is not null;
        if (_maximize || !_space.IsIdentity || hasMoreValues || _numbered.Count > 0)
        {
            return null;
        }

        return _placement is null ? _evaluate : EvaluatePlaced;
    }

    /// <summary>Tells the functions that keep records which evaluation is next.</summary>
    public void Expect(long evaluation)
    {
        foreach (INumberedFunction function in _numbered)
        {
            function.Expect(evaluation);
        }
    }

    /// <summary>Shows one of the swarm's points to the functions that want whole batches.</summary>
    public void Preview(ReadOnlySpan<double> x, long evaluation)
    {
        if (!_space.IsIdentity)
        {
            x.CopyTo(_decoded);
            _space.Decode(_decoded);
            x = _decoded;
        }

        if (_placement is not null)
        {
            _placement.Map(x, _scratch, _mapped);
            x = _mapped;
        }

        foreach (IBatchFunction function in _batched)
        {
            if (function.WantsBatches && (function != Function || _evaluatesInfeasible || EvaluateConstraints(x) == 0))
            {
                function.Preview(x, evaluation);
            }
        }
    }

    public void EndPreview() => _batched.ForEach(function => function.EndPreview());

    /// <summary>For a point in the problem's own units.</summary>
    public Outcome Evaluate(ReadOnlySpan<double> x)
    {
        if (_space.IsIdentity)
        {
            return EvaluateDecoded(x);
        }

        x.CopyTo(_decoded);
        _space.RoundIntegers(_decoded);
        return EvaluateDecoded(_decoded);
    }

    /// <summary>For one of the swarm's points.</summary>
    public Outcome EvaluateSearchPoint(ReadOnlySpan<double> x)
    {
        if (_space.IsIdentity)
        {
            return EvaluateDecoded(x);
        }

        x.CopyTo(_decoded);
        _space.Decode(_decoded);
        return EvaluateDecoded(_decoded);
    }

    private void NoteAbilities(IFunction function)
    {
        if (function is IBatchFunction batched)
        {
            _batched.Add(batched);
        }

        if (function is INumberedFunction numbered)
        {
            _numbered.Add(numbered);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double EvaluatePlaced(ReadOnlySpan<double> x)
    {
        Span<double> mapped = _mapped;
        double penalty = _placement!.Map(x, _scratch, mapped);
        double value = _evaluate(mapped);
        return penalty == 0 ? value : value + penalty;
    }

    private Outcome EvaluateDecoded(ReadOnlySpan<double> x)
    {
        double penalty = 0;
        if (_placement is not null)
        {
            penalty = _placement.Map(x, _scratch, _mapped);
            x = _mapped;
        }

        Outcome outcome = _evaluatesInfeasible ? EvaluateEverything(x) : EvaluateIfFeasible(x);
        if (penalty == 0)
        {
            return outcome;
        }

        return outcome with { Value = _maximize ? outcome.Value - penalty : outcome.Value + penalty };
    }

    private Outcome EvaluateEverything(ReadOnlySpan<double> x)
    {
        Outcome own = EvaluateFunction(x);
        return own with { Violation = own.Violation + EvaluateConstraints(x) };
    }

    private Outcome EvaluateIfFeasible(ReadOnlySpan<double> x)
    {
        double violation = EvaluateConstraints(x);
        if (violation == 0)
        {
            return EvaluateFunction(x);
        }

        ConstraintValues.AsSpan(0, _ownConstraintCount).Fill(double.NaN);
        Array.Fill(Values, double.NaN);
        return new Outcome(double.NaN, violation);
    }

    private Outcome EvaluateFunction(ReadOnlySpan<double> x)
    {
        if (_constrainedFunction is null && _several is null)
        {
            return new Outcome(_evaluate(x), 0);
        }

        // A constraint that the function does not write counts as broken, rather than keeping the last point's value.
        Span<double> values = ConstraintValues.AsSpan(0, _ownConstraintCount);
        values.Fill(double.NaN);
        double value = _several is null ? _constrainedFunction!.Evaluate(x, values) : EvaluateSeveral(_several, x, values);
        double violation = 0;
        foreach (double constraint in values)
        {
            violation += Constraint.Excess(constraint);
        }

        return new Outcome(value, violation);
    }

    /// <summary>Returns the first value, or NaN unless all are finite.</summary>
    private double EvaluateSeveral(IMultiObjectiveFunction function, ReadOnlySpan<double> x, Span<double> constraints)
    {
        Array.Fill(Values, double.NaN);
        function.Evaluate(x, Values, constraints);
        return Array.TrueForAll(Values, double.IsFinite) ? Values[0] : double.NaN;
    }

    private double EvaluateConstraints(ReadOnlySpan<double> x)
    {
        double violation = 0;
        for (int i = 0; i < _constraints.Length; i++)
        {
            double value = _constraints[i].Function.Evaluate(x);
            ConstraintValues[_ownConstraintCount + i] = value;
            violation += _constraints[i].Violation(value);
        }

        return violation;
    }
}
