using System.Diagnostics;

namespace PsoPlug.Experiments.Cluster;

/// <summary>One call of a program of Slurm's, made without a shell, and what it said.</summary>
internal sealed record SlurmCommand(string Program, int Code, string Output, string Errors)
{
    public bool Succeeded => Code == 0;

    /// <summary>Whether the fault is the controller's, and not the request's.</summary>
    public bool GotNoAnswer =>
        Errors.Contains("Unable to contact", StringComparison.Ordinal) || Errors.Contains("timed out", StringComparison.Ordinal);

    public string Complaint => $"{Program} {(GotNoAnswer ? "got no answer" : "refused")}, with exit code {Code}:\n{Errors.Trim()}";

    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static string NotInstalled(string program) =>
        $"{program} is not on the PATH, so Slurm cannot be reached from here. "
        + "Use a login node, or 'psoplug run --shard I/N' with another scheduler.";

    public static SlurmCommand Run(string program, IEnumerable<string> arguments)
    {
        const int NotFound = 127;
        if (Programs.FindOnPath(program) is not { } path)
        {
            return new SlurmCommand(program, NotFound, "", NotInstalled(program));
        }

        var start = new ProcessStartInfo(path, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string name in start.Environment.Keys.Where(WouldInterfere).ToList())
        {
            start.Environment.Remove(name);
        }

        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new SlurmCommand(program, process.ExitCode, output, errors.Result);
    }

    /// <summary>
    /// These would filter jobs out of squeue's list, make scancel ask, or make sbatch wait or take the merge for an array.
    /// The cluster is always named by an option, as the environment of a later command may differ.
    /// </summary>
    private static bool WouldInterfere(string variable) =>
        variable.Split('_')[0] is "SQUEUE" or "SCANCEL"
        || variable is "SBATCH_WAIT" or "SBATCH_ARRAY_INX" or "SBATCH_CLUSTERS" or "SLURM_CLUSTERS";
}
