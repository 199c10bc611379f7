using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Tests;

/// <summary>Numbers as on paper, and text that has been through a word processor.</summary>
public sealed class PastedYamlTests
{
    [Theory]
    [InlineData("pi", Math.PI)]
    [InlineData("-PI", -Math.PI)]
    [InlineData("−2*pi", -2 * Math.PI)]
    [InlineData("2 π", 2 * Math.PI)]
    [InlineData("3 * pi / 4", 3 * Math.PI / 4)]
    [InlineData("1/pi", 1 / Math.PI)]
    [InlineData("1/30", 1 / 30.0)]
    [InlineData("–5.12", -5.12)]
    [InlineData("1/2*pi", null)]
    [InlineData("1/2/3", null)]
    [InlineData("*pi", null)]
    [InlineData("api", null)]
    public void A_number_may_be_a_multiple_of_pi_or_a_fraction(string text, double? expected) =>
        Assert.Equal(expected, NumberText.Parse(text));

    [Fact]
    public void Bounds_in_pi_are_the_same_problem_as_in_digits_and_a_label_keeps_the_word()
    {
        static string Key(string bounds) =>
            StudyText.Read($"problems: [{{function: sphere, dimension: 2, bounds: {bounds}}}]").Problems[0].Key;

        Assert.Equal(Key("[-3.141592653589793, 6.283185307179586]"), Key("[-pi, 2*pi]"));
        Assert.Null(ValueReader.ParseNumber("pi"));
    }

    [Theory]
    [InlineData("problems:\n  - function: sphere\n\u00A0\u00A0\u00A0\u00A0dimension: 2", ":3:1: warning: This line has a no-break space")]
    [InlineData("problems:\n\u00A0\u00A0- function: sphere\n", ":2:1: warning: This line has a no-break space")]
    [InlineData("problems:\n  - function:\u00A0sphere\n    dimension: 2", "This line has a no-break space")]
    [InlineData("problems: [{function: {expression: “x[0]”}}]", "Write: problems: [{function: {expression: \"x[0]\"}}]")]
    [InlineData("algorithms: [{mutation: {expression: “Max(x, 0)”}}]", "Write: algorithms: [{mutation: {expression: \"Max(x, 0)\"}}]")]
    [InlineData("```yaml\nruns: 5\n```", ":1:1: error: The ``` round a block")]
    [InlineData("runs: “5”\n" + StudyText.OneProblem, "YAML does not know curly quotes. Write: \"5\"")]
    [InlineData("problems: [{function: sphere, dimension: 2, bounds: [0, 1/0]}]", "must be a finite number")]
    public void A_letter_that_only_looks_right_is_named(string study, string expected) =>
        Assert.Contains(expected, StudyText.Errors(study));

    [Fact]
    public void A_key_that_no_break_spaces_have_moved_out_of_its_entry_is_not_passed_over() =>
        Assert.Contains(
            ":4:1: warning: This line has a no-break space",
            Assert.Single(StudyText.Read("problems:\n  - function: sphere\n    dimension: 2\n\u00A0\u00A0\u00A0\u00A0runs: 3").Warnings)
        );
}
