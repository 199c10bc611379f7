using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Tests;

/// <summary>Variables, guesses, bounds and constraints, as the owner of a problem writes them.</summary>
public sealed class OwnersTermsTests : IDisposable
{
    private const string Variables =
        "variables: {Rate: {bounds: [1e-5, 1e-1], log: true}, layers: {bounds: [0, 2], integer: true}, kernel: {choices: [linear, rbf]}}";

    private readonly ObjectiveBench _bench = new();

    [SkippableFact]
    public void A_program_gets_the_guess_first_and_then_each_decade_level_and_word_equally_often()
    {
        _bench.WriteModel("print(x[0])");
        _bench.Run(
            _bench.Load(
                $$"""
                runs: 1
                budget: {evaluations: 1200}
                problems: [{function: {{{ObjectiveBench.Model}}}, {{Variables}}, guess: {kernel: rbf, rate: 1e-3, layers: 2} }]
                algorithms: [{particles: 1200}]
                """
            )
        );
        string[][] points = Array.ConvertAll(_bench.Calls, line => line.Split());
        Assert.Equal(["0.001", "2", "rbf"], points[0]);

        // Each range is more than four standard deviations to either side.
        Assert.InRange(points.Count(point => Workspace.Number(point[0]) < 1e-4), 235, 365);
        Assert.All(["0", "1", "2"], level => Assert.InRange(points.Count(point => point[1] == level), 330, 470));
        Assert.InRange(points.Count(point => point[2] == "linear"), 525, 675);
        Assert.Equal(
            ["problem,algorithm,run,evaluation,status,value,violation,Rate,layers,kernel", "model,canonical,1,1,ok,0.001,0,0.001,2,rbf"],
            _bench.ExportEvaluations()[..2]
        );
    }

    [SkippableFact]
    public void A_per_point_program_gets_its_arguments_without_a_shell_and_answers_with_its_last_line()
    {
        Needs.Program("sh");
        _bench.Write("model.sh", "printf '%s\\n' \"$@\" >> calls.txt; echo 'step 1'; echo 7; printf '2.5D0\\n\\n'");
        RunRecord run = _bench.Attempt(
            _bench.Load(
                """
                budget: {evaluations: 1}
                problems:
                  - function: {command: [sh, model.sh, "--n={n}", "{word}", "{{n}}"], per-point: true}
                    variables: {n: {bounds: [-3, 3], integer: true}, word: {choices: [plain, "$(ls); {n}"]}}
                    guess: [-2, "$(ls); {n}"]
                """
            )
        );
        Assert.Equal(2.5, run.Best);
        Assert.Equal(["--n=-2", "$(ls); {n}", "{n}"], _bench.Calls);
    }

    [SkippableFact]
    public void One_answer_serves_the_objective_and_its_constraints()
    {
        _bench.WriteModel("print(x[0] + x[1], 0.25 - x[0], 0.5 - x[1])");
        string study = $"budget: {{evaluations: 3000}}\nproblems: [{{function: {{{ObjectiveBench.Model}}}, dimension: 2, bounds: [0, 1]}}]";
        RunRecord run = _bench.Attempt(_bench.Load(study, "problems.0.function.constraints=2"));
        Assert.InRange(run.Best, 0.75, 0.76);
        Assert.Equal([0.25 - run.Position[0], 0.5 - run.Position[1]], run.ConstraintValues);
        Assert.Equal(3000, _bench.Calls.Length);
        Assert.Contains("write constraints: 2 beside the command", _bench.Attempt(_bench.Load(study)).Failure);
    }

    [Theory]
    [InlineData("{expression: a * a + b * b}, equalities: [{expression: a + b - 1}], tolerance: 0.01", 0.99 * 0.99 / 2)]
    [InlineData("{expression: -Sqrt(0.01 - a * a - b * b)}, constraints: [{expression: a * a + b * b - 0.01}]", -0.1)]
    [InlineData(
        "{expression: 'a + b > 1 ? throw new Exception() : -a - b'}, constraints: [{expression: a + b - 1}], evaluate-infeasible: false",
        -1
    )]
    [InlineData("{expression: 'a + b > 1 ? throw new Exception() : -a - b'}, on-failure: worst, budget: {evaluations: 2000}", -1)]
    public void The_optimum_is_found_where_the_objective_has_a_value(string problem, double optimum)
    {
        RunRecord run = _bench.Attempt(
            _bench.Load($"budget: {{evaluations: 20000}}\nproblems: [{{variables: {{a: [-5, 5], b: [-5, 5]}}, function: {problem}}}]")
        );
        Assert.Null(run.Failure);
        Assert.Equal(0, run.Violation);
        Assert.InRange(run.Best, optimum - 1e-9, optimum + 0.005);
    }

    [Fact]
    public void A_resolved_study_keeps_the_new_keys_and_the_spelling_of_names()
    {
        Study study = StudyText.Read(
            $$"""
            problems:
              - {function: sphere, {{Variables}}, guess: [[0.01, 1, rbf], [0.1, 0, linear]], cache: true, on-failure: worst,
                 equalities: [rastrigin], tolerance: 0.5, evaluate-infeasible: false}
            """
        );
        string resolved = new Snapshot(study).Text;
        Assert.Contains("Rate: {bounds: [1e-5, 0.1], log: true}", resolved);
        Assert.Equal(StudyText.Meaning(study), StudyText.Meaning(StudyText.Read(resolved)));
    }

    [Theory]
    [InlineData("dimension: 2, bounds: {min: -1, max: 2}", "dimension: 2, bounds: [-1, 2]")]
    [InlineData("bounds: {min: [0, 10], max: [1, 20]}", "bounds: [[0, 1], [10, 20]]")]
    [InlineData("bounds: {min: 0, max: [1, 20, 3]}", "bounds: [[0, 1], [0, 20], [0, 3]]")]
    [InlineData("bounds: [{min: 0, max: 1}, [10, 20]]", "bounds: [[0, 1], [10, 20]]")]
    [InlineData("variables: {a: [0, 1]}", "variables: {a: {bounds: [0, 1]}}")]
    [InlineData("variables: {a: {min: 1, max: 2, log: true}}", "variables: {a: {bounds: [1, 2], log: true}}")]
    [InlineData("dimension: 2, guess: [1, 2]", "dimension: 2, guess: [[1, 2]]")]
    public void Two_spellings_are_one_problem(string one, string other) =>
        Assert.Equal(Read(other).Problems[0].Key, Read(one).Problems[0].Key);

    [Theory]
    [InlineData("bounds: [[-5, -5], [5, 5]]", "write {min: [-5, -5], max: [5, 5]}")]
    [InlineData("bounds: [[-5, 5], [-5, 5]], start: [[1, 1], [2, 2]]", "give the point as a guess")]
    [InlineData("dimension: 2, evaluate-infeasible: false", "does nothing here")]
    public void What_is_probably_not_meant_gets_a_warning(string keys, string advice) =>
        Assert.Contains(advice, Assert.Single(Read(keys).Warnings));

    [Theory]
    [InlineData("bounds: [[0, 0, 0], [1, 1, 1]]", "write {min: [0, 0, 0], max: [1, 1, 1]}")]
    [InlineData("bounds: [[-1, -3], [5, 3]]", "write {min: [-1, -3], max: [5, 3]}")]
    [InlineData("bounds: {min: [0, 0], max: [1, 1, 1]}", "min has 2 numbers, but max has 3")]
    [InlineData("dimension: 2, bounds: {min: 0}", "need both ends")]
    [InlineData("variables: a", "a mapping of names to ranges")]
    [InlineData("variables: {a: {log: true}}", "needs one range or its choices")]
    [InlineData("variables: {a: {bounds: [0, 1], log: true}}", "must be above 0")]
    [InlineData("variables: {a: {bounds: [0.2, 0.8], integer: true}}", "hold no whole number")]
    [InlineData("variables: {a: {choices: [x, x]}}", "one of its choices twice")]
    [InlineData("variables: {2a: [0, 1]}", "cannot name a variable")]
    [InlineData("variables: {a: [0, 1]}, bounds: [0, 1]", "Remove bounds")]
    [InlineData("variables: {a: [0, 1]}, dimension: 2", "has 1 variable")]
    [InlineData("variables: {a: {choices: [x, y]}}, shift: 0.1", "cannot be shifted")]
    [InlineData("variables: {a: [0, 1], b: [0, 1]}, guess: {a: 0}", "lacks b")]
    [InlineData("variables: {a: [0, 1]}, guess: {a: 2}", "The guess of a must be from 0 to 1")]
    [InlineData("variables: {a: {choices: [x, y]}}, guess: {a: z}", "must be one of x, y")]
    [InlineData("dimension: 3, guess: [1, 2]", "a list of 3 values")]
    [InlineData("dimension: 2, tolerance: 1e-6", "To end a run early, use stop")]
    [InlineData("variables: {a: [0, 1]}, constraints: [{command: [dotnet, '{a}']}]", "Add per-point: true")]
    [InlineData("variables: {rate: [0, 1]}, constraints: [{command: [dotnet, '{rte}'], per-point: true}]", "Did you mean 'rate'?")]
    [InlineData("variables: {a: [0, 1]}, constraints: [{command: [dotnet, {a}], per-point: true}]", "Put them in quotes")]
    [InlineData("variables: {a: {choices: [x y, z]}}, constraints: [{command: [dotnet]}]", "has a space")]
    public void A_mistake_is_named_with_its_line_and_remedy(string keys, string remedy)
    {
        string errors = StudyText.Errors($"problems: [{{function: sphere, {keys}}}]");
        Assert.Contains("study.yaml:1:", errors);
        Assert.Contains(remedy, errors);
    }

    public void Dispose() => _bench.Dispose();

    private static Study Read(string keys) => StudyText.Read($"problems: [{{function: sphere, {keys}}}]");
}
