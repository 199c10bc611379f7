using System.CommandLine;
using PsoPlug.Engine.Problems;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Commands;

internal static class EvalCommand
{
    private static readonly Argument<string> Problem = new("PROBLEM")
    {
        Description = "One entry of problems, as in '{function: sphere, dimension: 2}'.",
    };

    public static Command Create() =>
        new Command("eval", "Prints the noise-free value or values of each point on stdin, a line for each.")
        {
            Problem,
            Options.FromStudy,
            Options.Load,
        }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        StudyReader reader = Options.LoadCatalogue(parsed);
        Node entry = YamlReader.Read(parsed.GetRequiredValue(Problem), "PROBLEM", reader.Diagnostics);
        List<ProblemSpec> problems = reader.ReadProblems(ValueReader.Items(entry), new MapNode());
        Options.Report(reader.Diagnostics);
        if (problems is not [ProblemSpec problem])
        {
            throw new UserException($"PROBLEM stands for {problems.Count} problems. Give one, without a sweep or suite.");
        }

        try
        {
            using var landscape = new Landscape(ProblemFactory.Create(problem, run: 1, Signals.Interrupted));
            for (int line = 1; Console.ReadLine() is { } text; line++)
            {
                if (!string.IsNullOrWhiteSpace(text))
                {
                    double value = landscape.Objective.Evaluate(ReadPoint(text, line, problem)).Value;
                    double[] values = landscape.ObjectiveCount > 1 ? landscape.Objective.Values : [value];
                    Console.WriteLine(string.Join(' ', values.Select(each => Numbers.Exact(each))));
                }
            }
        }
        catch (Exception fault) when (fault is not (UserException or IOException))
        {
            throw new UserException(Faults.Describe(fault), fault is SettingException ? ExitCode.BadInput : ExitCode.Failed);
        }

        return ExitCode.Done;
    }

    private static double[] ReadPoint(string text, int line, ProblemSpec problem)
    {
        // Commas separate only where nothing else does, so that "0,5 1,5" is refused rather than misread.
        string plain = text.TrimStart('\uFEFF').Trim().Replace(", ", " ");
        string[] words = plain.Split(plain.AsSpan().ContainsAny(' ', '\t') ? [' ', '\t'] : [','], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length != problem.Dimension)
        {
            throw new UserException(
                $"stdin:{line}: The point has {Names.Count(words.Length, "number")}, but the dimension is {problem.Dimension}."
            );
        }

        return [.. words.Select((word, d) => ReadCoordinate(word, line, problem.Variables.ElementAtOrDefault(d)?.Choices))];
    }

    private static double ReadCoordinate(string word, int line, string[]? choices)
    {
        string shown = $"stdin:{line}: '{Names.Printable(word, 40)}'";
        if (choices is not null)
        {
            int index = Array.IndexOf(choices, word);
            return index >= 0 ? index : throw new UserException($"{shown} is not one of the choices. {Names.Suggest(word, choices)}");
        }

        return Numbers.TryParse(word, out double value)
            ? value
            : throw new UserException($"{shown} is not a number. Write 0.5, with spaces between numbers.");
    }
}
