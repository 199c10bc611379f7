using System.CommandLine;
using PsoPlug.Experiments.Storage;

namespace PsoPlug.Host.Commands;

internal static class MergeCommand
{
    private static readonly Argument<string[]> Sources = new("DIR")
    {
        Description = "Result folders, or folders with a shards folder.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> Target = new("--out")
    {
        Description = "The folder for the joined results.",
        HelpName = "DIR",
        Required = true,
    };

    public static Command Create() =>
        new Command("merge", "Joins the stores of one study, and names what is missing.") { Sources, Target, Options.NoReport }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        List<ResultFolder> folders = [.. parsed.GetRequiredValue(Sources).Select(FolderAt)];
        if (folders.Find(folder => Merger.FindStores([folder]).Count == 0) is { } empty)
        {
            throw new UserException($"{empty.Shown} holds no results.db, nor shards that do. Check the path.");
        }

        ResultFolder target = FolderAt(parsed.GetRequiredValue(Target));
        using IDisposable exclusive = target.Lock();
        return Merger.Merge(Merger.FindStores(folders), target, manifest: null, store =>
        {
            int code = Outputs.Write(target, store, withReport: !parsed.GetValue(Options.NoReport));
            return Math.Max(code, Gaps.Print(store));
        });
    }

    /// <summary>An empty argument means the working folder.</summary>
    private static ResultFolder FolderAt(string path) => new(Path.GetFullPath(path, Environment.CurrentDirectory));
}
