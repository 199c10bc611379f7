namespace PsoPlug.Host.Tests;

/// <summary>Each check meets a component that has its fault, and no other.</summary>
public class CheckTests
{
    private const string Step = "0.1 * c.Range * c.Random.Gaussian()";

    [Theory]
    [InlineData(
        "repeats for one seed: its field random is a System.Random",
        "Random random = new(1);",
        "x + c.Range * (random.NextDouble() - 0.5)"
    )]
    [InlineData("repeats for one seed: two runs with one seed differ", "", $"x + {Step} * (1 + 1e-9 * Random.Shared.NextDouble())")]
    [InlineData("repeats for one seed: its static field calls changes", "static long calls;", $"x + {Step} + 0 * calls++")]
    [InlineData(
        "repeats for one seed: its static field scratch changes",
        "static readonly double[] scratch = new double[1];",
        $"x + (scratch[0] = {Step})"
    )]
    [InlineData("finite on a zero-width range", "", $"x + {Step} * (c.Range / c.Range)")]
    [InlineData("finite with one particle", "", $"x + {Step} / (c.Swarm.Size - 1.0)")]
    [InlineData("finite with one particle: op.csx", "", "c.Swarm.Best(c.Random.Below(c.Swarm.Size - 1))[c.Index]")]
    [InlineData("no bias to the origin: it moves differently", "", "x * (1 + 0.1 * c.Random.Gaussian())")]
    [InlineData("no bias to the origin: its error grows", "", "c.Lower + c.Range * (0.5 + 0.01 * c.Random.Gaussian())")]
    [InlineData("no bias to the diagonal", "double draw;", "x + 0.5 * c.Range * (c.Index == 0 ? draw = c.Random.Gaussian() : draw)")]
    [InlineData("no allocation in the loop", "double[] copy;", $"(copy = c.Swarm.Position(c.Particle).ToArray())[c.Index] + {Step}")]
    public void A_fault_is_found(string fault, string field, string value)
    {
        using var work = new Workspace();
        work.Write(
            "op.csx",
            $$"""[Component("op")] class Op : ICoordinateMutation { {{field}} public double Mutate(double x, Coordinate c) => {{value}}; }"""
        );
        string[] lines = work.Expect(1, "check", "op.csx").Output.Split('\n');
        Assert.Contains(fault, Assert.Single(lines, line => line.Contains("FAIL")));
    }

    [Fact]
    public void The_example_of_each_kind_passes_and_gets_a_cost()
    {
        using var work = new Workspace();
        work.Write(
            "all.csx",
            string.Concat(Directory.GetFiles(Repository.PathOf("examples/components"), "*.csx").Select(File.ReadAllText))
        );
        string output = work.Succeed("check", "all.csx").Output;
        Assert.Equal(10, output.Split('\n').Count(line => line.Contains("ns per evaluation")));
        Assert.DoesNotContain("skip", output);
    }
}
