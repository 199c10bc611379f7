using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;
using PsoPlug.Studies.Text;

namespace PsoPlug.Experiments.Tests;

public sealed class StoreTests : IDisposable
{
    private const string Study = StudyText.OneProblem + "name: first\nruns: 3\nbudget: {iterations: 5}\n";

    private readonly Workspace _work = new();

    [Fact]
    public void More_runs_a_new_name_or_a_twin_compute_only_what_is_missing()
    {
        List<Dictionary<string, string>> before = _work.RunStudy(Study);
        _work.Write("study.yaml", Study.Replace("runs: 3", "runs: 5") + "algorithms: [{name: renamed}, {name: twin}]");
        Assert.Contains("runs to do 2, stored 6", _work.Succeed("run", "study.yaml", "--out", "out", "--no-report").Error);
        Assert.Equal(before.Select(row => row["position"]), _work.Rows()[5..8].Select(row => row["position"]));
        Assert.Equal(3, _work.RunStudy(Study).Count);
        Assert.Equal(5, _work.StoredRuns());
    }

    [Fact]
    public void Another_study_never_overwrites_a_folder()
    {
        _work.RunStudy(Study);
        byte[] store = File.ReadAllBytes(_work.PathOf("out/results.db"));
        Assert.Contains(
            "holds the results of the study 'first', not 'second'",
            _work.Expect(2, "run", "study.yaml", "--out", "out", "--set", "name=second").Error
        );
        Assert.Contains(
            "a different study with the same name",
            _work.Expect(2, "run", _work.Write("other.yaml", Study.Replace("sphere", "ackley")), "--out", "out").Error
        );
        Assert.Equal(store, File.ReadAllBytes(_work.PathOf("out/results.db")));

        // Another file may add to the study, but not take from it.
        _work.Succeed("run", _work.Write("more.yaml", Study + "algorithms: [canonical, qpso]"), "--out", "out", "--no-report");
        _work.Expect(2, "run", _work.Write("else.yaml", Study + "algorithms: [canonical, fips]"), "--out", "out");

        _work.Write("mine/runs.csv", "my own table");
        _work.Expect(2, "run", "study.yaml", "--out", "mine");
        Assert.Equal("my own table", _work.Read("mine/runs.csv"));
    }

    [Theory]
    [InlineData("empty", "is damaged")]
    [InlineData("text", "is damaged")]
    [InlineData("cut", "is damaged")]
    [InlineData("page", "is damaged")]
    [InlineData("bit", "does not match its checksum")]
    [InlineData("newer", "has format 4, which is newer")]
    public void A_damaged_or_newer_store_gets_a_message_and_is_left_untouched(string damage, string message)
    {
        byte[] coordinate = BitConverter.GetBytes(Workspace.Number(_work.RunStudy(Study)[1]["position"].Split()[0]));
        byte[] bytes = File.ReadAllBytes(_work.PathOf("out/results.db"));
        int at = bytes.AsSpan().IndexOf(coordinate);
        bytes = damage switch
        {
            "empty" => [],
            "text" => "problem,algorithm"u8.ToArray(),
            "cut" => bytes[..(bytes.Length / 2)],
            "page" => [.. bytes[..16384], .. Enumerable.Repeat((byte)0x55, 16384), .. bytes[32768..]],
            "bit" => [.. bytes[..at], (byte)(bytes[at] ^ 1), .. bytes[(at + 1)..]],
            _ => [.. bytes[..63], 4, .. bytes[64..]],
        };
        File.WriteAllBytes(_work.PathOf("out/results.db"), bytes);
        string table = _work.Read("out/runs.csv");

        Assert.Contains(message, _work.Expect(2, "run", "study.yaml", "--out", "out").Error);
        Assert.Contains(message, _work.Expect(2, "report", "out").Error);
        Assert.Contains(message, _work.Expect(2, "merge", "out", "--out", "joined").Error);
        Assert.Equal(bytes, File.ReadAllBytes(_work.PathOf("out/results.db")));
        Assert.Equal(table, _work.Read("out/runs.csv"));
    }

    /// <summary>The fixture is never made again: every later version must open it, whole.</summary>
    [Fact]
    public void A_store_of_format_1_opens()
    {
        string fixture = Repository.PathOf("tests/Experiments.Tests/Fixtures/format-1");
        Directory.CreateDirectory(_work.PathOf("out"));
        File.Copy(Path.Combine(fixture, "results.db"), _work.PathOf("out/results.db"));

        _work.Succeed("report", "out");
        Assert.Equal(File.ReadAllText(Path.Combine(fixture, "runs.csv")), _work.Read("out/runs.csv"));
        Assert.Equal(File.ReadAllText(Path.Combine(fixture, "traces.csv")), _work.Succeed("export", "out", "--format", "csv").Output);
        Assert.NotEmpty(new ResultFolder(_work.PathOf("out")).Read(store => store.Results.LoadCell(0, 0))[0].Film.Frames);

        // Its study still means the same runs, so only the failed ones are tried again.
        Assert.Contains(
            "runs to do 4, stored 12",
            _work.Expect(1, "run", Path.Combine(fixture, "study.yaml"), "--out", "out", "--no-report").Error
        );
    }

    /// <summary>These fixtures are never made again either.</summary>
    [Theory]
    [InlineData("format-2", 12, "runs.csv summary.csv")]
    [InlineData("format-3", 8, "runs.csv summary.csv bests.csv")]
    [InlineData("format-3-fronts", 4, "runs.csv summary.csv fronts.csv")]
    public void A_store_of_a_later_format_opens(string name, int runs, string tables)
    {
        string fixture = Repository.PathOf($"tests/Experiments.Tests/Fixtures/{name}");
        Directory.CreateDirectory(_work.PathOf("out"));
        File.Copy(Path.Combine(fixture, "results.db"), _work.PathOf("out/results.db"));

        _work.Succeed("report", "out");
        Assert.All(tables.Split(' '), table => Assert.Equal(File.ReadAllText(Path.Combine(fixture, table)), _work.Read($"out/{table}")));
        Assert.Equal(File.ReadAllText(Path.Combine(fixture, "traces.csv")), _work.Succeed("export", "out", "--format", "csv").Output);
        Assert.Contains(
            $"runs to do 0, stored {runs}",
            _work.Succeed("run", Path.Combine(fixture, "study.yaml"), "--out", "out", "--no-report").Error
        );
    }

    [Fact]
    public void Odd_values_survive_the_store()
    {
        List<Dictionary<string, string>> rows = _work.RunStudy(
            """
            runs: 1
            budget: {evaluations: 3}
            problems: [{function: {expression: {sweep: ["double.NaN", "1 / 0.0", "-0.0", "5e-324"]}}, bounds: [[1, 1]]}]
            """
        );
        Assert.Equal(
            new[] { double.NaN, double.PositiveInfinity, -0.0, double.Epsilon }.Select(BitConverter.DoubleToInt64Bits),
            rows.Select(row => BitConverter.DoubleToInt64Bits(Numbers.TryParse(row["best"], out double value) ? value : 1))
        );
    }

    [Fact]
    public void A_long_run_keeps_a_short_trace_and_allocates_no_more_than_a_short_one()
    {
        static (RunRecord Run, long Bytes) Run(int iterations)
        {
            Study study = StudyText.Read(
                $"{StudyText.OneProblem}budget: {{iterations: {iterations}}}\nalgorithms: [{{particles: 4, mutation: uniform}}]"
            );
            long before = GC.GetAllocatedBytesForCurrentThread();
            return (
                new Attempt(study, new RunId(0, 0, 1)).Execute(1, null, CancellationToken.None),
                GC.GetAllocatedBytesForCurrentThread() - before
            );
        }

        (RunRecord run, long bytes) = Run(1_000_000);
        Assert.InRange(run.Trace.Length, 40, 200);
        Assert.Equal((4, run.Evaluations, run.Best), (run.Trace[0].Evaluations, run.Trace[^1].Evaluations, run.Trace[^1].Best));
        Assert.InRange(bytes, 0, Run(1000).Bytes + 50_000);
    }

    [Fact]
    public void Three_hundred_thousand_runs_fit_under_a_memory_cap()
    {
        _work.Environment["DOTNET_GCHeapHardLimit"] = "0x8000000";
        _work.Write(
            "study.yaml",
            "runs: 3000\nbudget: {evaluations: 2}\nproblems: [{function: sphere, dimension: 1}]\n"
                + $"algorithms: [{{topology: star, particles: {{sweep: [{string.Join(", ", Enumerable.Range(1, 100))}]}}}}]"
        );
        _work.Succeed("run", "study.yaml", "--out", "out", "--no-report");
        Assert.Equal(300_001, File.ReadLines(_work.PathOf("out/runs.csv")).Count());
    }

    public void Dispose() => _work.Dispose();
}
