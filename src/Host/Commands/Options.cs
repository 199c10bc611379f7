using System.CommandLine;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;

namespace PsoPlug.Host.Commands;

/// <summary>The arguments and options that several commands share.</summary>
internal static class Options
{
    public static readonly Argument<string> Study = new("STUDY")
    {
        Description = "A study file, in YAML or JSON, or - to read it from stdin.",
    };
    public static readonly Argument<string> Folder = new("DIR") { Description = "A result folder." };
    public static readonly Option<string> Out = new("--out")
    {
        Description = "The result folder; by default results/NAME.",
        HelpName = "DIR",
    };
    public static readonly Option<bool> NoReport = new("--no-report") { Description = "Writes the tables but not the report." };

    public static readonly Option<string[]> Set = new("--set")
    {
        Description = "Changes a value of the study, as in runs=5 or algorithms.cauchy.mutation.rate=2.",
        HelpName = "path=value",
    };

    public static readonly Option<string> FromStudy = new("--study")
    {
        Description = "Loads this study's scripts and plugins, in place of those in ./scripts and ./plugins.",
        HelpName = "STUDY",
    };

    public static readonly Option<string[]> Load = new("--load")
    {
        Description = "Also loads this script, DLL or folder of DLLs.",
        HelpName = "PATH",
    };

    public static Study ReadStudy(ParseResult parsed, ICollection<string>? inputs = null)
    {
        Studies.Study study = StudyLoader.Load(PathFrom(parsed, Study), parsed.GetValue(Set) ?? [], inputs);
        PrintWarnings(study.Warnings);
        return study;
    }

    /// <summary>Throws the errors, or else prints the warnings.</summary>
    public static void Report(Diagnostics diagnostics)
    {
        diagnostics.ThrowIfAny();
        PrintWarnings(diagnostics.Warnings);
    }

    public static void PrintWarnings(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Console.Error.WriteLine(warning);
        }
    }

    public static string PathFrom(ParseResult parsed, Argument<string> argument) =>
        parsed.GetRequiredValue(argument) is { Length: > 0 } path
            ? path
            : throw new UserException($"{argument.Name} is empty. Give a path.");

    /// <summary>A reader whose catalogue follows --study and --load.</summary>
    public static StudyReader LoadCatalogue(ParseResult parsed)
    {
        string? study = parsed.GetValue(FromStudy) is { Length: > 0 } path ? Path.GetFullPath(path) : null;
        var reader = StudyLoader.Reader(Path.GetDirectoryName(study) ?? Environment.CurrentDirectory);
        if (study is null)
        {
            reader.Loader.Discover(Environment.CurrentDirectory);
        }
        else
        {
            reader.Open(study, []);
        }

        foreach (string file in parsed.GetValue(Load) ?? [])
        {
            LoadFile(reader, Path.GetFullPath(file, Environment.CurrentDirectory), new Location("--load"));
        }

        Report(reader.Diagnostics);
        return reader;
    }

    /// <summary>Loads a script, a plugin or a folder of plugins.</summary>
    public static void LoadFile(StudyReader reader, string path, Location at)
    {
        if (Directory.Exists(path) || Path.GetExtension(path).Equals(".dll", StringComparison.OrdinalIgnoreCase))
        {
            reader.Loader.LoadPlugins(path, at);
        }
        else
        {
            reader.Loader.LoadScript(path, at);
        }
    }

    /// <summary>A whole number from 1 up, if it is given.</summary>
    public static int? Count(ParseResult parsed, Option<string> option, int most)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        return int.TryParse(text, out int count) && count >= 1 && count <= most
            ? count
            : throw new UserException($"{option.Name} must be a whole number from 1 to {most:N0}, but is '{text}'.");
    }
}
