using System.Text.Json;

namespace PsoPlug.Host.Tests;

public class BiasAuditTests
{
    [Fact]
    public void Flags_the_grey_wolves_and_the_whales()
    {
        using var work = new Workspace();
        work.Write(
            "study.yaml",
            """
            runs: 12
            budget: {evaluations: 15000}
            audit: bias
            problems: [{function: {sweep: [sphere, rastrigin]}, dimension: 30}]
            algorithms: [canonical, gwo, woa]
            """
        );
        string output = work.Succeed("run", "study.yaml").Output;
        Assert.Contains("gwo is biased", output);
        Assert.Contains("woa is biased", output);
        Assert.DoesNotContain("canonical is biased", output);
    }

    [Fact]
    public void Flags_the_three_presets_that_search_near_the_origin_and_no_other()
    {
        using var work = new Workspace();
        ShellResult run = work.Succeed(
            "run",
            Repository.PathOf("examples/bias-audit.yaml"),
            "--out",
            "out",
            "--set",
            "runs=12",
            "--set",
            "budget.evaluations=6000"
        );

        JsonElement audit = JsonElement.Parse(work.Succeed("export", "out", "--format", "json").Output).GetProperty("audit");
        ILookup<string, string> byVerdict = audit
            .EnumerateArray()
            .ToLookup(finding => finding.GetProperty("verdict").GetString(), finding => finding.GetProperty("algorithm").GetString());
        Assert.Equal(["sm-pso1", "pso-tpme", "rgmpso"], byVerdict["biased"]);
        Assert.Equal(["canonical", "ldw-pso", "uniform-mutation"], byVerdict["not_shown"]);
        Assert.Contains("sm-pso1 is biased", run.Output);
        Assert.Contains("sm-pso1 is biased", work.Read("out/report.html"));
    }
}
