using System.CommandLine;
using PsoPlug.Analysis.Imports;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Host.Commands;

internal static class ValidateCommand
{
    public static Command Create() =>
        new Command("validate", "Checks a study, runs nothing, and prints its size and what its imports hold.")
        {
            Options.Study,
            Options.Set,
        }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        Study study = Options.ReadStudy(parsed);
        string size = $"{Names.Count(study.Problems.Count, "problem")}, {Names.Count(study.AlgorithmLabels.Count, "algorithm")}";
        Console.WriteLine($"{Names.Printable(study.Name)} is valid: {size}");
        Console.WriteLine($"runs: {study.RunCount}");
        Console.WriteLine($"evaluations: {Evaluations(study)}");
        foreach (ImportSpec import in study.Imports)
        {
            Console.WriteLine($"{Names.Printable(import.Label.Text)}: {ImportedResults.Of(import).Describe(study.Problems)}");
        }

        return ExitCode.Done;
    }

    private static string Evaluations(Study study)
    {
        double total = 0;
        foreach (ProblemSpec problem in study.Problems)
        {
            foreach (AlgorithmSpec algorithm in study.Algorithms)
            {
                if (problem.Rules.ExpectedEvaluations(algorithm.SizeFor(problem.Dimension)) is not { } each)
                {
                    return "set by time";
                }

                total += each * problem.Runs;
            }
        }

        string text = $"{total:F0}";
        bool countsIterations = study.Problems.Exists(problem => problem.Rules.Iterations is not null);
        if (countsIterations && study.Algorithms.Exists(algorithm => algorithm.Mutations.Length > 0))
        {
            text += ", plus any trial mutations";
        }

        bool mayStopEarly = study.Problems.Exists(problem => problem.Rules is not { Stop: null, Stagnation: null, Seconds: null });
        return mayStopEarly ? text + ", fewer if runs stop early" : text;
    }
}
