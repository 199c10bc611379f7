using PsoPlug.Host.ApiReference;

namespace PsoPlug.Host.Tests;

public class ApiReferenceTests
{
    [Fact]
    public void The_api_reference_is_up_to_date()
    {
        string path = Repository.PathOf("docs/reference/api.md");
        string page = ApiPages.Markdown();
        if (Environment.GetEnvironmentVariable("PSOPLUG_RENEW") == "1")
        {
            File.WriteAllText(path, page);
        }

        Assert.True(page == File.ReadAllText(path), "Renew it: PSOPLUG_RENEW=1 dotnet test tests/Host.Tests --filter ApiReferenceTests");
        Assert.DoesNotContain("` |  |", page);
    }

    [Fact]
    public void A_type_is_described_with_its_public_signatures_alone()
    {
        string swarm = ApiPages.Describe("swarm");
        Assert.Contains("  ReadOnlySpan<double> Best(int particle)\n      A particle's personal best.\n", swarm);
        Assert.Contains("  long? EvaluationBudget { get; }\n", swarm);
        Assert.Contains("T Shared<T>() where T : class, new()", swarm);
        Assert.DoesNotContain("WritablePosition", swarm);

        Assert.Contains("void Update(in Particle particle)", ApiPages.Describe("IVelocityRule"));
        Assert.Contains("bool Confines { get; }\n      Optional. ", ApiPages.Describe("IBoundary"));
        Assert.StartsWith("class SwarmControl", ApiPages.Describe("swarm-control"));
        Assert.Null(ApiPages.Describe("cauchy"));
    }
}
