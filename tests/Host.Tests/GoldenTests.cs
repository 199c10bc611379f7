using System.Security.Cryptography;
using System.Text;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Tests;

/// <summary>
/// Stored runs are reused while their key stays the same. So a line of golden.txt may change only with its key: raise the
/// component's Revision, or the engine's. PSOPLUG_RENEW=1 records lines for new keys, and changes no others.
/// </summary>
public class GoldenTests
{
    /// <summary>These need an id or data of their own, and their tests compare them with reference values.</summary>
    private static readonly string[] NumberedFunctions = ["bbob", "cec2017", "cec2022"];

    [Fact]
    public void Results_do_not_change_unless_a_revision_does()
    {
        Dictionary<string, (string Result, string What)> now = [];
        foreach (Study study in Studies())
        {
            foreach (RunId id in Sharding.AllRuns(study).Where(id => id.Run == 1))
            {
                RunRecord run = new Attempt(study, id).Execute(workers: 1, observer: null, CancellationToken.None);
                Assert.Null(run.Failure);
                now[Hash(study.Problems[id.Problem].Key + study.Algorithms[id.Algorithm].Key)] = (Fingerprint(run), study.Describe(id));
            }
        }

        string path = Repository.PathOf("tests/Host.Tests/Fixtures/golden.txt");
        Dictionary<string, string> golden = File.ReadLines(path)
            .Select(line => line.Split())
            .ToDictionary(words => words[0], words => words[1]);
        Assert.Empty(
            now.Where(each => golden.TryGetValue(each.Key, out string result) && result != each.Value.Result)
                .Select(each => $"CHANGED: {each.Value.What}")
        );
        if (GeneratedPage.IsRenewing)
        {
            File.WriteAllLines(path, now.Select(each => $"{each.Key} {each.Value.Result}").Order(StringComparer.Ordinal));
            return;
        }

        Assert.Empty(now.Where(each => !golden.ContainsKey(each.Key)).Select(each => $"no golden value for {each.Value.What}"));
    }

    private static Study[] Studies()
    {
        HashSet<string> design = [.. StudyText.Read("problems: [{suite: design}]").Problems.Select(problem => problem.Function.Name)];
        IEnumerable<string> functions = StudyLoader.Reader(".")
            .Catalogue.Components.Where(type => type.Kind == Kind.Function)
            .Where(type => !NumberedFunctions.Contains(type.Name) && !design.Contains(type.Name))
            .Where(type => !type.Type.IsAssignableTo(typeof(IMultiObjectiveFunction)))
            .Select(type => $"{{function: {type.Name}, dimension: {(type.Declared.Binary ? 10 : 2)}}}");
        const string Suites = "{suite: yao, dimension: 9}, {suite: bbob}, {suite: design}";
        return
        [
            StudyText.Read($"budget: {{evaluations: 400}}\nproblems: [{string.Join(", ", functions)}, {Suites}]"),
            StudyText.Read(
                "budget: {evaluations: 4000}\nproblems: [{function: rastrigin, dimension: 5, shift: 0.3, rotate: true, noise: 0.01}]\n"
                    + $"algorithms: [{string.Join(", ", EngineRuleTests.AllAlgorithms().Select(Numbered))}]"
            ),
            StudyText.Read(
                """
                budget: {evaluations: 1500}
                problems: [{function: knapsack, dimension: 40, shift: 1}]
                algorithms:
                  - {preset: binary-pso, transfer: {sweep: [s1, s2, s3, s4, v1, v2, v3, v4]}, mutation: bit-flip}
                  - {name: relaxed, preset: binary-pso, comparison: {sweep: [epsilon, penalty, stochastic]}}
                """
            ),
            StudyText.Read(
                """
                budget: {evaluations: 1000}
                problems: [{suite: zdt, shift: 0.5}, {suite: dtlz, shift: 0.5}, {suite: wfg, shift: 0.5}]
                algorithms: [smpso, omopso, mopso, nsga-ii]
                """
            ),
        ];
    }

    /// <summary>A preset and an operator may share a name.</summary>
    private static string Numbered(string algorithm, int index) =>
        algorithm.StartsWith('{') ? $"{{name: '{index} {algorithm[..Math.Min(algorithm.Length, 100)]}', {algorithm[1..]}" : algorithm;

    /// <summary>Of what the first release reported for a run, so that a new stored column changes no golden value.</summary>
    private static string Fingerprint(RunRecord run)
    {
        object[] numbers =
        [
            run.Seed,
            run.Instance,
            run.Best,
            run.Violation,
            run.Optimum,
            run.Error,
            run.Success,
            run.EvaluationsToSuccess,
            run.Evaluations,
            run.Iterations,
            run.MutationsTried,
            run.MutationsAccepted,
            run.MutationsHelped,
            .. run.Position.Cast<object>(),
            .. run.Trace.SelectMany(sample => new object[] { sample.Evaluations, sample.Best, sample.Diversity }),
        ];
        return Hash(string.Join(' ', numbers.Select(number => FormattableString.Invariant($"{number}"))));
    }

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);
}
