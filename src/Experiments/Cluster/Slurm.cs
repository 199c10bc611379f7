namespace PsoPlug.Experiments.Cluster;

/// <summary>A job, or one task of an array, as squeue lists it.</summary>
internal sealed record Job(string Id, string State, string Reason)
{
    // What squeue --states=all still lists for a few minutes after a job's end.
    private static readonly string[] EndStates =
    [
        "BOOT_FAIL",
        "CANCELLED",
        "COMPLETED",
        "DEADLINE",
        "FAILED",
        "NODE_FAIL",
        "OUT_OF_MEMORY",
        "PREEMPTED",
        "REVOKED",
        "TIMEOUT",
    ];

    public bool IsUnderWay => !EndStates.Contains(State);

    public bool IsMerge => !Id.Contains('_');

    public bool IsPending => State == "PENDING";
}

/// <param name="Fault">Why squeue did not tell; null if it did.</param>
internal sealed record JobList(List<Job> Jobs, string? Fault = null)
{
    public int UnderWay => Jobs.Count(job => job.IsUnderWay);
}

/// <param name="Slurm">The cluster that took it. A job's number means nothing on another.</param>
internal sealed record SubmittedJob(string Number, Slurm Slurm);

/// <summary>The Slurm that jobs go to.</summary>
/// <param name="Clusters">As --clusters takes them; empty for the login node's own.</param>
internal sealed record Slurm(string Clusters)
{
    /// <summary>What sends a command of Slurm's to this cluster.</summary>
    public string[] Options => Clusters.Length == 0 ? [] : [$"--clusters={Clusters}"];

    /// <summary>Where sbatch would send a job: by its last such option, or else by the environment.</summary>
    public static Slurm ChosenBy(IEnumerable<string> sbatchOptions)
    {
        string clusters = Environment.GetEnvironmentVariable("SBATCH_CLUSTERS")
            ?? Environment.GetEnvironmentVariable("SLURM_CLUSTERS")
            ?? "";
        foreach (string option in sbatchOptions)
        {
            if (option.Split('=', 2) is ["--clusters" or "--cluster", string named])
            {
                clusters = named;
            }
            else if (option.StartsWith("-M", StringComparison.Ordinal))
            {
                clusters = option[2..].Trim();
            }
        }

        return new Slurm(clusters);
    }

    public static void RequireInstalled()
    {
        if (Programs.FindOnPath("sbatch") is null)
        {
            throw new UserException(SlurmCommand.NotInstalled("sbatch"));
        }
    }

    public SubmittedJob Submit(IEnumerable<string> arguments)
    {
        var sbatch = SlurmCommand.Run("sbatch", arguments);
        if (!sbatch.Succeeded)
        {
            throw new UserException(sbatch.Complaint, sbatch.GotNoAnswer ? ExitCode.Failed : ExitCode.BadInput);
        }

        // --parsable prints "number" or "number;cluster", perhaps after a site's own lines.
        string[] fields = sbatch.Lines.Select(line => line.Split(';')).LastOrDefault(each => long.TryParse(each[0], out _))
            ?? throw new UserException($"sbatch gave no job number, but said: {sbatch.Output.Trim()}", ExitCode.Failed);
        return new SubmittedJob(fields[0], fields.Length > 1 ? new Slurm(fields[1]) : this);
    }

    public bool TryCancel(string job) => SlurmCommand.Run("scancel", [.. Options, job]).Succeeded;

    /// <summary>For the user to type.</summary>
    public string CancelCommand(string jobName) => JobScripts.ShellWords(["scancel", .. Options, $"--name={jobName}"]);

    /// <summary>By name, as squeue fails on the number of a job that it has forgotten.</summary>
    public JobList Jobs(string name)
    {
        string[] arguments = [.. Options, "--noheader", "--all", "--array", "--states=all", $"--name={name}", "--format=%i|%T|%r"];
        var squeue = SlurmCommand.Run("squeue", arguments);

        // Asked about other clusters, squeue may report a silent one and still exit with 0.
        if (!squeue.Succeeded || squeue.GotNoAnswer)
        {
            return new JobList([], squeue.Complaint);
        }

        // It also heads each cluster's jobs with a line of its own.
        IEnumerable<string[]> rows = squeue.Lines.Select(line => line.Split('|', 3)).Where(fields => fields.Length == 3);
        return new JobList([.. rows.Select(fields => new Job(fields[0], fields[1], fields[2]))]);
    }

    /// <summary>Null if the site does not tell, in which case sbatch has the last word.</summary>
    public int? MaxArraySize()
    {
        foreach (string line in SlurmCommand.Run("scontrol", [.. Options, "show", "config"]).Lines)
        {
            if (line.Split('=', StringSplitOptions.TrimEntries) is ["MaxArraySize", string value] && int.TryParse(value, out int size))
            {
                return size;
            }
        }

        return null;
    }
}
