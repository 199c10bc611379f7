using PsoPlug.Experiments.Storage;

namespace PsoPlug.Studies.Tests;

/// <summary>What the tool says about a study that is nearly right, or that has changed.</summary>
public class StudyAdviceTests
{
    [Theory]
    [InlineData("problems: [{function: sphere, dimension: [10, 30]}]", "write dimension: {sweep: [10, 30]}")]
    [InlineData("problems: [{function: [sphere, ackley], dimension: 2}]", "write function: {sweep: [sphere, ackley]}")]
    [InlineData(StudyText.OneProblem + "budget: {evaluations: [10, 20]}", "write evaluations: {sweep: [10, 20]}")]
    [InlineData(StudyText.OneProblem + "algorithms: [{mutation: {use: cauchy, rate: [1, 2]}}]", "write rate: {sweep: [1, 2]}")]
    [InlineData(
        StudyText.OneProblem + "algorithms: [{topology: {among: [star, ring]}}]",
        "topology is left open. Search it with 'psoplug tune"
    )]
    [InlineData(StudyText.OneProblem + "algorithms: [{mutation: {among: [cauchy, levy]}}]", "psoplug tune")]
    [InlineData(StudyText.OneProblem + "algorithms: [{particles: {between: [9, 99], integer: true}}]", "psoplug tune")]
    [InlineData(StudyText.OneProblem + "algorithms: [{mutation: {use: cauchy, scale: {between: [1, 2], log: true}}}]", "psoplug tune")]
    [InlineData("audit: bias\nproblems: [{function: sphere, dimension: 2, guess: [0, 0]}]", "Remove the guess, or the audit")]
    [InlineData(StudyText.OneProblem + "figures: {lines: [canonicl]}", "Did you mean 'canonical'?")]
    [InlineData(StudyText.OneProblem + "figures: {error-range: [1, 0]}", "two rising numbers")]
    public void A_near_miss_gets_the_remedy(string study, string remedy) => Assert.Contains(remedy, StudyText.Errors(study));

    [Theory]
    [InlineData("start: [-1, 1]", true)]
    [InlineData("start: [50, 100]", false)]
    [InlineData("bounds: [0, 10], start: [4, 6]", true)]
    [InlineData("bounds: [0, 10], start: [0, 10]", false)]
    public void The_audit_knows_a_start_that_favours_the_centre(string keys, bool isCentral)
    {
        Study study = StudyText.Read($"problems: [{{function: sphere, dimension: 2, {keys}}}]");
        Assert.Equal(isCentral, AuditProblems.StartsAtCentre(study.Problems[0]));
    }

    [Fact]
    public void American_spellings_mean_the_same()
    {
        const string British = "problems: [{function: penalised-1, dimension: 2, goal: maximise}]\nalgorithms: [{initialiser: sobol}]";
        Assert.Equal(StudyText.Meaning(StudyText.Read(British)), StudyText.Meaning(StudyText.Read(British.Replace("ise", "ize"))));
    }

    [Theory]
    [InlineData("{dimension: 2, shift: 0.4}", "{dimension: 2}", "shift was 0.4 and is now the default")]
    [InlineData("{budget: {evaluations: 5}}", "{budget: {evaluations: 6}}", "budget.evaluations was 5 and is now 6")]
    [InlineData("{mutation: [\"op@0a\"]}", "{mutation: [\"op@1b\"]}", "the code of 'op' has changed")]
    [InlineData("{mutation: [\"op@r1\"]}", "{mutation: [{use: \"op@r1\", rate: 2}]}", "mutation.rate was the default and is now 2")]
    [InlineData("{boundary: \"clamp@r1\"}", "{boundary: \"reflect@r1\"}", "boundary was \"clamp\" and is now \"reflect\"")]
    [InlineData("{boundary: \"wrap@r1\"}", "{boundary: \"wrap@r2\"}", "this version corrects 'wrap' (see Upgrading in the manual)")]
    [InlineData("{function: {files: {A.csv: 1}}}", "{function: {files: {A.csv: 2}}}", "A.csv has changed")]
    [InlineData("{variables: {a: 1, b: 2}}", "{variables: {b: 2, a: 1}}", "its entries, such as the variables, have another order")]
    public void The_difference_between_two_keys_is_told_in_words(string before, string now, string change) =>
        Assert.Equal([change], SupersededRuns.Changes(before, now));

    [Fact]
    public void Superseded_runs_are_named_once()
    {
        using var work = new Workspace();
        work.RunStudy(StudyText.OneProblem + "runs: 1\nbudget: {iterations: 1}");
        string[] shifted = ["run", "study.yaml", "--out", "out", "--no-report", "--set", "problems.0.shift=0.4"];
        Assert.Contains("Stored runs of 'sphere' are superseded: shift was the default and is now 0.4.", work.Succeed(shifted).Error);
        Assert.DoesNotContain("superseded", work.Succeed(shifted).Error);
    }
}
