using System.CommandLine;
using PsoPlug.Analysis.Exports;
using PsoPlug.Analysis.Files;
using PsoPlug.Analysis.Manuscript;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies.Keys;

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

    public static Command Create() =>
        new Command("export", "Prints the results in another format.") { Options.Folder, Format, Target }.Does(Run);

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

        return folder.Read(store =>
        {
            if (format == EvaluationsCsv.Format)
            {
                WriteFile(output => WriteEvaluations(folder, store, output), target);
            }
            else if (Exporter.IsFolder(format))
            {
                WriteFolder(store.Results, format, target ?? folder.PathOf(format));
            }
            else if (format == "latex" && target is not null)
            {
                string figures = LatexExport.WriteWithFigures(store.Results, folder.Path, target);
                Console.WriteLine(Paths.Show(target));
                Console.Error.WriteLine($"Figures: {Paths.Show(figures)}");
            }
            else
            {
                WriteFile(output => Exporter.Write(store.Results, format, output), target);
            }

            return ExitCode.Done;
        });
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
