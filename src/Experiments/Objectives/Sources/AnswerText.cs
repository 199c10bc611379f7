using System.Text.RegularExpressions;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>Reads the line with which a program answers.</summary>
internal static partial class AnswerText
{
    /// <summary>The line's numbers; null if it holds anything else, or nothing.</summary>
    public static double[]? Parse(string line)
    {
        // A comma separates only with a space after it, so that 0,5 is refused rather than misread.
        string[] words = line.TrimStart('\uFEFF').Replace(", ", " ").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        double[] numbers = new double[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            if (!Numbers.TryParse(words[i], out numbers[i]) && !Numbers.TryParse(WithPlainExponent(words[i]), out numbers[i]))
            {
                return null;
            }
        }

        return numbers.Length == 0 ? null : numbers;
    }

    /// <summary>Why a line is no answer, as the end of a sentence about the command.</summary>
    public static string Complaint(string line, CommandSpec command)
    {
        string objectives = command.ObjectiveCount == 1 ? "the objective's" : "each objective's";
        string constraints = command.ConstraintCount == 0 ? "" : " and then each constraint's";
        string wanted = command.Outputs == 1 ? "one number" : $"{command.Outputs} numbers, {objectives}{constraints}";
        string remedy = "Print anything else to stderr";
        if (Parse(line) is { } numbers && numbers.Length > command.ObjectiveCount)
        {
            remedy = $"If the later ones are the values of constraints, write constraints: {numbers.Length - command.ObjectiveCount} "
                + $"beside the command; if all are objectives, write objectives: {numbers.Length}";
        }

        return $"answered '{Names.Printable(line, 80)}', which is not {wanted}. {remedy}";
    }

    private static string WithPlainExponent(string word) => FortranNumber().Replace(word, "${digits}e${power}");

    // Fortran writes 1.0D+00 or 1.0Q+00, and leaves the letter out where the exponent has three digits: 1.0-100.
    [GeneratedRegex(@"\A(?:(?<digits>[+-]?[0-9.]+)[DdQq](?<power>[+-]?[0-9]+)|(?<digits>[+-]?[0-9]*\.[0-9]+)(?<power>[+-][0-9]{3}))\z")]
    private static partial Regex FortranNumber();
}
