using System.CommandLine;
using PsoPlug.Experiments.Storage;

namespace PsoPlug.Host.Commands;

internal static class ReportCommand
{
    private static readonly Option<string> Target = new("--out")
    {
        Description = "Another folder for the tables and report, so that DIR may be read-only.",
        HelpName = "FOLDER",
    };

    public static Command Create() =>
        new Command("report", "Writes the tables and report again, from the store alone.") { Options.Folder, Target }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        var source = new ResultFolder(Options.PathFrom(parsed, Options.Folder));
        ResultFolder target = parsed.GetValue(Target) is { Length: > 0 } path ? new ResultFolder(path) : source;
        if (target.Path != source.Path && target.HasStore)
        {
            throw new UserException($"{target.Shown} has a results.db of its own, whose tables this would replace. Give another --out.");
        }

        return source.Read(store =>
        {
            using IDisposable exclusive =
                target.LockIfWritable()
                ?? throw new UserException($"{target.Shown} cannot be written to. Give --out with another folder for the report.");
            return Outputs.Write(target, store, withReport: true, source);
        });
    }
}
