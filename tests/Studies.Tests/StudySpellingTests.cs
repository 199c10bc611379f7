using System.Globalization;
using System.Text;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;

namespace PsoPlug.Studies.Tests;

/// <summary>One study, as different people and editors write it.</summary>
public class StudySpellingTests
{
    private const string Plain = """
        name: étude
        budget: {evaluations: 100000}
        scripts: [ops/new.csx]
        problems:
          - {function: sphere, dimension: 2, shift: 0.25}
          - {function: ackley, dimension: 2, shift: 0.25}
        algorithms:
          - name: naïve
            topology: {sweep: [von-neumann, ring]}
            mutation: {use: my-op, step-size: 0.5, target: global-best}
        """;

    private const string Script = """
        [Component("my-op")] class Op : ICoordinateMutation // à la carte
        {
            [Parameter] public double StepSize { get; set; }
            public double Mutate(double x, Coordinate c) => x + StepSize;
        }
        """;

    // Each variant is read in one folder, so that the script compiles once.
    private static readonly string Folder = Directory
        .CreateDirectory(Path.Combine(AppContext.BaseDirectory, "spelling", "ops"))
        .Parent.FullName;
    private static readonly string Expected = Meaning(Plain, new UTF8Encoding(false));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void Encodings_and_line_ends_do_not_matter(string name, bool withMark) =>
        Assert.Equal(
            Expected,
            Meaning(Plain, CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name), withMark, "\r\n")
        );

    [Theory]
    [InlineData("100000", "1e5")]
    [InlineData("100000", "100_000")]
    [InlineData("100000", "100000.0")]
    [InlineData("100000", "\"100000\"")]
    [InlineData("0.5", ".50")]
    [InlineData("von-neumann", "Von_Neumann")]
    [InlineData("step-size", "STEP_SIZE")]
    [InlineData("global-best", "Global_Best")]
    [InlineData("use: my-op", "Use: MY_OP")]
    [InlineData("problems:", "# a comment\nPROBLEMS:   # another")]
    [InlineData("name: étude", "---\nname: étude")]
    [InlineData("ops/new.csx", @"ops\new.csx")]
    [InlineData("ops/new.csx", @"'.\ops\new.csx'")]
    [InlineData("ops/new.csx", "\"ops\\new.csx\"")]
    [InlineData("[ops/new.csx]", "ops/new.csx")]
    public void Spellings_do_not_matter(string usual, string other) =>
        Assert.Equal(Expected, Meaning(Plain.Replace(usual, other), Encoding.UTF8));

    [Fact]
    public void Anchors_and_merge_keys_work() =>
        Assert.Equal(
            Expected,
            Meaning(
                Plain
                    .Replace("problems:", "x-common: &common {dimension: 2, shift: &quarter 0.25, function: rastrigin}\nproblems:")
                    .Replace("{function: sphere, dimension: 2, shift: 0.25}", "{<<: *common, function: sphere}")
                    .Replace("{function: ackley, dimension: 2, shift: 0.25}", "{function: ackley, shift: *quarter, <<: [*common]}"),
                Encoding.UTF8
            )
        );

    [Fact]
    public void Json_works_even_indented_with_tabs() =>
        Assert.Equal(
            Expected,
            Meaning(
                """
                {
                →"name":"\u00e9tude", "budget":{"evaluations":1.0E+5}, "scripts":["ops\/new.csx"], "audit":null,
                →"problems":[
                →→{"function":"sphere","dimension":2,"shift":0.25},{"function":"ackley","dimension":2,"shift":0.25}
                →],
                →"algorithms":[{"name":"naïve","topology":{"sweep":["von-neumann","ring"]},"mutation":{"use":"my-op","step-size":0.5,"target":"global-best"}}]
                }
                """.Replace('→', '\t'),
                Encoding.UTF8
            )
        );

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("tr_TR.ISO-8859-9")]
    public void The_locale_does_not_matter(string locale)
    {
        const string Study = "runs: 2\nbudget: {ITERATIONS: 5}\nproblems: [{function: RASTRIGIN, DIMENSION: 2, shift: {sweep: [0.25]}}]";
        using Workspace plain = new(),
            foreign = new();
        foreign.Environment["LC_ALL"] = locale;
        Assert.Equal(plain.RunStudy(Study), foreign.RunStudy(Study));
        Assert.Equal(0.25, double.Parse(foreign.Rows()[0]["shift"], CultureInfo.InvariantCulture));
    }

    private static string Meaning(string text, Encoding encoding, bool withMark = false, string lineEnd = "\n")
    {
        void Save(string file, string content) =>
            File.WriteAllBytes(
                Path.Combine(Folder, file),
                [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(content.ReplaceLineEndings(lineEnd))]
            );

        Save("ops/new.csx", Script);
        Save("study.yaml", text);
        return StudyText.Meaning(StudyLoader.Load(Path.Combine(Folder, "study.yaml"), []));
    }
}
