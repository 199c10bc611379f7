using System.CommandLine;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Exports;
using PsoPlug.Analysis.Files;
using PsoPlug.Analysis.Manuscript;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Commands;

internal static class ExportCommand
{
    private static readonly Option<string> Format = new("--format")
    {
        Description = "latex, markdown, json, csv (the traces) or evaluations; or a folder: ioh, ioh-json or cec.",
        Required = true,
    };

    private static readonly Option<string> Target = new("--out")
    {
        Description =
            "The file to write in place of stdout, for latex with PDF figures beside it; for a folder format, by default DIR/FORMAT.",
        HelpName = "PATH",
    };

    private static readonly Option<bool> Time = new("--time")
    {
        Description = "For latex on a CEC suite: lets the table of running times run the study's own scripts, plugins and programs.",
    };

    private static readonly Option<bool> OneColumn = new("--one-column")
    {
        Description = "For latex: fits the tables and figures to a page of one column, such as that of elsarticle's preprints.",
    };

    public static Command Create() =>
        new Command("export", "Prints the results in another format.") { Options.Folder, Format, Target, Time, OneColumn }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        var folder = new ResultFolder(Options.PathFrom(parsed, Options.Folder));
        string format = Names.Normalise(parsed.GetRequiredValue(Format));
        string? target = parsed.GetValue(Target) is { Length: > 0 } path ? Path.GetFullPath(path) : null;
        string[] formats = [.. Exporter.Formats, EvaluationsCsv.Format];
        if (!formats.Contains(format))
        {
            throw new UserException($"Unknown format '{format}'. {Names.Suggest(format, formats)}");
        }

        if (target is not null && target.StartsWith(folder.StorePath, StringComparison.Ordinal))
        {
            throw new UserException("--out names the store itself. Give another file.");
        }

        if (parsed.GetValue(OneColumn) && format != "latex")
        {
            throw new UserException("--one-column has no effect, as it is for the latex export. Leave it out.");
        }

        return folder.Read(store =>
        {
            StudyResults results = store.Results;
            if (format == "latex" && ComplexityTimer.IsWanted(results))
            {
                results = results with { Complexities = MeasureTimes(folder, results, parsed.GetValue(Time)) };
            }
            else if (parsed.GetValue(Time))
            {
                throw new UserException("--time has no effect, as it is for the latex export of a study on a CEC suite. Leave it out.");
            }

            if (format == EvaluationsCsv.Format)
            {
                WriteFile(output => WriteEvaluations(folder, store, output), target);
            }
            else if (Exporter.IsFolder(format))
            {
                WriteFolder(results, format, target ?? folder.PathOf(format));
            }
            else if (format == "latex")
            {
                WriteLatex(results, folder, target, parsed.GetValue(OneColumn) ? PaperLayout.OneColumn : PaperLayout.TwoColumns);
            }
            else
            {
                WriteFile(output => Exporter.Write(results, format, output), target);
            }

            return ExitCode.Done;
        });
    }

    /// <summary>An export runs none of the user's code unless it is told to, as the folder may be a stranger's.</summary>
    private static List<Complexity> MeasureTimes(ResultFolder folder, StudyResults results, bool mayRunOwnCode)
    {
        const string Lacks = "The table of T0, T1 and T2 is left out";
        MapNode? resolved = results.ReadResolved();
        if (resolved is null || (!mayRunOwnCode && ComplexityTimer.HasOwnCode(resolved)))
        {
            Console.Error.WriteLine($"note: {Lacks}, as measuring it runs the study's own code. Add --time to allow that.");
            return [];
        }

        try
        {
            string path = folder.PathOf("resolved.yaml");
            StudyReader reader = StudyLoader.Reader(folder.Path);
            resolved = mayRunOwnCode ? reader.Open(path, [], results.ResolvedStudy) : resolved;
            return ComplexityTimer.Measure(results, reader, path, resolved, Signals.Interrupted);
        }
        catch (Exception fault) when (fault is UserException or SettingException)
        {
            Options.PrintWarnings([$"warning: {Lacks}. {fault.Message}"]);
            return [];
        }
    }

    private static void WriteLatex(StudyResults results, ResultFolder folder, string? target, PaperLayout paper)
    {
        if (target is null)
        {
            WriteFile(output => LatexExport.Write(new StudyComparison(results), output, paper), target);
            return;
        }

        string figures = LatexExport.WriteWithFigures(results, folder.Path, target, paper);
        Console.WriteLine(Paths.Show(target));
        Console.Error.WriteLine($"Figures: {Paths.Show(figures)}");
    }

    private static void WriteEvaluations(ResultFolder folder, Store store, TextWriter output)
    {
        foreach (string gap in EvaluationsCsv.Write(folder, store, output))
        {
            Options.PrintWarnings([$"warning: {gap}"]);
        }
    }

    private static void WriteFolder(StudyResults results, string format, string target)
    {
        Options.PrintWarnings(Exporter.WriteFolder(results, format, target).Select(warning => Names.Printable(warning, longest: 1000)));
        Console.WriteLine(Paths.Show(target));
    }

    /// <param name="write">Writes the text.</param>
    /// <param name="target">Null for stdout.</param>
    private static void WriteFile(Action<TextWriter> write, string? target)
    {
        if (target is null)
        {
            using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
            write(output);
            return;
        }

        AtomicFile.Write(target, write);
        Console.WriteLine(Paths.Show(target));
    }
}
