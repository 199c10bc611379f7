using System.CommandLine;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Host.Commands;

internal static class RunCommand
{
    private static readonly Option<string> Threads = new("--threads")
    {
        Description = "How many runs at a time; by default one per core.",
        HelpName = "N",
    };
    private static readonly Option<string> Shard = new("--shard")
    {
        Description = "Runs share I of N, from 0, into a store of its own.",
        HelpName = "I/N",
    };
    private static readonly Option<bool> Watch = new("--watch") { Description = "Runs again whenever the study or its code changes." };

    private static readonly Option<string> LogIterations = new("--log-iterations")
    {
        Description = "Adds every N-th iteration's best, diversity and mutation counts to log.jsonl.",
        HelpName = "N",
    };

    private static readonly Option<bool> Rerun = new("--rerun") { Description = "Computes the stored runs again." };

    private static readonly Option<string> Only = new("--only")
    {
        Description = "Repeats one run alone, prints its messages and stores nothing.",
        HelpName = "PROBLEM/ALGORITHM/RUN",
    };

    public static Command Create() =>
        new Command("run", "Runs what the store lacks, and writes the tables and report.")
        {
            Options.Study,
            Options.Out,
            Threads,
            Shard,
            Options.Set,
            Options.NoReport,
            Watch,
            LogIterations,
            Rerun,
            Only,
        }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        var settings = RunSettings.For(
            Options.Count(parsed, Threads, Limits.Workers),
            Options.Count(parsed, LogIterations, int.MaxValue) ?? 0
        );
        ShardChoice? shard = parsed.GetValue(Shard) is { } text ? ParseShard(text) : null;
        if (parsed.GetValue(Watch) && !Watcher.IsWatched)
        {
            return Watcher.Watch([.. parsed.Tokens.Select(token => token.Value)]);
        }

        Study study = Watcher.NoteInputs(inputs => Options.ReadStudy(parsed, inputs));
        if (parsed.GetValue(Only) is { } which)
        {
            return SingleRun.Execute(study, which, settings.LogEvery);
        }

        var folder = new ResultFolder(parsed.GetValue(Options.Out) is { Length: > 0 } chosen ? chosen : DefaultFolder(study, shard));
        List<RunId>? share = shard is null ? null : Sharding.Split(study, Sharding.AllRuns(study), shard.Count)[shard.Index];
        var snapshot = new Snapshot(study);
        using IDisposable exclusive = folder.Lock();
        return folder.Write(StudyManifest.Of(study, snapshot.Text, folder.Path), store =>
        {
            snapshot.CopySources(folder);
            Options.PrintWarnings(SupersededRuns.Describe(store));
            if (parsed.GetValue(Rerun))
            {
                StudyRecords.Forget(study, folder, store);
            }

            TellIfIterationsAreNotLogged(store, settings);
            int code = StudyRunner.Run(study, folder, store, share, settings);
            if (share is null && code != ExitCode.Interrupted)
            {
                return Math.Max(code, Outputs.Write(folder, store, withReport: !parsed.GetValue(Options.NoReport)));
            }

            int written = Outputs.WriteTables(folder, store);
            Console.Error.WriteLine($"Part of the results: {folder.Shown}{(share is null ? "" : ". 'psoplug merge' joins the shards.")}");
            return Math.Max(code, written);
        });
    }

    private static string DefaultFolder(Study study, ShardChoice? shard) =>
        shard is null ? study.DefaultFolder : Path.Combine(study.DefaultFolder, "shards", $"{shard.Index}-of-{shard.Count}");

    private static void TellIfIterationsAreNotLogged(Store store, RunSettings settings)
    {
        if (settings.LogEvery > 0 && store.Count().Done is > 0 and long stored)
        {
            Console.Error.WriteLine(
                $"warning: --log-iterations logs nothing of the {Names.Count(stored, "stored run")}. "
                    + "Add --rerun to compute them again, or --only to repeat one."
            );
        }
    }

    private static ShardChoice ParseShard(string text)
    {
        if (text.Split('/') is [string first, string second] && int.TryParse(first, out int index) && int.TryParse(second, out int count))
        {
            if (index >= 0 && index < count && count <= Limits.Shards)
            {
                return new ShardChoice(index, count);
            }
        }

        throw new UserException($"--shard must be I/N with I from 0 to N - 1 and N up to {Limits.Shards:N0}, as in 0/4, but is '{text}'.");
    }

    private sealed record ShardChoice(int Index, int Count);
}
