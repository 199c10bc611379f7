using PsoPlug.Analysis.Imports;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Host.Tests;

/// <summary>Results that were made elsewhere.</summary>
public sealed class ImportTests : IDisposable
{
    private const string Problems = """
        runs: 4
        budget: {evaluations: 200}
        success: {error: 1}
        problems:
          - {function: sphere, dimension: 2}
          - {name: Raised Sphere, function: sphere, dimension: 3, optimum: -100}

        """;

    private readonly Workspace _work = new();

    [Theory]
    [InlineData("problem,run,error\nsphere,1,0.5\nsphere,2,1234.25\n")]
    [InlineData("\uFEFFProblem;Run;Error\r\nsphere;2;1.234,25\r\nsphere;1;0,5\r\n;;\r\n")]
    [InlineData("sep=;\nMy results\n\nfunction;dim;run;best;\n Sphere ;2;0;5,0E-01;\nSPHERE;2;1;1 234,25;\nmade by hand\n")]
    [InlineData("problem\terror\n'sphere\t0.5\nsphere\t\"1,234.25\"\n")]
    [InlineData("algorithm,problem,errors\nother,sphere,7 8\ntheirs,sphere,0.5 1234.25\n")]
    [InlineData("problem,seed,status,best,position,d\nsphere,7,ok,0.5,1 7.5,7.5\nsphere,8,ok,1234.25,1 2.5,2.5\n")]
    [InlineData("problem,seed,status,best,position\nsphere,7,ok,0.5,1 2\nsphere,8,ok,9,1 2 3\nsphere,9,ok,1234.25,1 2\n")]
    public void A_sheet_of_runs_is_read_as_spreadsheets_save_it(string text)
    {
        ImportedRuns runs = ImportedResults.Of(Load(text).Imports[0]).Runs[0];
        Assert.Equal([(1, 0.5, true), (2, 1234.25, false)], runs.Select(run => (run.Run, run.Error.Value, run.Success.Value)));
    }

    [Theory]
    [InlineData("problem,run,error\nsphere,1,0,5\n", "theirs.csv:2:1: error: This row has more cells")]
    [InlineData("problem;run;error\nsphere;1;1,234\n", "theirs.csv:2:1: error: The error '1,234' is ambiguous")]
    [InlineData("problem;run;error\nsphere;1;0,5\nsphere;2;0.5\n", "is ambiguous")]
    [InlineData("problem,run,error\nsphere,1,\n", "theirs.csv:2:1: error: The error must be a number, but is empty")]
    [InlineData("problem,run,error\nsphere,1,#N/A\n", "must be a number, but is '#N/A'")]
    [InlineData("problem,run,error\nsphere,1,1\nsphere,1,2\n", "theirs.csv:3:1: error: Run 1 of this problem is on line 2 too")]
    [InlineData("problem,run,error\nsphere,1,1\n,2,2\n", "theirs.csv:3:1: error: This row's problem is empty")]
    [InlineData("problem,run,error\nackley,1,1\n", "Nothing here matches a problem of the study. It has 'ackley'")]
    [InlineData("a,b\n1,2\n", "No row is a header")]
    [InlineData("algorithm,problem,error\na,sphere,1\nb,sphere,2\n", "holds several algorithms")]
    [InlineData("problem,mean,std\nsphere,1,2\n", "needs a column for the number of runs")]
    [InlineData("problem,mean,std,runs\nraised sphere,1,2,30\n", "could be of errors or of best values")]
    [InlineData("problem,best,error\nraised sphere,-99.5,0.6001\nsphere,0.0001,0.0001\n", "but the best value is 0.5 from the optimum")]
    [InlineData("problem,mean,std,runs,infeasible\nsphere,1,2,30,15\n", "leaves out infeasible runs")]
    [InlineData("problem,seed,status,best,position\nsphere,1,failed,,\nsphere,2,ok,1,0 0 1\n", "It has 'sphere' in 3 dimensions")]
    public void What_cannot_be_read_for_sure_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<UserException>(() => Load(text)).Message);

    [Fact]
    public void A_run_without_a_value_has_not_reached_a_target_value()
    {
        _work.Write("theirs.csv", "problem,best\nsphere,0.25\nsphere,NaN\n");
        string study = Problems.Replace("{error: 1}", "{value: 1}") + "algorithms: [{results: theirs.csv}]";
        ImportedRuns runs = ImportedResults.Of(StudyLoader.Load(_work.Write("study.yaml", study), []).Imports[0]).Runs[0];
        Assert.Equal([true, false], runs.Select(run => run.Success));
    }

    [Fact]
    public void What_does_not_match_is_named()
    {
        IReadOnlyList<string> warnings = Load("problem,dimension,best\nsphere,2,1\nsphere,30,1\nackley,2,1\n").Warnings;
        Assert.Contains(warnings, warning => warning.EndsWith("left out: 'sphere' in 30 dimensions, 'ackley' in 2 dimensions.", default));
        Assert.Contains(warnings, warning => warning.EndsWith("It has no results for 'Raised Sphere'.", default));
    }

    [Theory]
    [InlineData("problem,mean error,deviation,runs\nRaised Sphere,2.50e1,3,30\n", 0.05)]
    [InlineData("problem,mean value,SD,n\nRaised Sphere,-75,3,30\n", 0.5)]
    [InlineData("problem;Mean ± Std;runs\nRaised Sphere;−75,00 ± 3,0;30\n", 0.005)]
    public void A_table_of_means_gives_the_mean_error(string text, double rounding)
    {
        PublishedSummary summary = ImportedResults.Of(Load(text).Imports[0]).Summaries[1];
        Assert.Equal((25, 3, 30, true), (summary.Mean, summary.Deviation, summary.Runs, summary.IsError));
        Assert.Equal(rounding, summary.Rounding, 1e-15);
    }

    [Theory]
    [InlineData("", "differs from run to run. Give errors")]
    [InlineData(", bounds: [-3, 3]", "or set one instance for all runs")]
    public void Values_are_refused_where_only_errors_can_be_compared(string bounds, string remedy)
    {
        _work.Write("theirs.csv", "problem,best\nbbob,80\n");
        string study = _work.Write(
            "study.yaml",
            "problems: [{function: {use: bbob, id: 1}, dimension: 2" + bounds + "}]\nalgorithms: [{results: theirs.csv}]"
        );
        Assert.Contains(remedy, Assert.Throws<UserException>(() => StudyLoader.Load(study, [])).Message);
    }

    [Fact]
    public void Imported_runs_keep_their_place_and_are_stored_with_the_study()
    {
        _work.Write("theirs.csv", "problem,run,best\nsphere,1,0.25\nsphere,2,3\nRaised Sphere,1,-99.5\n");
        List<Dictionary<string, string>> rows = _work.RunStudy(Problems + "algorithms: [canonical, {results: theirs.csv}, qpso]");
        Assert.Equal(["canonical", "theirs", "qpso"], rows.Select(row => row["algorithm"]).Distinct());
        Assert.Equal(["0.25", "3", "0.5"], rows.Where(row => row["algorithm"] == "theirs").Select(row => row["error"]));

        File.Delete(_work.PathOf("theirs.csv"));
        _work.Succeed("run", "out/resolved.yaml", "--out", "again", "--no-report");
        Assert.Equal(_work.Read("out/runs.csv"), _work.Read("again/runs.csv"));

        Directory.Delete(_work.PathOf("out/sources"), recursive: true);
        Assert.Contains("theirs (imported)", _work.Succeed("report", "out").Output);
        Assert.Contains("16 done, 0 failed, 0 missing", _work.Succeed("status", "out").Output);
    }

    [SkippableTheory]
    [InlineData("cec2017")]
    [InlineData("cec2022")]
    public void What_is_exported_for_a_competition_reads_back(string suite)
    {
        CecData.ProvideFor(_work, suite);
        string problems = $"runs: 3\nproblems: [{{name: F4, function: {{use: {suite}, id: 4}}, dimension: 10}}]\n";
        string budget = $"budget: {{evaluations: {(suite == "cec2017" ? 100_000 : 200_000)}}}\n";
        List<Dictionary<string, string>> own = _work.RunStudy(problems + budget);
        _work.Succeed("export", "out", "--format", "cec", "--out", "files");
        string folder = Path.GetDirectoryName(
            Directory.GetFiles(_work.PathOf("files"), "*_4_10.txt", SearchOption.AllDirectories).Single()
        );

        List<Dictionary<string, string>> back = _work.RunStudy(problems + budget + $"algorithms: [{{name: back, results: '{folder}'}}]");
        Assert.Equal(3, back.Count);
        Assert.All(
            own.Zip(back),
            pair => Assert.Equal(1, Workspace.Number(pair.Second["error"]) / Workspace.Number(pair.First["error"]), 1e-7)
        );
    }

    [SkippableTheory]
    [InlineData("0", 0, true)]
    [InlineData("1.00e-08", 0, true)]
    [InlineData("0.0000", 0.00005, null)]
    public void A_competitions_zero_is_solved_unless_it_has_too_few_decimals(string cell, double rounding, bool? success)
    {
        const string Text = "problems: [{function: {use: cec2017, id: 4}, dimension: 10}]\nsuccess: {error: 1e-8}\n";
        CecData.ProvideInProcess(Text);
        _work.Write("files/theirs_4_10.txt", string.Concat(Enumerable.Repeat($"{cell} 12.3456\n", 14)));
        Study study = StudyLoader.Load(_work.Write("study.yaml", Text + "algorithms: [{results: files}]"), []);
        RunRecord run = ImportedResults.Of(study.Imports[0]).Runs[0][0];
        Assert.Equal(rounding, run.Rounding.Value, 1e-15);
        Assert.Equal(success, run.Success);
    }

    [SkippableFact]
    public void The_revised_numbering_of_cec_2017_is_recognised()
    {
        CecData.ProvideFor(_work, "cec2017");
        _work.Write("theirs.csv", "function,error\n" + string.Concat(Enumerable.Range(1, 29).Select(number => $"F{number},{number}\n")));
        _work.Write("study.yaml", "problems: [{suite: cec2017}]\nalgorithms: [{results: theirs.csv}]");
        Assert.Contains("are read as F3 to F30", _work.Succeed("run", "study.yaml", "--out", "out", "--no-report").Error);
        Dictionary<string, string> errors = _work.Rows().ToDictionary(row => row["problem"], row => row["error"]);
        Assert.Equal(("1", "2", "29"), (errors["F1"], errors["F3"], errors["F30"]));
    }

    public void Dispose() => _work.Dispose();

    private Study Load(string text)
    {
        _work.Write("theirs.csv", text);
        return StudyLoader.Load(_work.Write("study.yaml", Problems + "algorithms: [canonical, {results: theirs.csv}]"), []);
    }
}
