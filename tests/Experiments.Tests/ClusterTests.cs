using System.Text.RegularExpressions;

namespace PsoPlug.Experiments.Tests;

public sealed class ClusterTests : IDisposable
{
    private const string Out = "it's a \"100%j\" $(touch hacked) `folder`";

    private readonly Workspace _work = new();

    [SkippableFact]
    public void A_study_cancelled_part_way_and_submitted_again_equals_a_local_run()
    {
        using var slurm = new LocalSlurm();
        _work.Environment["SLURM_CONF"] = slurm.Environment["SLURM_CONF"];
        _work.Environment["GATE"] = _work.PathOf("gate");

        // While the gate file exists, instances past 4 wait for it, so the tasks can be caught part-way.
        const string Script = """
            [Component("gated")] class Gated : IFunction
            {
                public FunctionInfo Prepare(FunctionContext context)
                {
                    while (context.Instance > 4 && System.IO.File.Exists(Environment.GetEnvironmentVariable("GATE")))
                        System.Threading.Thread.Sleep(50);
                    return new();
                }

                public double Evaluate(ReadOnlySpan<double> x) => x[0] * x[0] + x[1] * x[1];
            }
            """;
        _work.Write("scripts/gated.csx", Script);
        _work.RunStudy(
            """
            name: "a 'b' $c"
            runs: 12
            budget: {iterations: 20}
            problems: [{function: gated, dimension: 2, bounds: [-1, 1]}]
            cluster: {partition: main, time: 5, shards: 2, sbatch: ["--comment=two words"]}
            """
        );

        // The jobs are held until the script has been spoilt, which must not reach them.
        _work.Write("gate", "");
        string job = Regex
            .Match(_work.Succeed("submit", "study.yaml", "--out", Out, "--sbatch=--hold").Output, @"12 runs as job (\d+), with 2 tasks")
            .Groups[1]
            .Value;
        Assert.Contains("still has 3 jobs under way", _work.Expect(2, "submit", "study.yaml", "--out", Out).Error);
        Assert.Contains("main|5:00|1|two words", slurm.Call("squeue", "--noheader", $"--jobs={job}", "--format=%P|%l|%c|%k"));
        _work.Write("scripts/gated.csx", "spoilt");
        slurm.Call(
            "scontrol",
            ["release", .. slurm.Call("squeue", "--noheader", "--format=%F").Split('\n', StringSplitOptions.RemoveEmptyEntries)]
        );
        Workspace.WaitUntil(() => Status().Contains("4 done, 0 failed, 8 missing"), "the first four runs");
        Assert.Contains("2 task running, 1 merge pending", Status());

        slurm.Call("scancel", $"{job}_0");
        Workspace.WaitUntil(() => Status().Contains("1 task cancelled"), "the cancellation");
        File.Delete(_work.PathOf("gate"));
        slurm.WaitUntilIdle();
        Assert.Contains("8 done, 0 failed, 4 missing", Status());
        Assert.Contains("threads 1", _work.Read($"{Out}/jobs/1/task-1.log"));

        _work.Write("scripts/gated.csx", Script);
        string again = _work
            .Succeed("submit", "study.yaml", "--out", Out, "--shards", "3", "--throttle", "1", "--cpus", "2", "--wait")
            .Output;
        Assert.Matches("Submitted 4 runs as job .*, with 3 tasks(.|\n)*12 done, 0 failed, 0 missing", again);
        Assert.Equal(_work.Read("out/runs.csv"), _work.Read($"{Out}/runs.csv"));
        Assert.Contains("threads 2", _work.Read($"{Out}/jobs/2/task-0.log"));
        Assert.True(File.Exists(_work.PathOf($"{Out}/report.html")));
        Assert.Empty(Directory.GetFiles(_work.Root, "hacked", SearchOption.AllDirectories));
        Assert.Contains("Nothing to submit", _work.Succeed("submit", "study.yaml", "--out", Out, "--no-report").Error);

        Assert.Matches(
            "sbatch refused(.|\n)*[Ii]nvalid partition",
            _work.Expect(2, "submit", "study.yaml", "--out", "refused", "--partition", "none").Error
        );
        Assert.Contains("allows 10 tasks in an array", _work.Expect(2, "submit", "study.yaml", "--out", "refused", "--shards", "11").Error);
    }

    [SkippableFact]
    public void A_cancelled_task_leaves_a_programs_answers_to_the_next()
    {
        using var slurm = new LocalSlurm();
        _work.Environment["SLURM_CONF"] = slurm.Environment["SLURM_CONF"];
        _work.Environment["TALLY"] = _work.PathOf("tally");
        _work.Environment["GATE"] = _work.PathOf("gate");

        // It answers with the point itself. While the gate file exists, it hangs at its 50th point.
        _work.Write(
            "model.sh",
            """
            while read -r point; do
                echo "$point" >> "$TALLY"
                count=$((count + 1))
                if [ $count = 50 ] && [ -e "$GATE" ]; then touch "$GATE.reached"; sleep 300; exit; fi
                echo "$point"
            done
            """
        );
        _work.RunStudy("{runs: 1, budget: {evaluations: 80}, problems: [{function: {command: [sh, model.sh]}, bounds: [[1, 2]]}]}");
        string[] unbroken = File.ReadAllLines(_work.PathOf("tally"));
        File.Delete(_work.PathOf("tally"));

        _work.Write("gate", "");
        string[] submit = ["submit", "study.yaml", "--out", "cluster", "--shards", "1", "--no-report"];
        string job = Regex.Match(_work.Succeed(submit).Output, @"as job (\d+)").Groups[1].Value;
        Workspace.WaitUntil(() => File.Exists(_work.PathOf("gate.reached")), "the 50th point");
        slurm.Call("scancel", job);
        slurm.WaitUntilIdle();

        File.Delete(_work.PathOf("gate"));
        _work.Succeed([.. submit, "--wait"]);
        Assert.Equal(_work.Read("out/runs.csv"), _work.Read("cluster/runs.csv"));
        Assert.Equal([.. unbroken[..50], .. unbroken[49..]], File.ReadAllLines(_work.PathOf("tally")));
    }

    [Fact]
    public void Without_sbatch_submit_says_so_and_a_dry_run_prints_the_scripts()
    {
        _work.Write("study.yaml", StudyText.OneProblem);
        _work.Environment["PATH"] = _work.Root;
        Assert.Contains("sbatch is not on the PATH", _work.Expect(2, "submit", "study.yaml", "--shards", "4").Error);

        string scripts = _work
            .Succeed(
                "submit",
                "study.yaml",
                "--out",
                "it's",
                "--shards",
                "4",
                "--throttle",
                "2",
                "--account",
                "a b",
                "--memory",
                "1G",
                "--dry-run"
            )
            .Output;
        Assert.Contains("'--account=a b' --mem=1G --array=0-3%2", scripts);
        Assert.Contains($"task '{_work.Root}/it'\\''s/jobs/1' \"$SLURM_ARRAY_TASK_ID\"", scripts);
        Assert.Contains("--dependency=afterany:", scripts);
        Assert.Equal(["study.yaml"], Directory.GetFileSystemEntries(_work.Root).Select(Path.GetFileName).Where(name => name != ".cache"));
    }

    public void Dispose() => _work.Dispose();

    private string Status() => _work.Succeed("status", Out).Output;
}
