using System.Text.Json;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Tests;

public sealed class InterruptionTests : IDisposable
{
    private const string Study = """
        runs: 600
        budget: {iterations: 40}
        problems: [{function: ackley, dimension: 30}]
        algorithms: [canonical, {mutation: cauchy}]
        """;

    private static readonly string[] Run = ["run", "study.yaml", "--out", "out", "--no-report"];

    private readonly Workspace _work = new();

    [SkippableFact]
    public void Signals_at_random_moments_lose_no_committed_run()
    {
        Needs.Require(!OperatingSystem.IsWindows(), "POSIX signals");

        // While the file "slow" exists, runs take long enough to be interrupted; their results are the same.
        _work.Write(
            "scripts/slow.csx",
            """
            [Component("slow")] class Slow : ISwarmMutation
            {
                public void Start(Swarm swarm) => System.Threading.Thread.Sleep(System.IO.File.Exists("slow") ? 30 : 0);
                public void Mutate(SwarmControl control) { }
            }
            """
        );
        string expected = Uninterrupted(Study.Replace("canonical", "{mutation: slow}").Replace("cauchy", "[cauchy, slow]"));
        _work.Write("slow", "");
        var random = new RandomSource(6);
        long committed = 0;
        foreach (
            (string signal, bool underWay) in new[]
            {
                ("KILL", false),
                ("INT", true),
                ("KILL", true),
                ("TERM", false),
                ("TERM", true),
                ("KILL", false),
                ("KILL", true),
            }
        )
        {
            // A shell that starts a job in the background makes it ignore SIGINT, which Python can undo.
            using var run = Shell.Start(
                Needs.Program("python3"),
                [
                    "-c",
                    "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); os.execvp('dotnet', sys.argv[1:])",
                    "dotnet",
                    Workspace.Tool,
                    .. Run,
                ],
                _work.Root,
                _work.Environment
            );
            long before = committed;
            Workspace.WaitUntil(() => !underWay || (committed = _work.StoredRuns()) > before, "a run to be committed");
            Thread.Sleep(random.Below(underWay ? 100 : 900));
            Workspace.Signal(run, signal);
            int exitCode = Shell.Finish(run).ExitCode;
            Assert.True(!underWay || exitCode == (signal == "KILL" ? 137 : 130), $"{signal} gave {exitCode}");
            Assert.InRange(_work.StoredRuns(), committed, 1199);
            committed = _work.StoredRuns();
        }

        File.Delete(_work.PathOf("slow"));
        Assert.Contains($"runs to do {1200 - committed}, stored {committed}", _work.Succeed(Run).Error);
        Assert.Equal(expected, _work.Read("out/runs.csv"));
        Assert.All(_work.Read("out/log.jsonl").Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
            JsonDocument.Parse(line).Dispose()
        );
    }

    [SkippableFact]
    public void A_full_disk_loses_nothing()
    {
        string unshare = Needs.Program("unshare");
        Needs.Require(Shell.Run(unshare, ["-rm", "mount", "-t", "tmpfs", "none", _work.Root]).ExitCode == 0, "a mount namespace");
        string expected = Uninterrupted(Study);

        // A small disk of our own, which grows after each failure.
        ShellResult result = Shell.Run(
            unshare,
            [
                "-rm",
                "sh",
                "-c",
                """
                mkdir out && mount -t tmpfs -o size=16k none out
                for size in 200k 600k 1200k 2m 64m 64m; do "$@"; echo "exit $?"; mount -o remount,size=$size out; done
                cp out/runs.csv final.csv
                """,
                "sh",
                "dotnet",
                Workspace.Tool,
                .. Run,
            ],
            _work.Root,
            environment: _work.Environment
        );
        Assert.Equal(
            [1, 1, 1, 1, 1, 0],
            result.Output.Split('\n').Where(line => line.StartsWith("exit ", StringComparison.Ordinal)).Select(line => line[5] - '0')
        );
        Assert.Contains("Check that the disk has room", result.Error);
        Assert.DoesNotContain("   at ", result.Error);
        Assert.Matches(@"stored [1-9]", result.Error);
        Assert.Equal(expected, _work.Read("final.csv"));
    }

    [Fact]
    public void A_second_process_is_refused()
    {
        _work.Write("study.yaml", StudyText.OneProblem + "budget: {seconds: 600}");
        using var first = _work.Start([.. Run, "--threads", "1"]);
        try
        {
            Workspace.WaitUntil(() => File.Exists(_work.PathOf("out/.running")), "the first process");
            Assert.Contains("out is in use by another psoplug process", _work.Expect(2, Run).Error);
            Assert.Contains("0 done, 0 failed, 30 missing", _work.Succeed("status", "out").Output);
        }
        finally
        {
            first.Kill();
            first.WaitForExit();
        }
    }

    public void Dispose() => _work.Dispose();

    private string Uninterrupted(string study)
    {
        _work.Write("study.yaml", study);
        _work.Succeed("run", "study.yaml", "--out", "whole", "--no-report");
        return _work.Read("whole/runs.csv");
    }
}
