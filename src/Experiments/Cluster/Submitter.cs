using PsoPlug.Analysis.Files;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Cluster;

/// <summary>Submits what a result folder lacks, as a job array and a job that merges and reports.</summary>
internal sealed class Submitter(Study study, ResultFolder folder, ClusterSettings settings, int shards, bool withReport)
{
    private readonly Slurm _slurm = Slurm.ChosenBy(settings.Sbatch);

    /// <summary>Writes nothing, and needs no Slurm.</summary>
    public void PrintScripts()
    {
        var scripts = new JobScripts(Submission.Next(folder), settings);
        Console.WriteLine(scripts.Tasks((int)Math.Min(shards, study.RunCount), _slurm));
        Console.Write(scripts.Merge(new SubmittedJob("ARRAY_JOB", _slurm), withReport));
    }

    /// <param name="inspect">Sees the store once it has all that earlier tasks stored, and hears whether it lacks nothing.</param>
    /// <returns>Null if there was nothing to submit.</returns>
    public Submission? Submit(Action<Store, bool> inspect)
    {
        Slurm.RequireInstalled();
        RefuseIfUnderWay();
        if (_slurm.MaxArraySize() is { } most && Math.Min(shards, study.RunCount) > most)
        {
            throw new UserException(
                $"This cluster allows {most:N0} tasks in an array (MaxArraySize), but {shards:N0} shards were asked for. "
                    + "Use fewer, with more --cpus each."
            );
        }

        using IDisposable exclusive = folder.Lock();

        // Again, as another submit may have held the lock just now.
        RefuseIfUnderWay();
        var snapshot = new Snapshot(study);
        Manifest manifest = StudyManifest.Of(study, snapshot.Text, folder.Path);

        // What earlier tasks stored is taken in first, in case their merge never ran.
        RunCounts counts = Merger.Merge(Merger.FindStores([folder]), folder, manifest, store =>
        {
            snapshot.CopySources(folder);
            RunCounts stored = store.Count();
            inspect(store, stored.Pending.Count == 0);
            return stored;
        });
        return counts.Pending.Count == 0 ? null : Submit(counts);
    }

    private static SubmittedJob Send(JobScript script, Slurm slurm)
    {
        AtomicFile.Write(script.Path, file => file.Write(script.Text));
        return slurm.Submit(script.Arguments);
    }

    private Submission Submit(RunCounts counts)
    {
        var submission = Submission.Next(folder);
        int count = Math.Min(shards, counts.Pending.Count);
        submission.Freeze(study, Sharding.Split(study, counts.Pending, count), new StartingPoint(study.Name, counts.Done, counts.Total));
        submission.RecordJobs(_slurm);

        var scripts = new JobScripts(submission, settings);
        SubmittedJob tasks = SendTasks(scripts.Tasks(count, _slurm), submission);
        SubmittedJob merge = SendMerge(scripts.Merge(tasks, withReport), tasks, submission);
        string place = tasks.Slurm.Clusters.Length == 0 ? "" : $" on the cluster {tasks.Slurm.Clusters}";
        Console.WriteLine(
            $"Submitted {Names.Count(counts.Pending.Count, "run")} as job {tasks.Number}, with {Names.Count(count, "task")}{place}; "
                + $"job {merge.Number} merges them into {folder.Shown}."
        );
        return submission;
    }

    private SubmittedJob SendTasks(JobScript script, Submission submission)
    {
        try
        {
            // Of several clusters, Slurm has now chosen one.
            SubmittedJob tasks = Send(script, _slurm);
            submission.RecordJobs(tasks.Slurm);
            return tasks;
        }
        catch (UserException refusal) when (refusal.Code == ExitCode.BadInput)
        {
            // There are no jobs, and the cluster's name may be the fault. Asking it for jobs would stop every later submit.
            submission.RecordJobs(new Slurm(""));
            throw;
        }
    }

    private static SubmittedJob SendMerge(JobScript script, SubmittedJob tasks, Submission submission)
    {
        try
        {
            return Send(script, tasks.Slurm);
        }
        catch (UserException refusal)
        {
            string outcome = tasks.Slurm.TryCancel(tasks.Number)
                ? $"so the tasks (job {tasks.Number}) were cancelled."
                : "and the tasks could not be cancelled. Submit again when they have ended, or end them with: "
                    + tasks.Slurm.CancelCommand(submission.JobName);
            throw new UserException($"{refusal.Message}\nThat was the merge job, {outcome}", refusal.Code);
        }
    }

    private void RefuseIfUnderWay()
    {
        if (Submission.Latest(folder) is not { } last)
        {
            return;
        }

        JobList jobs = last.ListJobs();
        if (jobs.Fault is not null)
        {
            throw new UserException(
                $"{jobs.Fault}\nNothing was submitted, as {folder.Shown} may still have jobs under way. Try again later, "
                    + $"or if that cluster is gone, delete {Paths.Show(Path.GetDirectoryName(last.Folder)!)}.",
                ExitCode.Failed
            );
        }

        if (jobs.UnderWay > 0)
        {
            throw new UserException(
                $"{folder.Shown} still has {Names.Count(jobs.UnderWay, "job")} under way. "
                    + $"Wait for them, or end them with: {last.Slurm.CancelCommand(last.JobName)}"
            );
        }
    }
}
