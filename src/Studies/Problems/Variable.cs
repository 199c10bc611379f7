using System.Globalization;

namespace PsoPlug.Studies.Problems;

/// <summary>A named coordinate. One with choices is a whole number, the index of its word.</summary>
internal sealed record Variable(string Name, double Lower, double Upper)
{
    public bool IsInteger { get; init; }

    public bool IsLogarithmic { get; init; }

    public string[]? Choices { get; init; }

    /// <summary>A value as a program gets it: a word, a whole number in plain digits, or the shortest exact number.</summary>
    public string Spell(double value)
    {
        if (Choices is not null)
        {
            // The boundary `none` lets a particle pass the last word.
            return Choices[Math.Clamp((int)value, 0, Choices.Length - 1)];
        }

        // Adding 0 turns −0 into 0.
        return IsInteger ? (value + 0.0).ToString("F0", CultureInfo.InvariantCulture) : Numbers.Exact(value);
    }

    /// <summary>Each coordinate as a program gets it. Without variables, they are plain numbers.</summary>
    public static string[] Spell(Variable[] variables, ReadOnlySpan<double> point)
    {
        string[] words = new string[point.Length];
        for (int d = 0; d < words.Length; d++)
        {
            words[d] = variables.Length == 0 ? Numbers.Exact(point[d]) : variables[d].Spell(point[d]);
        }

        return words;
    }

    /// <summary>A point for a reader, as in <c>rate=0.001 kernel=rbf</c>.</summary>
    public static string Show(Variable[] variables, ReadOnlySpan<double> point)
    {
        string[] words = Spell(variables, point);
        return string.Join(' ', variables.Length == 0 ? words : words.Select((word, d) => $"{variables[d].Name}={word}"));
    }
}
