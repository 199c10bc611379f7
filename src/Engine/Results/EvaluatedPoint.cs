namespace PsoPlug.Engine;

/// <summary>A counted evaluation, in the terms of the problem's owner.</summary>
internal readonly ref struct EvaluatedPoint
{
    /// <summary>The evaluations so far, this one included.</summary>
    public long Evaluations { get; init; }

    /// <summary>With its noise, and not negated for a problem that is maximised.</summary>
    public double Value { get; init; }

    /// <summary>With several objectives, the value of each; <see cref="Value"/> is then the first. Valid during the call alone.</summary>
    public ReadOnlySpan<double> Values { get; init; }

    public double Violation { get; init; }

    /// <summary>Valid during the call alone.</summary>
    public ReadOnlySpan<double> Position { get; init; }
}
