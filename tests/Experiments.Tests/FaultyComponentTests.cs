using System.Text.Json;

namespace PsoPlug.Experiments.Tests;

public sealed class FaultyComponentTests : IDisposable
{
    private static readonly string[] Run = ["run", "study.yaml", "--out", "out", "--no-report", "--threads", "1"];

    private readonly Workspace _work = new();

    [Fact]
    public void One_that_throws_fails_its_own_runs_which_are_tried_again()
    {
        Write("""if (System.IO.File.Exists("broken")) throw new InvalidOperationException("<boom>");""");
        _work.Write("broken", "");
        Assert.Contains(
            "sphere / bad / run 1 failed: scripts/bad.csx:5 (Bad.Mutate): InvalidOperationException: <boom>",
            _work.Expect(1, Run).Error
        );
        Assert.Equal(["failed", "failed", "ok", "ok"], _work.Rows().Select(row => row["status"]));

        File.Delete(_work.PathOf("broken"));
        Assert.Contains("runs to do 2, stored 2", _work.Succeed(Run).Error);
        Assert.All(_work.Rows(), row => Assert.Equal("ok", row["status"]));
    }

    [Fact]
    public void A_fault_in_hot_code_still_has_its_line()
    {
        Write("""if (c.Swarm.Iteration == 100_000) x = c.Swarm.Best(0)[7];""");
        Assert.Contains(
            "scripts/bad.csx:5 (Bad.Mutate): IndexOutOfRange",
            _work.Expect(1, [.. Run, "--set", "budget.iterations=100000"]).Error.Split("run 2")[1]
        );
    }

    [Theory]
    [InlineData("while (x == x + 0) { }")]
    [InlineData("System.Threading.Thread.Sleep(-1);")]
    public void One_that_never_returns_is_named_and_the_study_ends(string statement)
    {
        _work.StartsAfresh = true;
        Write(statement);
        Assert.Matches(
            @"bad / run 2 failed: scripts/bad.csx:\d \(Bad.Mutate\): The run did not end within the timeout of 3 s",
            _work.Expect(1, [.. Run, "--set", "timeout=3"]).Error
        );
        Assert.Equal(["failed", "failed", "ok", "ok"], _work.Rows().Select(row => row["status"]));
    }

    [Fact]
    public void After_a_stack_overflow_the_next_start_names_the_run_and_does_the_others_first()
    {
        // A lambda has no name, so its recursion gets no check.
        Write("System.Threading.Thread.Sleep(2000); Func<double, double> deep = null; deep = y => 1 + deep(y); x = deep(x);");
        Assert.NotEqual(0, _work.Pipe("", Run).ExitCode);
        Assert.Contains("The last process died with these runs under way: sphere / bad / run 1.", _work.Pipe("", Run).Error);
        Assert.Equal(2, _work.StoredRuns());
    }

    [Fact]
    public void The_log_has_properties_and_on_request_iterations()
    {
        Write("");
        _work.Succeed([.. Run, "--log-iterations", "2"]);
        List<JsonElement> events =
        [
            .. File.ReadLines(_work.PathOf("out/log.jsonl"))
                .Select(line => JsonElement.Parse(line))
                .Where(each =>
                    each.TryGetProperty("Run", out JsonElement run)
                    && run.GetInt32() == 2
                    && each.GetProperty("Algorithm").GetString() == "bad"
                ),
        ];

        Assert.All(events, each =>
            Assert.Equal(("study", "sphere"), (each.GetProperty("Study").GetString(), each.GetProperty("Problem").GetString()))
        );
        Assert.Equal(
            [(0, 0, 0), (2, 80, 80), (4, 160, 160)],
            events[..^1]
                .Select(each =>
                    (
                        each.GetProperty("Iteration").GetInt32(),
                        each.GetProperty("MutationsTried").GetInt32(),
                        each.GetProperty("MutationsAccepted").GetInt32()
                    )
                )
        );
        Assert.InRange(events[0].GetProperty("Diversity").GetDouble(), 0.2, 0.35);
        Assert.Equal(Workspace.Number(_work.Rows()[1]["best"]), events[^1].GetProperty("Best").GetDouble());
    }

    public void Dispose() => _work.Dispose();

    private void Write(string statement)
    {
        _work.Write(
            "scripts/bad.csx",
            $$"""
            [Component("bad")] class Bad : ICoordinateMutation
            {
                public double Mutate(double x, Coordinate c)
                {
                    {{statement}}
                    return x;
                }
            }
            """
        );
        _work.Write(
            "study.yaml",
            StudyText.OneProblem + "runs: 2\nbudget: {iterations: 4}\nalgorithms: [{mutation: {use: bad, probability: 1}}, canonical]"
        );
    }
}
