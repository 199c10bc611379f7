namespace PsoPlug.Studies.Tests;

public class StudyErrorTests
{
    private const string One = StudyText.OneProblem;

    [Theory]
    [InlineData(One + "run: 3", 2, "Unknown key 'run' in the study. Did you mean 'runs'?")]
    [InlineData("problems:\n  - {function: rastrign, dimension: 2}", 2, "Unknown function 'rastrign'. Did you mean 'rastrigin'?")]
    [InlineData(One + "algorithms:\n  - mutation:\n      use: cauchy\n      scael: 1", 5, "Did you mean 'scale'?")]
    [InlineData(One + "algorithms: [canonicl]", 2, "Unknown preset 'canonicl'. Did you mean 'canonical'?")]
    [InlineData(One + "algorithms: [{topology: cauchy}]", 2, "It is of the kind mutation")]
    [InlineData(One + "algorithms: [{mutation: {use: cauchy, probability: 2}}]", 2, "probability must be from 0 to 1, but is '2'")]
    [InlineData(
        One + "algorithms: [{mutation: {use: cauchy, probability: {from: 1, to: -1}}}]",
        2,
        "probability must be from 0 to 1, but is '-1'"
    )]
    [InlineData(One + "algorithms: [{mutation: {use: cauchy, rate: 1, probability: 0.1}}]", 2, "Give only one")]
    [InlineData(One + "algorithms: [{velocity: {use: constriction, phi1: 1}}]", 2, "needs phi1 + phi2 of at least 4")]
    [InlineData(One + "algorithms: [{mutation: {use: cauchy, rate: 0,5}}]", 2, "'0,5' is ambiguous")]
    [InlineData(One + "algorithms:\n  - mutation:\n      use: cauchy\n      rate: 0,5", 5, "'0,5' is ambiguous")]
    [InlineData(One + "algorithms: [{mutation: {use: cauchy, rate: {sweep: [0,5, 1]}}}]", 2, "'0,5' is ambiguous")]
    [InlineData(One + "budget: {evaluations: 100,000}", 2, "'100,000' is ambiguous")]
    [InlineData(One + "budget: {evaluations: 100.000}", 2, "'100.000' is ambiguous")]
    [InlineData(One + "runs: 2.5", 2, "runs must be a whole number from 1 to")]
    [InlineData(One + "runs:", 2, "but is empty")]
    [InlineData(One + "budget:\n\tevaluations: 5", 3, "indented with a tab")]
    [InlineData("problems:\n\t- {function: sphere, dimension: 2}", 2, "indented with a tab")]
    [InlineData("problems:\n  - function: sphere\n\tdimension: 2", 3, "indented with a tab")]
    [InlineData(One + "runs: 3\nRuns: 4", 3, "given twice, first on line 2")]
    [InlineData("problems:\n  - {function: sphere, dimension: 2, bounds: [5, -5]}", 2, "are reversed")]
    [InlineData("problems:\n  - {function: sphere, dimension: 3, bounds: [[0, 1], [0, 1]]}", 2, "2 lower bounds for 3 dimensions")]
    [InlineData("problems:\n  - {function: sphere, dimension: {sweep: []}}", 2, "A sweep must be a list of one or more values")]
    [InlineData("problems:\n  - {function: sphere, dimension: {sweep: [2, 2]}}", 2, "Remove the value that its sweep repeats")]
    [InlineData("problems:\n  - {function: sphere, dimension: {sweep: [1, 2], link: a}, shift: {sweep: [0], link: a}}", 2, "equally long")]
    [InlineData("problems:\n  - {function: sphere}", 2, "no dimension")]
    [InlineData("problems:\n  - {function: {use: bbob}, dimension: 2}", 2, "needs the key 'id'")]
    [InlineData("problems:\n  - {function: {expression: \"x[0]\"}, dimension: 2}", 2, "no box of its own")]
    [InlineData("problems:\n  - {function: {expression: \"x[0] + y\"}, bounds: [[0, 1]]}", 2, ":37: error: CS0103")]
    [InlineData("problems:\n  - {function: {command: [no-such-program]}, bounds: [[0, 1]]}", 2, "There is no program 'no-such-program'")]
    [InlineData(
        One + "algorithms:\n  - {name: a}\n  - {name: a, particles: 3}",
        4,
        "Two algorithms are called 'a'. The first is on line 3"
    )]
    [InlineData(One + "presets: {a: {preset: b}, b: {preset: a}}\nalgorithms: [a]", 2, "is built on itself")]
    [InlineData(One + "baseline: canonicl", 2, "Did you mean 'canonical'?")]
    [InlineData(One + "scripts: [gone.csx]", 2, "There is no script")]
    [InlineData(One + "runs: *three", 2, "No anchor &three")]
    [InlineData(One + "---\nruns: 3", 2, "A second YAML document")]
    [InlineData(One + "algorithms: [{name: a}", 2, "not valid YAML")]
    [InlineData("seed:\u00A07\n" + One, 1, "has a no-break space")]
    [InlineData("", 1, "A study is a mapping")]
    public void An_error_has_its_line_and_cause(string study, int line, string cause) =>
        Assert.Contains(StudyText.Errors(study).Split('\n'), error => error.Contains($"study.yaml:{line}:") && error.Contains(cause));

    [Fact]
    public void All_errors_come_at_once_and_a_swept_one_only_once() =>
        Assert.Equal(
            ["1", "3", "4", "6", "7"],
            StudyText
                .Errors(
                    """
                    seed: x
                    problems:
                      - {function: spehre, dimension: {sweep: [2, 3, 4]}}
                      - {function: branin, dimension: 5}
                    algorithms:
                      - {particles: 0}
                      - {name: a, name: b}
                    """
                )
                .Split('\n')
                .Select(error => error.Split("study.yaml:")[1].Split(':')[0])
        );

    public static TheoryData<string> TooLarge => ["size", "nesting", "aliases", "runs", "sweeps", "swarm"];

    [Theory]
    [MemberData(nameof(TooLarge))]
    public void Past_a_limit_a_study_is_refused_under_a_memory_cap(string limit)
    {
        string tens = "{sweep: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}";
        (string study, string message) = limit switch
        {
            "size" => (One + new string('#', 9 << 20), "limit of 8 MB"),
            "nesting" => ("problems: " + new string('[', 100_000), "limit of 64"),
            "aliases" => (
                "x-0: &a0 [1, 1]\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"x-{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n")),
                "limit of 2,000,000 values"
            ),
            "runs" => ("runs: 10000000\nproblems: [{suite: classic}]", "limit of 10,000,000"),
            "sweeps" => (
                $"{One}algorithms: [{{mutation: [{string.Join(", ", Enumerable.Repeat($"{{use: cauchy, rate: {tens}}}", 12))}]}}]",
                "limit of 20,000"
            ),
            _ => ("problems: [{function: sphere, dimension: 1000000}]\nalgorithms: [{particles: 1000000}]", "up to 20,000,000"),
        };
        using var work = new Workspace();
        work.Environment["DOTNET_GCHeapHardLimit"] = "0x10000000";
        Assert.Contains(message, work.Expect(2, "validate", work.Write("study.yaml", study)).Error);
    }
}
