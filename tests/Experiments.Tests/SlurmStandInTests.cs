using PsoPlug.Experiments.Cluster;

namespace PsoPlug.Experiments.Tests;

/// <summary>What one local Slurm cannot show, such as several clusters. Shell scripts stand in for its commands.</summary>
public sealed class SlurmStandInTests : IDisposable
{
    private readonly Workspace _work = new();

    [SkippableFact]
    public void Jobs_are_followed_to_the_cluster_that_took_them()
    {
        WriteCommand("sbatch", "case \"$*\" in *--array*) echo '41;far';; *) test ! -e refuse && echo '42;far';; esac");
        WriteCommand("squeue", "case \"$*\" in *--clusters=far*) echo 'CLUSTER: far'; cat queue;; esac");
        WriteCommand("scancel", "");
        _work.Write("queue", "41_0|RUNNING|None\n42|PENDING|Dependency\n");
        _work.Write("study.yaml", "runs: 4\n" + StudyText.OneProblem);
        string[] submit = ["submit", "study.yaml", "--out", "out", "--shards", "1"];

        _work.Environment["SBATCH_CLUSTERS"] = "near,far";
        Assert.Contains("on the cluster far", _work.Succeed(submit).Output);
        Assert.Matches("sbatch .*--array=0-0.* --clusters=near,far .*\nsbatch .*afterany:41.* --clusters=far ", _work.Read("calls"));

        // A later shell knows nothing of the cluster, and the store cannot be read while a job may be writing it.
        _work.Environment.Remove("SBATCH_CLUSTERS");
        Assert.Contains("end them with: scancel --clusters=far --name=psoplug-", _work.Expect(2, submit).Error);
        File.Move(_work.PathOf("out/results.db"), _work.PathOf("results.db"));
        Assert.Matches("0 done, 0 failed, 4 missing.*\n.*1 task running, 1 merge pending", _work.Succeed("status", "out").Output);
        File.Move(_work.PathOf("results.db"), _work.PathOf("out/results.db"));

        _work.Write("queue", "");
        _work.Write("refuse", "");
        Assert.Contains("were cancelled", _work.Expect(2, [.. submit, "--sbatch=-Mfar"]).Error);
        Assert.EndsWith("scancel --clusters=far 41\n", _work.Read("calls"));
    }

    [SkippableFact]
    public void A_task_finds_the_suites_data_on_a_node_that_has_none()
    {
        CecData.ProvideFor(_work, "cec2022");
        WriteCommand("sbatch", "echo 7");
        _work.Write("study.yaml", "{runs: 1, budget: {evaluations: 80}, problems: [{function: {use: cec2022, id: 1}, dimension: 10}]}");
        _work.Succeed("submit", "study.yaml", "--out", "out", "--shards", "1");

        _work.Environment["PSOPLUG_DATA"] = _work.PathOf("nowhere");
        _work.Environment["SLURM_ARRAY_TASK_ID"] = "0";
        ShellResult task = Shell.Run("sh", ["out/jobs/1/task.sh"], _work.Root, environment: _work.Environment);
        Assert.True(task.ExitCode == 0, task.Error);
        Assert.Equal(1, _work.StoredRuns("out/shards/1-0"));
    }

    [Theory]
    [InlineData(90, true)]
    [InlineData(500, false)]
    public void The_wait_outlasts_a_silent_controller_but_not_for_ever(int silentMinutes, bool seesTheEnd)
    {
        TimeSpan clock = TimeSpan.Zero;
        JobList List()
        {
            if (clock.TotalMinutes > 1 && clock.TotalMinutes < 1 + silentMinutes)
            {
                return new JobList([], "no answer");
            }

            return new JobList([new Job("7", clock.TotalMinutes < 100 ? "RUNNING" : "COMPLETED", "")]);
        }

        using var messages = new StringWriter();
        JobList jobs = new JobWaiter(List, pause => clock += pause, messages).Wait();
        Assert.Equal(seesTheEnd, jobs.Fault is null);
        Assert.Equal(seesTheEnd ? 100 : 121, clock.TotalMinutes, tolerance: 1);
        Assert.Single(messages.ToString().Split('\n'), line => line.StartsWith("Still waiting", StringComparison.Ordinal));
    }

    public void Dispose() => _work.Dispose();

    private void WriteCommand(string name, string body)
    {
        string path = _work.Write($"bin/{name}", $"#!{Needs.Program("sh")}\necho \"{name} $*\" >> calls\n{body}\n");
        Shell.Run("chmod", ["+x", path]);
        _work.Environment["PATH"] = _work.PathOf("bin") + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
    }
}
