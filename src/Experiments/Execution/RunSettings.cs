namespace PsoPlug.Experiments.Execution;

/// <summary>How to run a study. None of it changes a result.</summary>
/// <param name="LogEvery">Logs every this many iterations; 0 for none.</param>
/// <param name="ThreadsAreALimit">Whether a problem's workers are held to the threads too, as on a cluster.</param>
internal sealed record RunSettings(int Threads, int LogEvery, bool ThreadsAreALimit)
{
    /// <summary>For a cluster's task: the study's main result folder, which keeps the records of evaluations.</summary>
    public string? RecordsFolder { get; init; }

    /// <summary>Whether the terminal gets only warnings and failures.</summary>
    public bool Quiet { get; init; }

    /// <summary>By default all cores, or in a Slurm job those that it was given.</summary>
    public static RunSettings For(int? threads, int logEvery = 0)
    {
        int? granted = CpusFromSlurm();
        return new RunSettings(threads ?? granted ?? Environment.ProcessorCount, logEvery, ThreadsAreALimit: granted is not null);
    }

    private static int? CpusFromSlurm()
    {
        string? text =
            Environment.GetEnvironmentVariable("SLURM_CPUS_PER_TASK") ?? Environment.GetEnvironmentVariable("SLURM_CPUS_ON_NODE");
        return int.TryParse(text, out int cpus) && cpus > 0 ? cpus : null;
    }
}
