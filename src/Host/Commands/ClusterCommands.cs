using System.CommandLine;
using PsoPlug.Experiments.Cluster;
using PsoPlug.Experiments.Storage;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Host.Commands;

internal static class ClusterCommands
{
    private static readonly Option<string> Shards = new("--shards") { Description = "The number of tasks.", HelpName = "N" };
    private static readonly Option<string> Partition = new("--partition") { Description = "The partition." };
    private static readonly Option<string> Account = new("--account") { Description = "The account to charge." };
    private static readonly Option<string> Time = new("--time") { Description = "Each task's time limit, as sbatch takes it." };
    private static readonly Option<string> Memory = new("--memory") { Description = "Each task's memory, as in 2G." };
    private static readonly Option<string> Cpus = new("--cpus") { Description = "Each task's CPUs; 1 by default.", HelpName = "N" };
    private static readonly Option<string> Throttle = new("--throttle")
    {
        Description = "The most tasks that run at once.",
        HelpName = "N",
    };
    private static readonly Option<string[]> Sbatch = new("--sbatch")
    {
        Description = "A further option for sbatch, as in --sbatch=--qos=long.",
        HelpName = "OPTION",
    };
    private static readonly Option<bool> Wait = new("--wait") { Description = "Returns when the jobs have ended." };
    private static readonly Option<bool> DryRun = new("--dry-run") { Description = "Prints the scripts, and submits nothing." };
    private static readonly Argument<int> TaskIndex = new("INDEX");

    public static Command Submit() =>
        new Command("submit", "Runs what the store lacks on a Slurm cluster.")
        {
            Options.Study,
            Options.Out,
            Shards,
            Partition,
            Account,
            Time,
            Memory,
            Cpus,
            Throttle,
            Sbatch,
            Wait,
            DryRun,
            Options.Set,
            Options.NoReport,
        }.Does(Submit);

    public static Command Status() =>
        new Command("status", "Shows the runs done, failed and missing, and the jobs' state.") { Options.Folder }.Does(parsed =>
        {
            var folder = new ResultFolder(Options.PathFrom(parsed, Options.Folder));
            Submission? last = Submission.Latest(folder);
            PrintStatus(folder, last, last?.ListJobs() ?? new JobList([]));
            return ExitCode.Done;
        });

    /// <summary>What a job array's script calls. It is no part of the stable command line.</summary>
    public static Command Task() =>
        new Command("task") { Hidden = true, Arguments = { Options.Folder, TaskIndex } }.Does(RunTask);

    private static int RunTask(ParseResult parsed)
    {
        var submission = Submission.At(parsed.GetRequiredValue(Options.Folder));
        return new ClusterTask(submission, parsed.GetValue(TaskIndex)).Run(StudyLoader.Load(submission.StudyFile, []));
    }

    private static int Submit(ParseResult parsed)
    {
        Study study = Options.ReadStudy(parsed);
        ClusterSettings settings = WithFlags(study.Cluster, parsed);
        var folder = new ResultFolder(parsed.GetValue(Options.Out) is { Length: > 0 } chosen ? chosen : study.DefaultFolder);
        if (folder.Path.Contains('\\') && !OperatingSystem.IsWindows())
        {
            throw new UserException($"Slurm cannot write logs to {folder.Shown}, as it drops backslashes from paths. Give another --out.");
        }

        bool withReport = !parsed.GetValue(Options.NoReport);
        int shards = settings.Shards
            ?? throw new UserException("Say how many tasks to use, with --shards N or cluster: {shards: N} in the study.");
        var submitter = new Submitter(study, folder, settings, shards, withReport);
        if (parsed.GetValue(DryRun))
        {
            submitter.PrintScripts();
            return ExitCode.Done;
        }

        int code = ExitCode.Done;
        Submission? submission = submitter.Submit((store, isComplete) =>
        {
            Options.PrintWarnings(SupersededRuns.Describe(store));
            if (isComplete)
            {
                Console.Error.WriteLine("Nothing to submit: every run is stored.");
                code = Outputs.Write(folder, store, withReport);
            }
        });
        return submission is not null && parsed.GetValue(Wait) ? WaitFor(submission) : code;
    }

    private static ClusterSettings WithFlags(ClusterSettings study, ParseResult parsed)
    {
        string[] sbatch = parsed.GetValue(Sbatch) ?? [];
        if (Array.Find(sbatch, argument => !ClusterSettings.IsOption(argument)) is { } word)
        {
            throw new UserException($"--sbatch takes one option, as in --sbatch=--qos=long, but got '{word}'.");
        }

        return new ClusterSettings(
            Options.Count(parsed, Shards, Limits.Shards) ?? study.Shards,
            parsed.GetValue(Partition) ?? study.Partition,
            parsed.GetValue(Account) ?? study.Account,
            parsed.GetValue(Time) ?? study.Time,
            parsed.GetValue(Memory) ?? study.Memory,
            Options.Count(parsed, Cpus, Limits.Workers) ?? study.Cpus,
            Options.Count(parsed, Throttle, Limits.Shards) ?? study.Throttle,
            [.. study.Sbatch, .. sbatch]
        );
    }

    private static int WaitFor(Submission submission)
    {
        Console.Error.WriteLine("Waiting for the jobs; Ctrl-C ends the wait, not the jobs.");
        JobList jobs = new JobWaiter(submission.ListJobs, Thread.Sleep, Console.Error).Wait();
        if (jobs.Fault is not null)
        {
            throw new UserException(
                $"{jobs.Fault}\nThe wait ends here, but the jobs may run on. 'psoplug status {submission.Results.Shown}' shows them.",
                ExitCode.Failed
            );
        }

        // A merge job may store every run and still fail, as when the report takes more memory than it was given.
        int code = PrintStatus(submission.Results, submission, jobs);
        return jobs.Jobs.Exists(job => job.IsMerge && job.State != "COMPLETED") ? ExitCode.Failed : code;
    }

    /// <summary>Returns an exit code that says whether the merged results are complete.</summary>
    private static int PrintStatus(ResultFolder folder, Submission? last, JobList jobs)
    {
        List<(long Done, long Failed)> unmerged = [.. folder.Shards.Select(ProgressFile.Read).OfType<(long, long)>()];

        // While a job on another machine may write the store, it stays shut: a network file system may not keep SQLite's locks.
        bool mayBeWritten = jobs.UnderWay > 0 || (jobs.Fault is not null && unmerged.Count > 0);
        int code = ExitCode.Failed;
        if (mayBeWritten && last?.ReadStartingPoint() is { } start)
        {
            bool isMerging = jobs.Jobs.Exists(job => job.IsMerge && job.IsUnderWay && !job.IsPending);
            Console.WriteLine($"study: {Names.Printable(start.StudyName)}");
            Console.WriteLine(isMerging ? "runs: being merged" : DescribeProgress(start.Done, start.Total, unmerged));
        }
        else
        {
            code = folder.Read(store => PrintStore(store, unmerged));
        }

        if (last is not null)
        {
            Console.WriteLine($"jobs ({last.JobName}): {DescribeJobs(jobs)}");
            Console.WriteLine($"logs: {Paths.Show(last.Folder)}");
            if (jobs.UnderWay > 0)
            {
                Console.WriteLine($"to end them: {last.Slurm.CancelCommand(last.JobName)}");
            }
        }

        return code;
    }

    private static int PrintStore(Store store, List<(long Done, long Failed)> unmerged)
    {
        Console.WriteLine($"study: {Names.Printable(store.Manifest.Name)}");
        if (unmerged.Count == 0)
        {
            return Gaps.Print(store);
        }

        RunCounts counts = store.Count();
        Console.WriteLine(DescribeProgress(counts.Done, counts.Total, unmerged));
        return ExitCode.Failed;
    }

    /// <summary>Tasks run only what the store lacks, and try its failed runs again.</summary>
    private static string DescribeProgress(long stored, long total, List<(long Done, long Failed)> unmerged)
    {
        long done = stored + unmerged.Sum(shard => shard.Done);
        long failed = unmerged.Sum(shard => shard.Failed);
        string counts = Gaps.Counts(new RunCounts(done, failed, Math.Max(total - done - failed, 0), []));
        return unmerged.Count == 0 ? counts : $"{counts}\n{Names.Count(unmerged.Count, "shard")} not merged yet";
    }

    private static string DescribeJobs(JobList jobs)
    {
        if (jobs.Fault is not null)
        {
            return $"unknown. {jobs.Fault}";
        }

        IEnumerable<string> groups = jobs
            .Jobs.CountBy(DescribeState)
            .OrderByDescending(group => group.Key, StringComparer.Ordinal)
            .Select(group => $"{group.Value} {group.Key}");
        return jobs.Jobs.Count == 0 ? "none under way" : string.Join(", ", groups);
    }

    private static string DescribeState(Job job)
    {
        string state = $"{(job.IsMerge ? "merge" : "task")} {job.State.ToLowerInvariant()}";
        return job.IsPending ? $"{state} ({job.Reason})" : state;
    }
}
