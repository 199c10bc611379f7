using PsoPlug.Analysis.Imports;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Host.Tests;

/// <summary>Digits that a file left out decide nothing.</summary>
public sealed class RoundedImportTests : IDisposable
{
    private readonly Workspace _work = new();

    [Theory]
    [InlineData("3.98 1.99", 0.005)]
    [InlineData("0.0000 0.0002", 0.00005)]
    [InlineData("0 0.0002 12.5", 0.00005)]
    [InlineData("2.5 0.0312", 0.005)]
    [InlineData("2.5 1.23456", 0.000005)]
    [InlineData("1.2300e+02 4.5600e-09", 0.005)]
    [InlineData("0.0 0.123456 1e-05", 0.0000005)]
    [InlineData("0.00E+00 1.23E+02", 0)]
    [InlineData("0 1.23E+02", 0)]
    [InlineData("0 0 0", 0)]
    [InlineData("0 1 70000", 0.5)]
    [InlineData("2.54551E-05 1.234567891", 5e-11)]
    public void The_longest_numbers_of_a_column_tell_how_the_first_was_rounded(string column, double expected)
    {
        string[] cells = column.Split(' ');
        var precision = new PrintedPrecision(new NumberStyle(cells, ","), cells);
        Assert.Equal(expected, precision.Read(cells[0], new Location("file"), "error").Rounding, 1e-15);
    }

    [Theory]
    [InlineData("F0")]
    [InlineData("F2")]
    [InlineData("F4")]
    [InlineData("E2")]
    [InlineData("E4")]
    [InlineData("G7")]
    public void A_rounded_copy_of_an_algorithms_runs_ties_with_it(string format)
    {
        const string Problems = """
            runs: 20
            budget: {evaluations: 1500}
            success: {error: 1e-8}
            problems:
              - {name: solved, function: {expression: "1.2345674 + x[0]^2"}, bounds: [[-1, 1]], optimum: 1.2345674}
              - {name: near, function: {expression: "1e-5 + x[0]^2"}, bounds: [[-1, 1]], optimum: 0}
              - {name: half-way, function: {expression: "0.125"}, bounds: [[-1, 1]]}
              - {function: rastrigin, dimension: 5}

            """;
        IEnumerable<string> rounded = _work.RunStudy(Problems)
            .Select(row => $"{row["problem"]},{Workspace.Number(row["best"]).ToString(format, null)}\n");
        _work.Write("copy.csv", "problem,best\n" + string.Concat(rounded));
        _work.Write("study.yaml", Problems + "algorithms: [canonical, {results: copy.csv}]");

        ShellResult result = _work.Succeed("run", "study.yaml", "--out", "out");
        Assert.Contains("wins 0, ties 4 and loses 0", result.Output);
        Assert.DoesNotContain("optimum was beaten", result.Output + result.Error);
        Assert.Contains("'solved' have too few digits to tell which runs succeeded", result.Error);
        Assert.Equal("", _work.Rows("out/summary.csv")[1]["success_rate"]);
    }

    [Theory]
    [InlineData("0.000", 0.0005)]
    [InlineData("0.00E+00", 0)]
    [InlineData("0", 0)]
    public void A_mean_of_zero_is_exact_unless_it_has_fixed_decimals(string mean, double rounding) =>
        Assert.Equal(rounding, Summary("", $"problem,mean,sd,runs\nf,{mean},0,30\n").Rounding, 1e-15);

    [Theory]
    [InlineData("-5.2")]
    [InlineData("5.2")]
    public void Below_a_maximum_of_zero_the_sign_tells_a_value_from_an_error(string mean) =>
        Assert.Equal(5.2, Summary(", goal: maximize", $"problem,mean,sd,runs\nf,{mean},1,30\n").Mean);

    [Fact]
    public void A_mean_that_beats_the_optimum_gets_a_warning() =>
        Assert.Contains("This mean is better than the optimum", Assert.Single(Load("", "problem,mean,sd,runs\nf,-5.2,1,30\n").Warnings));

    public void Dispose() => _work.Dispose();

    private PublishedSummary Summary(string keys, string text) => ImportedResults.Of(Load(keys, text).Imports[0]).Summaries[0];

    private Study Load(string keys, string text)
    {
        _work.Write("paper.csv", text);
        string problem = $"{{name: f, function: sphere, dimension: 2, optimum: 0{keys}}}";
        return StudyLoader.Load(_work.Write("study.yaml", $"problems: [{problem}]\nalgorithms: [{{results: paper.csv}}]"), []);
    }
}
