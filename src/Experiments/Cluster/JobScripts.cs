using System.Runtime.InteropServices;
using PsoPlug.Experiments.SuiteData;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Cluster;

/// <summary>A batch script and the sbatch arguments that submit it.</summary>
internal sealed record JobScript(string Path, string Text, List<string> Arguments)
{
    public override string ToString() => $"# sbatch {JobScripts.ShellWords(Arguments)}\n{Text}";
}

/// <summary>The two jobs of a submission. Options go on sbatch's command line, where no text needs quoting, not in #SBATCH lines.</summary>
internal sealed class JobScripts(Submission submission, ClusterSettings settings)
{
    public static string ShellWords(IEnumerable<string> words) => string.Join(' ', words.Select(ShellWord));

    public JobScript Tasks(int count, Slurm slurm)
    {
        string command = $"{ShellWords([.. Installation.Command, "task", submission.Folder])} \"$SLURM_ARRAY_TASK_ID\"";
        string throttle = settings.Throttle is { } most ? $"%{most}" : "";
        string[] options = [$"--array=0-{count - 1}{throttle}", $"--cpus-per-task={settings.Cpus ?? 1}", .. slurm.Options];
        return Script("task", command, "task-%a.log", options);
    }

    /// <summary>It goes to the tasks' cluster, and starts after any end of theirs, so that all that they did store is merged.</summary>
    public JobScript Merge(SubmittedJob tasks, bool withReport)
    {
        List<string> command = [.. Installation.Command, "merge", submission.Results.Path, "--out", submission.Results.Path];
        if (!withReport)
        {
            command.Add("--no-report");
        }

        string[] options = [$"--dependency=afterany:{tasks.Number}", "--cpus-per-task=1", .. tasks.Slurm.Options];
        return Script("merge", ShellWords(command), "merge.log", options);
    }

    private static string ShellWord(string word)
    {
        bool isPlain = word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./=:%,".Contains(letter));
        return isPlain ? word : $"'{word.Replace("'", @"'\''")}'";
    }

    private static string[] Option(string option, string? value) => value is null ? [] : [$"--{option}={value}"];

    private JobScript Script(string name, string command, string log, string[] ownOptions)
    {
        string path = Path.Combine(submission.Folder, $"{name}.sh");

        // Of repeated options the last wins, so ours follow the user's.
        List<string> arguments =
        [
            .. Option("partition", settings.Partition),
            .. Option("account", settings.Account),
            .. Option("time", settings.Time),
            .. Option("mem", settings.Memory),
            .. settings.Sbatch,
            .. ownOptions,
            "--nodes=1",
            "--ntasks=1",
            "--parsable",
            $"--job-name={submission.JobName}",
            $"--chdir={submission.Folder}",
            $"--output={submission.Folder.Replace("%", "%%")}/{log}",
            "--open-mode=append",
            path,
        ];

        // exec, so that Slurm's SIGTERM reaches the tool.
        return new JobScript(path, $"#!/bin/sh\n{Exports()}exec {command}\n", arguments);
    }

    /// <summary>A site may not pass the environment on, and a node may not see the home folder.</summary>
    private string Exports()
    {
        string exports = "";
        if (!Installation.IsSelfContained)
        {
            string dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
            exports += $"export DOTNET_ROOT={ShellWord(dotnet)}\n";
        }

        if (Directory.Exists(submission.DataFolder))
        {
            exports += $"export {InstalledData.Variable}={ShellWord(submission.DataFolder)}\n";
        }

        return exports;
    }
}
