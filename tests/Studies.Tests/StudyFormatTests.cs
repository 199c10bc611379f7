using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Studies.Tests;

public class StudyFormatTests
{
    [Fact]
    public void Sweeps_multiply_and_label_their_values()
    {
        Study study = StudyText.Read(
            StudyText.OneProblem + "algorithms: [{name: m, mutation: {use: {sweep: [Cauchy, none]}, rate: {sweep: [0.50, 1e1]}}}]"
        );
        Assert.Equal(
            ["m mutation=cauchy rate=0.5", "m mutation=cauchy rate=10", "m mutation=none rate=0.5", "m mutation=none rate=10"],
            Labels(study)
        );
    }

    [Fact]
    public void A_swept_component_may_hold_a_sweep()
    {
        Study study = StudyText.Read(
            StudyText.OneProblem + "algorithms: [{name: t, topology: {sweep: [star, {use: ring, radius: {sweep: [1, 2]}}]}}]"
        );
        Assert.Equal(["t topology=star", "t topology=ring radius=1", "t topology=ring radius=2"], Labels(study));
    }

    [Fact]
    public void Linked_sweeps_advance_together_and_a_problem_has_its_own_budget()
    {
        Study study = StudyText.Read(
            """
            budget: {iterations: {sweep: [1000, 1500], link: size}}
            problems:
              - {function: sphere, dimension: {sweep: [10, 20], link: size}}
              - {function: ackley, dimension: 2, budget: {evaluations: 7}, runs: 3}
            """
        );
        Assert.Equal(
            [(10, 1000, null, 30), (20, 1500, null, 30), (2, null, 7, 3)],
            study.Problems.Select(problem => (problem.Dimension, problem.Rules.Iterations, problem.Rules.Evaluations, problem.Runs))
        );
        Assert.Equal("sphere dimension=10 budget.iterations=1000", study.Problems[0].Label.Text);
    }

    [Fact]
    public void Unnamed_entries_are_told_apart_by_what_differs()
    {
        Study study = StudyText.Read(
            """
            problems: [{function: {use: bbob, id: 3}, dimension: 2}, {function: {use: bbob, id: 4}, dimension: 2}]
            algorithms: [canonical, {topology: ring}, {mutation: cauchy}]
            """
        );
        Assert.Equal(["bbob id=3", "bbob id=4"], study.Problems.Select(problem => problem.Label.Text));
        Assert.Equal(["canonical", "canonical topology=ring", "cauchy"], Labels(study));
    }

    [Fact]
    public void Keys_beside_a_preset_override_it_and_a_slot_without_use_adjusts_it()
    {
        const string Presets = "presets: {mine: {particles: 9, topology: star, velocity: {use: inertia, w: 0.5, c1: 1}}}\n";
        string Key(string algorithm) => StudyText.Read($"{StudyText.OneProblem}{Presets}algorithms: [{algorithm}]").Algorithms[0].Key;

        Assert.Equal(
            Key("{particles: 9, topology: ring, velocity: {use: inertia, w: 0.6, c1: 1}}"),
            Key("{preset: mine, topology: ring, velocity: {w: 0.6}}")
        );
        Assert.Equal(
            Key("{particles: 9, topology: star, velocity: {use: inertia, w: 0.6}}"),
            Key("{preset: mine, velocity: {use: inertia, w: 0.6}}")
        );
        Assert.Equal(Key("{particles: 9, topology: star}"), Key("{preset: mine, velocity: null}"));
        Assert.Contains("fraction: {from: 1, to: 0.1}", Key("{preset: ldw-pso, velocity-limit: {from: 1, to: 0.1}}"));
        Assert.Equal(
            Key("canonical"),
            Key("{velocity: {use: constriction, phi1: 2.05}, topology: von-neumann, boundary: clamp, mutation: none}")
        );
    }

    [Fact]
    public void A_list_keeps_adjusts_or_drops_each_of_a_presets_mutations()
    {
        const string Presets = "presets: {mine: {mutation: [uniform, {use: cauchy, rate: 2}, gaussian]}}\n";
        Study study = StudyText.Read(
            StudyText.OneProblem
                + Presets
                + "algorithms: [{preset: mine, mutation: [{}, {scale: 0.5}, none]}, {mutation: [uniform, {use: cauchy, rate: 2, scale: 0.5}]}]"
        );
        Assert.Equal(study.Algorithms[1].Key, study.Algorithms[0].Key);
    }

    [Fact]
    public void A_preset_can_be_a_file()
    {
        using var folder = new TempFolder();
        folder.Write("presets/mine.yaml", "preset: ldw-pso\nparticles: 11");
        AlgorithmSpec algorithm = StudyLoader
            .Load(folder.Write("study.yaml", StudyText.OneProblem + @"algorithms: [presets\mine.yaml]"), [])
            .Algorithms[0];
        Assert.Equal(
            ("mine", 11, "inertia"),
            (algorithm.Label.Text, algorithm.SizeFor(2), algorithm.Values.Get(AlgorithmKeys.Velocity).Name)
        );
    }

    [Fact]
    public void A_suite_adds_its_problems_with_the_keys_beside_it()
    {
        Study study = StudyText.Read("problems: [{suite: bbob, dimension: 5, instance: {first: 6, last: 10}}]");
        Assert.Equal(24, study.Problems.Count);
        Assert.All(study.Problems, problem =>
            Assert.Equal((5, 6, 10, 7), (problem.Dimension, problem.InstanceOf(1), problem.InstanceOf(5), problem.InstanceOf(7)))
        );
    }

    [Fact]
    public void A_sweep_may_stand_for_whole_entries() =>
        Assert.Equal(["canonical", "qpso"], Labels(StudyText.Read(StudyText.OneProblem + "algorithms: {sweep: [canonical, qpso]}")));

    [Fact]
    public void Suites_can_be_swept() =>
        Assert.Equal(
            ["sphere suite=classic", "sphere suite=yao"],
            StudyText
                .Read("problems: [{suite: {sweep: [classic, yao]}, dimension: 2}]")
                .Problems.Where(problem => problem.Function.Name == "sphere")
                .Select(problem => problem.Label.Text)
        );

    [Theory]
    [InlineData("Log(x[0], 2)", 3)]
    [InlineData("x.Sum(v => { return v / 2; })", 4)]
    [InlineData("if (x[0] > 0) { return 1; } else { return 2; } // sign", 1)]
    [InlineData("double y = x[0] + 1; return y;", 9)]
    public void An_expression_may_be_statements(string code, double valueAt8)
    {
        ProblemSpec problem = StudyText.Read($"problems: [{{function: {{expression: '{code}'}}, bounds: [[0, 9]]}}]").Problems[0];
        using var landscape = new Engine.Problems.Landscape(ProblemFactory.Create(problem, 1, CancellationToken.None));
        Assert.Equal(valueAt8, landscape.Objective.Evaluate([8]).Value, 1e-14);
    }

    [Fact]
    public void Set_reaches_values_by_key_name_index_or_star()
    {
        const string Text = "problems: [sphere, ackley]\nalgorithms: [canonical, {name: c, mutation: cauchy}]";
        Assert.Equal(
            StudyText.Meaning(
                StudyText.Read(
                    """
                    budget: {evaluations: 10000}
                    problems: [{function: sphere, dimension: 3}, {function: ackley, dimension: 4}]
                    algorithms: [canonical, {name: c, mutation: {use: cauchy, rate: 2}}]
                    """
                )
            ),
            StudyText.Meaning(
                StudyText.Read(
                    Text,
                    "budget.evaluations=1e4",
                    "problems.*.dimension=3",
                    "problems[1].dimension=4",
                    "algorithms.c.mutation.rate=2"
                )
            )
        );
        Assert.Contains("algorithms has no item 'cc'. Did you mean 'c'?", StudyText.Errors(Text, "algorithms.cc.particles=2"));
    }

    [Fact]
    public void The_audit_adds_a_shifted_twin_with_the_same_seeds()
    {
        Study study = StudyText.Read(StudyText.OneProblem + "audit: bias");
        Assert.Equal(
            ("sphere (shifted)", 0.4, 0, study.Problems[0].SeedOf(3)),
            (
                study.Problems[1].Label.Text,
                study.Problems[1].Values.Get(ProblemKeys.Shift),
                study.Problems[1].AuditOf,
                study.Problems[1].SeedOf(3)
            )
        );
    }

    [Theory]
    [InlineData("../../etc")]
    [InlineData("/tmp/x")]
    [InlineData("..")]
    [InlineData(@"C:\x")]
    public void A_name_cannot_lead_outside_the_results_folder(string name) =>
        Assert.Equal(
            Path.GetFullPath("results"),
            Path.GetDirectoryName(Path.GetFullPath(StudyText.Read($"{StudyText.OneProblem}name: '{name}'").DefaultFolder))
        );

    private static IEnumerable<string> Labels(Study study) => study.Algorithms.Select(algorithm => algorithm.Label.Text);
}
