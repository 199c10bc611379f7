namespace PsoPlug.Experiments.Objectives.Staleness;

internal enum Testimony
{
    /// <summary>The function answers as it did.</summary>
    Same,

    /// <summary>Its answers vary by themselves, or it failed, so nothing can be told.</summary>
    Unclear,

    /// <summary>It keeps giving one answer, and that is another.</summary>
    Changed,
}

/// <summary>An earlier answer, by which to tell whether a function is still the one that gave it.</summary>
/// <param name="create">Makes the function anew, ready to evaluate.</param>
/// <param name="earlier">Its value, then those of its own constraints.</param>
internal sealed class Witness(Func<IFunction> create, double[] point, double[] earlier)
{
    // Another machine or number of threads may round differently.
    private const double Tolerance = 1e-9;

    // Noise with few levels, such as a count of errors, repeats itself now and then.
    private const int AsksOfEachCopy = 3;

    private double[] _now = [];

    /// <summary>After <see cref="Testimony.Changed"/>: the difference, as a clause.</summary>
    public string Difference =>
        _now.Length > 0 && !AreClose(earlier[0], _now[0])
            ? $"its value at one point was {Numbers.Exact(earlier[0])}, and is now {Numbers.Exact(_now[0])}"
            : "its constraints have other values at one point";

    /// <summary>It takes one evaluation if nothing has changed, and two for most noisy functions.</summary>
    public Testimony Hear()
    {
        try
        {
            return AskCopy(isFirst: true) ?? AskCopy(isFirst: false) ?? Testimony.Changed;
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // The runs will meet that fault too, and tell of it.
            return Testimony.Unclear;
        }
    }

    private static bool AreClose(double[] first, double[] second) =>
        first.Length == second.Length && first.Zip(second).All(pair => AreClose(pair.First, pair.Second));

    private static bool AreClose(double first, double second) =>
        first.Equals(second) || Math.Abs(first - second) <= Tolerance * Math.Min(Math.Abs(first), Math.Abs(second));

    /// <summary>Null if all its answers are the same new one. Two copies are asked, as some noise is drawn once a process.</summary>
    private Testimony? AskCopy(bool isFirst)
    {
        IFunction function = create();
        using var disposable = function as IDisposable;
        for (int ask = 0; ask < AsksOfEachCopy; ask++)
        {
            double[] answer = Ask(function);
            if (isFirst && ask == 0)
            {
                _now = answer;
            }

            if (AreClose(_now, earlier))
            {
                return Testimony.Same;
            }

            if (!AreClose(answer, _now))
            {
                return Testimony.Unclear;
            }
        }

        return null;
    }

    private double[] Ask(IFunction function)
    {
        if (function is not IConstrainedFunction constrained)
        {
            return [function.Evaluate(point)];
        }

        double[] answer = new double[1 + constrained.ConstraintCount];
        answer[0] = constrained.Evaluate(point, answer.AsSpan(1));
        return answer;
    }
}
