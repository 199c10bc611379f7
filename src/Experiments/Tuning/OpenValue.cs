using System.Globalization;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tuning;

/// <summary>A value that a study leaves to the race. The race sees it as a share, from 0 to 1, of its range or its choices.</summary>
/// <param name="Written">The mapping that stands in its place in the study.</param>
/// <param name="Name">The keys that lead to it.</param>
/// <param name="Within">The choice that it is part of; null if every candidate has it.</param>
internal abstract record OpenValue(MapNode Written, string Name, Branch? Within)
{
    /// <summary>For a reader.</summary>
    public abstract string Range { get; }

    /// <summary>The number that a share stands for, or the index of the choice.</summary>
    public abstract double ValueAt(double share);

    public abstract Node NodeAt(double share);
}

/// <param name="Parent">The index of an <see cref="OpenChoice"/> among the open values.</param>
internal sealed record Branch(int Parent, int Option);

/// <summary>{between: [low, high]}.</summary>
internal sealed record OpenNumber(MapNode Written, string Name, Branch? Within, double Low, double High) : OpenValue(Written, Name, Within)
{
    public bool IsLogarithmic { get; init; }

    public bool IsWhole { get; init; }

    public override string Range =>
        $"{Numbers.Exact(Low)} to {Numbers.Exact(High)}" + (IsWhole ? ", whole" : "") + (IsLogarithmic ? ", logarithmic" : "");

    public override double ValueAt(double share)
    {
        // Each whole number, the ends too, gets the stretch up to the next.
        double top = IsWhole ? High + 1 : High;
        double exact = IsLogarithmic ? Low * PortableMath.Pow(top / Low, share) : (Low * (1 - share)) + (top * share);
        return Math.Clamp(IsWhole ? Math.Floor(exact) : Round(exact), Low, High);
    }

    public override Node NodeAt(double share) => new ScalarNode(Numbers.Exact(ValueAt(share)), at: Written.At);

    /// <summary>To three digits, as no race can tell finer values apart; to more where the range is narrow.</summary>
    private double Round(double exact)
    {
        int digits = 3;
        for (double width = High - Low; width < Math.Abs(exact) && digits < 17; width *= 10)
        {
            digits++;
        }

        return double.Parse(exact.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}

/// <summary>{among: [a, b]}. An option may have open values of its own.</summary>
/// <param name="Labels">A short name for each option.</param>
internal sealed record OpenChoice(MapNode Written, string Name, Branch? Within, List<Node> Options, string[] Labels)
    : OpenValue(Written, Name, Within)
{
    public override string Range => string.Join(", ", Labels);

    public override double ValueAt(double share) => OptionAt(share);

    public override Node NodeAt(double share) => Options[OptionAt(share)];

    public int OptionAt(double share) => Math.Min((int)(share * Options.Count), Options.Count - 1);

    public double ShareOf(int option) => (option + 0.5) / Options.Count;
}
