using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;
using PsoPlug.Experiments.Execution;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Host.Tests;

public sealed class SeveralObjectivesTests : IDisposable
{
    private const string Zdt = "runs: 1\nbudget: {evaluations: 3000}\nproblems: [{function: zdt1, dimension: 6, shift: 0.9}]\n";

    private static readonly string[] NeedOneOrder =
    [
        "elitism",
        "elitist-learning",
        "apso",
        "classified",
        "adaptive-differential",
        "covariance",
        "fdr-pso",
        "hcldms-pso",
        "olpso",
        "sl-pso",
        "opposition",
        "none",
    ];

    private readonly Workspace _work = new();

    public static TheoryData<string, string> Components
    {
        get
        {
            Kind[] kinds = [Kind.Mutation, Kind.Velocity, Kind.Boundary, Kind.Initialiser, Kind.Archive];
            TheoryData<string, string> data = [];
            foreach (ComponentType type in StudyLoader.Reader(".").Catalogue.Components.Where(type => kinds.Contains(type.Kind)))
            {
                if (!type.Type.IsAssignableTo(typeof(ISearch)) && type.Name is not ("still" or "phase"))
                {
                    data.Add(type.Kind.Name, type.Name);
                }
            }

            return data;
        }
    }

    // jMetal 7.5's quartiles over 25 runs, widened by their own distance.
    [Theory]
    [InlineData("smpso", "zdt1", 0.8717, 0.8719)]
    [InlineData("smpso", "dtlz2", 0.6723, 0.6859)]
    [InlineData("omopso", "zdt2", 0.5378, 0.5382)]
    [InlineData("omopso", "wfg4", 0.3580, 0.3637)]
    [InlineData("nsga-ii", "zdt6", 0.5976, 0.5990)]
    [InlineData("nsga-ii", "dtlz2", 0.6996, 0.7044)]
    public void Hypervolumes_agree_with_those_of_jMetal(string preset, string function, double lower, double upper)
    {
        List<Dictionary<string, string>> rows = _work.RunStudy(
            $"runs: 15\nbudget: {{evaluations: 25000}}\nproblems: [{{function: {function}}}]\nalgorithms: [{preset}]"
        );
        Assert.InRange(rows.Select(row => Workspace.Number(row["hypervolume"])).Median(), (2 * lower) - upper, (2 * upper) - lower);
    }

    [Fact]
    public void The_audit_flags_SMPSO_and_not_NSGA_II()
    {
        _work.Write(
            "study.yaml",
            "runs: 12\nbudget: {evaluations: 25000}\naudit: bias\nproblems: [{function: zdt4}]\nalgorithms: [nsga-ii, smpso]"
        );
        string output = _work.Succeed("run", "study.yaml", "--out", "out").Output;
        Assert.Contains("smpso is biased", output);
        Assert.DoesNotContain("nsga-ii is biased", output);
        Assert.Contains("The true front is grey", _work.Read("out/report.html"));
        Assert.StartsWith("problem,algorithm,run,f1,f2,position", _work.Read("out/fronts.csv").TrimStart('\uFEFF'));
    }

    [Theory]
    [MemberData(nameof(Components))]
    public void A_component_works_or_is_refused_before_any_run(string kind, string name)
    {
        string text = $"{Zdt}algorithms: [{{preset: smpso, {kind}: {{use: {name}}}}}]";
        if (NeedOneOrder.Contains(name))
        {
            Assert.Matches(
                "study.yaml:4:.*(several objectives|outside the box)",
                Assert.Throws<UserException>(() => StudyText.Read(text)).Message
            );
            return;
        }

        var run = new Attempt(StudyText.Read(text), new RunId(0, 0, 1)).Execute(workers: 1, observer: null, CancellationToken.None);
        Assert.Null(run.Failure);
        Assert.InRange(run.Error.Value, 0, 3);
    }

    [Theory]
    [InlineData("canonical", "this algorithm is for one")]
    [InlineData("{preset: de, archive: crowding}", "this algorithm's search is for one")]
    [InlineData("{preset: smpso, topology: ring}", "the leaders come from the archive")]
    [InlineData("{preset: smpso, comparison: epsilon}", "A comparison needs one value")]
    [InlineData("{preset: smpso, mutation: {use: cauchy, target: worst}}", "none is worst")]
    public void What_cannot_work_is_refused_with_the_reason(string algorithm, string reason) =>
        Assert.Contains(reason, StudyText.Errors($"{Zdt}algorithms: [{algorithm}]"));

    [Theory]
    [InlineData("function: sphere, dimension: 2", "the problem has one")]
    [InlineData("function: zdt1, rotate: true", "would change the front")]
    [InlineData("function: zdt1, noise: 1", "luckiest draws")]
    [InlineData("function: zdt1, success: {error: 1}", "success is for one objective")]
    [InlineData("function: zdt1, goal: [minimize, minimize, maximize]", "There are 3 goals")]
    [InlineData("function: zdt1, reference-point: [2, 2]", "true front is known")]
    [InlineData("function: zdt1, front-size: 200", "holds only 20 points")]
    [InlineData("function: {use: dtlz2, objectives: 9}", "8")]
    public void A_problems_key_that_cannot_act_is_refused(string problem, string reason) =>
        Assert.Contains(reason, StudyText.Errors($"problems: [{{{problem}}}]\nalgorithms: [smpso, {{preset: nsga-ii, particles: 20}}]"));

    [Fact]
    public void An_operator_sees_a_leader_from_the_archive()
    {
        _work.Write(
            "scripts/leader.csx",
            """
            [Component("to-leader")] class ToLeader : ICoordinateMutation
            {
                public double Mutate(double x, Coordinate c)
                {
                    Swarm swarm = c.Swarm;
                    Fitness leader = c.Swarm.BestFitness(c.Swarm.Leader);
                    bool isBeaten = Enumerable.Range(0, swarm.Size).Any(i => swarm.BestFitness(i).IsBetterThan(leader));
                    bool hasValues = c.Swarm.Objectives(leader).Length == 2;
                    return hasValues && !isBeaten ? c.Swarm.Best(c.Swarm.Leader)[c.Index] : throw new Exception("No leader.");
                }
            }
            """
        );
        List<Dictionary<string, string>> rows = _work.RunStudy(
            Zdt
                + "algorithms: [{preset: smpso, archive: {size: 5000}, mutation: [{use: to-leader, rate: 5}, {use: cauchy, target: global-best}]}]"
        );
        Assert.Equal("ok", rows[0]["status"]);
    }

    [Fact]
    public void A_larger_archive_does_not_win_by_its_size()
    {
        List<Dictionary<string, string>> rows = _work.RunStudy(
            "runs: 5\nbudget: {evaluations: 25000}\nproblems: [{function: zdt1}]\n"
                + "algorithms: [{name: small, preset: smpso, archive: {size: 20}}, {name: large, preset: smpso, archive: {size: 200}}]"
        );
        double Error(string name) => rows.Where(row => row["algorithm"] == name).Select(row => Workspace.Number(row["error"])).Median();

        Assert.InRange(Error("large") / Error("small"), 0.8, 1.25);
        Assert.Equal(5 * 200, _work.Rows("out/fronts.csv").Count(row => row["algorithm"] == "large"));
    }

    [Theory]
    [InlineData("", "Give the study a front-size")]
    [InlineData("front-size: 100\n", "holds only 4 points")]
    public void Tune_refuses_sizes_that_would_decide_the_score_before_it_races(string size, string message)
    {
        _work.Write("study.yaml", Zdt + size + "algorithms: [{preset: smpso, archive: {size: {between: [4, 200]}}}]");
        Assert.Contains(message, _work.Expect(2, "tune", "study.yaml", "--runs", "60", "--out", "out").Error);
        Assert.False(Directory.Exists(_work.PathOf("out/race")));
    }

    [SkippableFact]
    public void A_smaller_third_algorithm_is_named_and_costs_no_answer_twice()
    {
        Needs.Program("sh");
        _work.Write("model.sh", "while read a b; do echo >> calls; echo $a $b; done");
        const string Study = """
            runs: 1
            budget: {evaluations: 200}
            problems: [{function: {command: [sh, model.sh], objectives: 2}, dimension: 2, bounds: [0, 1]}]
            algorithms:
              - smpso
              - nsga-ii
            """;
        _work.RunStudy(Study);
        _work.Write("study.yaml", Study + "\n  - {name: small, preset: nsga-ii, particles: 10}");
        string messages = _work.Succeed("run", "study.yaml", "--out", "out", "--no-report").Error;
        Assert.Contains("study.yaml:7:5: warning: This algorithm's front holds only 10 points", messages);
        Assert.DoesNotContain("no longer apply", messages);
        Assert.Equal(600, _work.Read("calls").Length);
    }

    [SkippableFact]
    public void A_program_and_formulas_are_scored_against_the_stated_reference_point()
    {
        Needs.Program("python3");
        _work.Write(
            "model.py",
            "import sys\nfor line in sys.stdin:\n    a, b = map(float, line.split())\n    print(a * a + b, -(a - 2) ** 2 - b, 0.5 - a, flush=True)\n"
        );
        _work.Write(
            "study.yaml",
            """
            runs: 2
            budget: {evaluations: 300}
            problems:
              - name: program
                function: {command: [python3, model.py], objectives: 2, constraints: 1}
                variables: &variables {a: {bounds: [-3, 3]}, b: {bounds: [0, 4], integer: true}}
                goal: [minimize, maximize]
              - name: formulas
                function: {expression: ["a^2 + b", "-(a - 2)^2 - b"]}
                variables: *variables
                constraints: [{expression: "a >= 0.5"}]
                goal: [minimize, maximize]
            algorithms: [{preset: nsga-ii, particles: 20}, {preset: smpso, particles: 20, archive: {size: 20}}]
            """
        );
        string output = _work.Succeed("run", "study.yaml", "--out", "out").Output;
        List<Dictionary<string, string>> points = _work.Rows("out/fronts.csv");
        Assert.All(points, point => Assert.InRange(Workspace.Number(point["position"].Split()[0]), 0.5, 3));
        Assert.All(points, point => Assert.Equal(point["position"], $"{point["a"]} {point["b"]}"));
        Assert.All(_work.Rows(), run =>
        {
            GroupCollection reference = Regex.Match(output, $@"On {run["problem"]}, .* point \((.*), (.*)\);").Groups;
            double height = Workspace.Number(reference[2].Value);
            double volume = 0;
            foreach (
                var point in points.Where(point =>
                    point["problem"] == run["problem"] && point["algorithm"] == run["algorithm"] && point["run"] == run["run"]
                )
            )
            {
                double gain = Workspace.Number(point["f2"].TrimStart('\''));
                volume += (Workspace.Number(reference[1].Value) - Workspace.Number(point["f1"])) * (gain - height);
                height = gain;
            }

            Assert.Equal(volume, Workspace.Number(run["best"]), 1e-9);
        });

        string first = _work.Read("out/fronts.csv");
        _work.Succeed("run", "out/resolved.yaml", "--out", "again", "--no-report");
        Assert.Equal(first, _work.Read("again/fronts.csv"));
        Assert.Contains("violation,f1,f2,a,b", _work.Succeed("export", "out", "--format", "evaluations").Output);
    }

    public void Dispose() => _work.Dispose();
}
