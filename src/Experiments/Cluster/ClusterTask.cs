using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Cluster;

/// <summary>What one task of a job array does on its node: it runs its share into a store of its own.</summary>
internal sealed class ClusterTask(Submission submission, int index)
{
    private const long MillisecondsBetweenCounts = 2000;

    private readonly ResultFolder _shard = submission.ShardFolder(index);
    private long _done;
    private long _failed;
    private long _nextCount;

    /// <param name="study">As read from the submission's file.</param>
    public int Run(Study study)
    {
        Share share = submission.ReadShare(index);
        if (share.Fingerprint != Submission.FingerprintOf(study))
        {
            throw new UserException(
                "The study's code has changed since it was submitted: the tool was updated, "
                    + "or a file named by an absolute path was edited. Submit again."
            );
        }

        // A program's answers are recorded in the study's own folder, where any later task, or a local run, finds them.
        RunSettings settings = RunSettings.For(threads: null) with { RecordsFolder = submission.Results.Path };

        // A task that starts late must not make its study newer than one that was run since.
        Manifest manifest = StudyManifest.Of(study, new Snapshot(study).Text, _shard.Path) with { Written = 0 };
        using IDisposable exclusive = _shard.Lock();
        return _shard.Write(manifest, store =>
        {
            int code = StudyRunner.Run(study, _shard, store, share.Runs, settings, NoteProgress);
            ProgressFile.Write(_shard, _done, _failed);
            return code;
        });
    }

    private void NoteProgress(long done, long failed)
    {
        _done = done;
        _failed = failed;
        if (Environment.TickCount64 >= _nextCount)
        {
            ProgressFile.Write(_shard, done, failed);
            _nextCount = Environment.TickCount64 + MillisecondsBetweenCounts;
        }
    }
}
