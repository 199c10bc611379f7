using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Testing;

/// <summary>Reads study text within the test's own process.</summary>
internal static class StudyText
{
    public const string OneProblem = "problems: [{function: sphere, dimension: 2}]\n";

    public static Study Read(string text, params string[] overrides)
    {
        using var folder = new TempFolder();
        return StudyLoader.Load(folder.Write("study.yaml", text), overrides);
    }

    public static string Errors(string text, params string[] overrides) =>
        Assert.Throws<UserException>(() => Read(text, overrides)).Message;

    /// <summary>Everything that decides a study's runs.csv.</summary>
    public static string Meaning(Study study) =>
        new Snapshot(study).Text
        + string.Concat(study.Problems.Select(problem => $"{problem.Key} {problem.SeedOf(1)}\n"))
        + string.Concat(study.Algorithms.Select(each => each.Key));
}
