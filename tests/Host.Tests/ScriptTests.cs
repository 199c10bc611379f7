using PsoPlug.Studies;

namespace PsoPlug.Host.Tests;

public sealed class ScriptTests : IDisposable
{
    private const string Study = """
        runs: 2
        budget: {iterations: 3}
        problems: [{function: level, bounds: [[0, 1]]}, {function: sphere, dimension: 2}]
        """;

    private readonly Workspace _work = new();

    [Fact]
    public void A_dropped_script_is_found_and_an_edit_to_what_it_loads_reruns_only_its_runs()
    {
        _work.Write("lib/height.csx", "static readonly double Height = double.Parse(\"7\");");
        _work.Write("scripts/level.csx", "#load \"../lib/height.csx\"\n" + Level("Height"));
        Assert.Equal("7", _work.RunStudy(Study)[0]["best"]);

        _work.Write("lib/height.csx", "const double Height = 8;");
        Assert.Contains("runs to do 2, stored 2", Run().Error);
        Assert.Equal("8", _work.Rows()[0]["best"]);

        // The superseded runs are still there.
        _work.Write("lib/height.csx", "static readonly double Height = double.Parse(\"7\");");
        Assert.Contains("runs to do 0, stored 4", Run().Error);
        Assert.Equal("7", _work.Rows()[0]["best"]);
    }

    [Fact]
    public void The_cache_notices_a_changed_reference()
    {
        void Use(string plugin) =>
            File.Copy(Repository.PathOf($"tests/TestPlugins/{plugin}/bin/plugin/Tuning.dll"), _work.PathOf("Tuning.dll"), overwrite: true);

        Use("One");
        _work.Write("scripts/level.csx", "#r \"../Tuning.dll\"\n" + Level("typeof(Tuning.Level).Assembly.GetName().Version.Major"));
        Assert.Equal("1", _work.RunStudy(Study)[0]["best"]);
        Use("Two");
        Assert.Equal("2", _work.RunStudy(Study)[0]["best"]);
    }

    [Fact]
    public void A_cached_script_needs_no_Roslyn_and_a_damaged_or_unwritable_cache_is_no_fault()
    {
        _work.StartsAfresh = true;
        _work.Write(
            "scripts/level.csx",
            Level("AppDomain.CurrentDomain.GetAssemblies().Any(each => each.FullName.Contains(\"CodeAnalysis\")) ? 1 : 0")
        );
        int seed = 0;
        string UsedRoslyn() => _work.RunStudy(Study, "--set", $"seed={++seed}")[0]["best"];

        Assert.Equal(["1", "0", "0"], [UsedRoslyn(), UsedRoslyn(), UsedRoslyn()]);
        Assert.Equal(2, Directory.GetFiles(_work.PathOf(".cache")).Length);
        Array.ForEach(Directory.GetFiles(_work.PathOf(".cache")), entry => File.WriteAllBytes(entry, File.ReadAllBytes(entry)[..900]));
        Assert.Equal(["1", "0"], [UsedRoslyn(), UsedRoslyn()]);
        _work.Environment["PSOPLUG_CACHE"] = _work.PathOf("study.yaml/cannot-be");
        Assert.Equal("1", UsedRoslyn());
    }

    [Fact]
    public void Script_faults_name_the_file_and_line()
    {
        _work.Write("scripts/level.csx", "// one\n// two\n" + Level("missing"));
        _work.Write("scripts/odd.csx", "[Component(\"odd\")] class Odd { }");
        _work.Write("study.yaml", Study);
        string errors = _work.Expect(2, "validate", "study.yaml").Error;
        Assert.Matches(@"scripts/level.csx:3:\d+: error: CS0103", errors);
        Assert.Contains("scripts/odd.csx: error: The class Odd cannot be a component: it must implement", errors);
    }

    [Fact]
    public void A_script_and_an_expression_give_the_bundled_operators_numbers()
    {
        _work.Write(
            "scripts/mine.csx",
            """
            [Component("gaussian")] class Mine : ICoordinateMutation
            {
                [Parameter] public double Scale { get; set; } = 0.1;
                public double Mutate(double x, Coordinate c) => x + Scale * c.Range * c.Random.Gaussian();
            }
            """
        );
        List<Dictionary<string, string>> rows = _work.RunStudy(
            """
            runs: 1
            budget: {iterations: 30}
            problems: [{function: ackley, dimension: 4}]
            algorithms:
              - {name: bundled, mutation: {use: "psoplug:gaussian", rate: 9}}
              - {name: script, mutation: {use: "mine:gaussian", rate: 9}}
              - {name: inline, mutation: {expression: "x + 0.1 * (upper - lower) * random.Gaussian()", rate: 9}}
              - {name: none}
            """
        );
        Assert.Equal([3, 1], rows.CountBy(row => row["position"]).Select(group => group.Value));
    }

    [Fact]
    public async Task Watch_runs_again_what_an_edit_touched_and_outlives_an_error()
    {
        _work.Write("scripts/level.csx", Level("1"));
        _work.Write("study.yaml", Study);
        using var watch = _work.Start("run", "study.yaml", "--out", "out", "--no-report", "--watch");
        async Task<string> Pass()
        {
            string seen = "";
            while (!seen.Contains("Watching for changes"))
            {
                seen += await watch.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(3))
                    ?? throw new EndOfStreamException(seen);
            }

            return seen;
        }

        try
        {
            Assert.Contains("runs to do 4", await Pass());
            _work.Write("scripts/level.csx", Level("oops"));
            Assert.Contains("CS0103", await Pass());
            _work.Write("scripts/level.csx", Level("2"));
            Assert.Contains("runs to do 2, stored 2", await Pass());
            _work.Write("study.yaml", Study.Replace("runs: 2", "runs: 3"));
            Assert.Contains("runs to do 2, stored 4", await Pass());
            Assert.Equal("2", _work.Rows()[2]["best"]);
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
        }
    }

    public void Dispose() => _work.Dispose();

    private static string Level(string value) =>
        $$"""[Component("level")] class Level : IFunction { public double Evaluate(ReadOnlySpan<double> x) => {{value}}; }""";

    private ShellResult Run() => _work.Succeed("run", "study.yaml", "--out", "out", "--no-report");
}
