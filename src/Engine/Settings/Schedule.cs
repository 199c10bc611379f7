namespace PsoPlug.Engine;

/// <summary>The path of a schedule, with t the share of the budget spent.</summary>
public enum Curve
{
    /// <summary>from + (to − from)·t.</summary>
    Linear,

    /// <summary>from·(to / from)^t; both must have the same sign.</summary>
    Exponential,

    /// <summary>from + (to − from)·t².</summary>
    Quadratic,

    /// <summary>from + (to − from)·(1 − cos πt) / 2.</summary>
    Cosine,
}

/// <summary>What a schedule takes for the share of the budget that is spent.</summary>
public enum Clock
{
    /// <summary>The largest share of any of the run's limits.</summary>
    Budget,

    /// <summary>Iterations, of which a budget in evaluations has one for each first swarm that it could pay for.</summary>
    Iterations,

    /// <summary>Evaluations, of which a budget in iterations has a first swarm's for each.</summary>
    Evaluations,
}

/// <summary>A number that changes over the budget.</summary>
public sealed class Schedule
{
    private readonly Func<double, double> _formula;
    private readonly Action<double> _assign;
    private readonly (double From, double To)? _exponentialEnds;

    /// <summary>A number that goes from one value to another.</summary>
    /// <param name="from">The value at the start.</param>
    /// <param name="to">The value at the end.</param>
    /// <param name="assign">Receives the value before each iteration.</param>
    /// <param name="curve">The path between the two.</param>
    public Schedule(double from, double to, Action<double> assign, Curve curve = Curve.Linear)
        : this(progress => Between(from, to, curve, progress), assign) => _exponentialEnds = curve == Curve.Exponential ? (from, to) : null;

    internal Schedule(Func<double, double> formula, Action<double> assign)
    {
        _formula = formula;
        _assign = assign;
    }

    /// <summary>What it advances by.</summary>
    public Clock By { get; init; }

    internal void Check()
    {
        if (_exponentialEnds is (double from, double to))
        {
            Require.That(
                Math.Sign(from) * Math.Sign(to) > 0,
                $"An exponential schedule needs ends of one sign and not zero, but goes from {from} to {to}."
            );
        }
    }

    internal void Apply(double progress) => _assign(_formula(progress));

    private static double Between(double from, double to, Curve curve, double progress) =>
        curve switch
        {
            Curve.Exponential => from * PortableMath.Pow(to / from, progress),
            Curve.Quadratic => from + ((to - from) * progress * progress),
            Curve.Cosine => from + ((to - from) * (1 - PortableMath.Cos(Math.PI * progress)) / 2),
            _ => from + ((to - from) * progress),
        };
}
