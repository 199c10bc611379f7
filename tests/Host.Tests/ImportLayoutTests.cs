using System.Text.RegularExpressions;
using MiniExcelLibs;
using PsoPlug.Analysis.Imports;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Host.Tests;

/// <summary>The layouts in which results are published: each is read rightly, or refused with a mapping that works.</summary>
public sealed class ImportLayoutTests : IDisposable
{
    private const string Sphere = "[{function: sphere, dimension: 2}]";
    private const string F5 = "[{name: F5, function: {use: cec2017, id: 5}, dimension: 10}]";
    private const string Table = "a table of 30 runs of 1 problem (sphere); on sphere, the mean error is 33, with deviation 4.5";
    private const string Runs = "2 runs of 1 problem (sphere); on sphere, the mean error is 2.5";

    private readonly Workspace _work = new();

    [Theory]
    [InlineData("Function,Best,Worst,Avg,Std,runs\nsphere,1.2,49.5,33,4.5,30", Table)]
    [InlineData("Function,mean error,runs\nsphere,3.3E+01 (4.5E+00) +,30", Table)]
    [InlineData("Function,mean error,runs\nsphere,3.3E+01±4.5E+00≈ (2),30", Table)]
    [InlineData("Function,mean error,std,runs\nsphere,3.3E+01 (3),4.5,30", Table)]
    [InlineData("Function,mean error,std,runs\nsphere,3.3E+01−,4.5,30", Table)]
    [InlineData(",jSO,,theirs,,\nFunction,Mean,Std,Mean.1,Std.1,runs\nsphere,12,1.5,33,4.5,30", Table)]
    [InlineData("Function,runs,jSO,,theirs,\n,,Mean,Std,Mean,Std\nsphere,30,12,1.5,33,4.5", Table)]
    [InlineData("Function,jSO mean,jSO std,theirs mean,theirs std,runs\nsphere,12,1.5,33,4.5,30", Table)]
    [InlineData("Function,jSO,theirs,runs\nsphere,12 ± 1.5,33 ± 4.5,30", Table)]
    [InlineData("problem,run,error,seconds,x1,budget\nsphere,1,2,0.1,0.25,100000\nsphere,2,3,0.1,0.75,100000", Runs)]
    [InlineData("problem,run,error,feasible,CV\nsphere,1,2,true,0\nsphere,2,3,1,0.0", Runs)]
    [InlineData("problem,instance,seed,error\nsphere,1,7,2\nsphere,2,7,3", Runs)]
    [InlineData("problem,error\nsphere,2\nproblem,error\nsphere,3", Runs)]
    [InlineData("algorithm,problem,error\nPSO,sphere,2\nPSO,sphere,3", Runs + "; the file calls the algorithm 'PSO'")]
    [InlineData("problem,dims,seed,error\nsphere,2D,7,2\nsphere,2D,8,3\nsphere,30D,7,90", Runs)]
    public void A_sheet_whose_columns_are_accounted_for_is_read_unaided(string text, string understood) =>
        Assert.Equal(understood, Understood(Load(text)));

    [Theory]
    [InlineData("method,function,error\nother,sphere,8\nother,sphere,9\ntheirs,sphere,2\ntheirs,sphere,3", Runs)]
    [InlineData("method,function,seed,error\nother,sphere,1,8\nother,sphere,2,9\ntheirs,sphere,1,2\ntheirs,sphere,2,3", Runs)]
    [InlineData("size,function,run,error\n2,sphere,1,2\n2,sphere,2,3\n9,sphere,3,8\n9,sphere,4,9", Runs)]
    [InlineData("function,run,jSO,theirs\nsphere,1,8,2\nsphere,2,9,3", Runs)]
    [InlineData("function,run,error,CV\nsphere,1,2.5,0\nsphere,2,1,0.7", Runs)]
    [InlineData("Name,error\nsphere,2\nsphere,3", Runs)]
    [InlineData("function,mean error,std\nsphere,33,4.5", Table)]
    [InlineData("function,runs,mean_error,std_error\nsphere,30,33,4.5", Table)]
    [InlineData("function,runs,Best,Moyenne,Std\nsphere,30,1.5,33,4.5", Table)]
    [InlineData("function,runs,Best,Worst,Ave,Std\nsphere,30,1.5,49.5,33,4.5", Table)]
    [InlineData("Function,Run,Best,Mean,Std\nsphere,30,1.5,33,4.5", Table)]
    [InlineData("function,mean,std,runs,method\nsphere,33,4.5,30,theirs\nsphere,1,1,30,other", Table)]
    public void Another_is_refused_with_a_mapping_that_reads_it(string text, string understood)
    {
        string message = Assert.Throws<UserException>(() => Load(text)).Message;
        string mapping = Regex.Match(message, @"results: (\{.*\})$").Groups[1].Value;
        Assert.Equal(understood, Understood(Load(text, mapping)));
    }

    [Theory]
    [InlineData("function,Mean,Std,Mean.1,Std.1,runs\nsphere,12,1.5,33,4.5,30", "mean-error: HEADING")]
    [InlineData("function,runs,2D Mean,2D Std,9D Mean,9D Std\nsphere,30,12,1.5,33,4.5", "mean-error: HEADING")]
    [InlineData("method,function,error\nGA,sphere,8\nGA,sphere,9\nDE,sphere,2\nDE,sphere,3", "method: CELL")]
    [InlineData("Func,Item,theirs mean\nsphere,Mean,33\n,Std,4.5", "statistic: HEADING")]
    public void A_mapping_leaves_open_what_the_file_does_not_settle(string text, string setting) =>
        Assert.Contains(setting, Assert.Throws<UserException>(() => Load(text)).Message);

    [Fact]
    public void One_algorithms_mean_never_gets_anothers_deviation()
    {
        const string Text = "function,Mean,Std,Mean.1,Std.1,runs\nsphere,12,1.5,33,4.5,30";
        Assert.Throws<UserException>(() => Load(Text, "{file: theirs.csv, columns: {mean-error: Mean.1}}"));
        Assert.Equal(Table, Understood(Load(Text, "{file: theirs.csv, columns: {mean-error: Mean.1, deviation: Std.1}}")));
    }

    [Theory]
    [InlineData("function,seed,time,error\nsphere,0,1,9\nsphere,0,2,3\nsphere,1,1,8\nsphere,1,2,2", "A seed has several rows")]
    [InlineData(",,theirs,,,GA,\nFunction,Mean,Std,Rank,Mean,Std,Rank\nsphere,1.76,0.76,1,38.1,5.1,2", "may be centred")]
    [InlineData("Function,,theirs,,GA\n,Mean,Std,Mean,Std\nsphere,1.76,0.76,38.1,5.1", "may be centred")]
    [InlineData("function,instance,seed,error\nsphere,1,1,9\nsphere,1,1,3\nsphere,2,1,8", "A seed has several rows")]
    [InlineData("function,run,error,method\nsphere,1,1.5,DE\nsphere,2,1.6,DE\nsphere,3,9,GA", "'method' tells the rows")]
    [InlineData("function,what,value\nsphere,best,1.5\nsphere,mean,3.5\nsphere,std,0.5", "tells the rows of one problem apart ('best'")]
    [InlineData("function,iteration,error\nsphere,1,9.5\nsphere,2,3.5", "'iteration' tells the rows")]
    [InlineData("function,evaluations,error\nsphere,1,9\nsphere,2,8\nsphere,3,8\nsphere,4,1", "the progress of one run")]
    [InlineData("function,best,worst,middle\nsphere,1.5,9.5,4.5", "may be statistics and not a run")]
    [InlineData("function,run,status,error\nsphere,1,timeout,0", "theirs.csv:2:1: error: The status 'timeout'")]
    [InlineData("function,mean error,runs\nsphere,3.3E+01 (3),30", "may be a rank")]
    [InlineData("function,run,error\nsphere,1,2.50\nsphere,2,-0.25", "theirs.csv:3:1: error: This run is better than the optimum")]
    [InlineData("function,mean error,std,runs\nsphere,-4.5,1,30", "This mean is better than the optimum")]
    public void What_is_not_a_result_of_one_algorithm_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<UserException>(() => Load(text)).Message);

    [Theory]
    [InlineData("sheet: A", "sheet has no effect")]
    [InlineData("numbering: 1-29", "numbering has no effect")]
    [InlineData("runs: 3", "there are 2 on 'sphere'")]
    [InlineData("columns: {deviation: note}", "belongs to a table of statistics")]
    [InlineData("columns: {error: eror}", "Did you mean 'error'?")]
    [InlineData("where: {note: b}", "No row has 'b' under 'note'")]
    public void A_setting_that_cannot_hold_is_refused(string setting, string message)
    {
        const string Text = "function,error,note\nsphere,2,a\nsphere,3,a";
        Assert.Contains(message, Assert.Throws<UserException>(() => Load(Text, $"{{file: theirs.csv, {setting}}}")).Message);
    }

    [Fact]
    public void A_number_that_may_be_another_dimension_is_named() =>
        Assert.Contains("'size' says 20", Assert.Single(Load("function,size,run,error\nsphere,20,1,2\nsphere,20,2,3").Warnings));

    [Fact]
    public void A_table_may_have_a_row_for_each_statistic()
    {
        const string Text = "Func,Item,jSO,theirs\nsphere,Best,1,2\n,Mean,12,33\n,Std,1.5,4.5";
        Assert.Equal(Table, Understood(Load(Text, "{file: theirs.csv, columns: {statistic: Item, mean-error: theirs}, runs: 30}")));
    }

    [Fact]
    public void A_workbook_is_read_and_its_mapping_is_kept_with_the_study()
    {
        var rows = new[]
        {
            new
            {
                Method = "other",
                Fn = "sphere",
                Avg = 1.0,
                Std = 1.0,
            },
            new
            {
                Method = "jSO",
                Fn = "sphere",
                Avg = 33.0,
                Std = 4.5,
            },
        };
        MiniExcel.SaveAs(_work.PathOf("table.xlsx"), new Dictionary<string, object> { ["10D"] = rows[..1], ["30D"] = rows });
        Assert.Contains("has the sheets '10D', '30D'", Assert.Throws<UserException>(() => Load("", "table.xlsx")).Message);

        Load("", "{file: table.xlsx, sheet: 30D, columns: {problem: Fn, mean-error: Avg}, where: {Method: jSO}, runs: 30}");
        _work.Succeed("run", "study.yaml", "--out", "out", "--no-report");
        Assert.Contains($"theirs: {Table}", _work.Succeed("validate", "out/resolved.yaml").Output);
    }

    [SkippableTheory]
    [InlineData(14, 0, "files/X_5_10.txt")]
    [InlineData(1000, 0, "{file: files, numbering: 1-30}")]
    [InlineData(1000, 100_000, "{file: files, numbering: 1-30}")]
    public void A_competitions_file_is_read_alone_and_in_the_layout_of_2024(int checkpoints, int count, string results)
    {
        IEnumerable<string> rows = Enumerable.Range(0, checkpoints).Select(k => $"{checkpoints - k + 1}.0 {checkpoints - k + 2}.0");
        _work.Write("files/X_5_10.txt", string.Join('\n', count > 0 ? rows.Append($"{count} {count}") : rows));
        Assert.Equal("2 runs of 1 problem (F5); on F5, the mean error is 2.5", Understood(Load("", results, F5)));
    }

    [SkippableTheory]
    [InlineData(14, 1, "rises from")]
    [InlineData(14, -1, "better than the optimum")]
    [InlineData(1000, 0, "since 2024")]
    public void A_competitions_file_that_cannot_be_right_is_refused(int checkpoints, int step, string message)
    {
        _work.Write("files/X_5_10.txt", string.Join('\n', Enumerable.Range(0, checkpoints).Select(k => $"{5 + (k * step)}.0 7.0")));
        Assert.Contains(message, Assert.Throws<UserException>(() => Load("", "files", F5)).Message);
    }

    [SkippableFact]
    public void The_numbering_of_cec_2017_does_not_depend_on_other_problems()
    {
        string text = "function,error\n" + string.Concat(Enumerable.Range(1, 29).Select(number => $"F{number},{number}\n"));
        Assert.EndsWith("the mean error is 4", Understood(Load(text, problems: F5.Replace("}]", "}, {function: sphere, dimension: 2}]"))));
    }

    [Theory]
    [InlineData("problem,run,error,feasible\nsphere,1,2,true\nsphere,2,3,false", "broke a constraint")]
    [InlineData("PSO\nproblem,error\nsphere,8\n\ntheirs\nproblem,error\nsphere,2", "on line 3 too, under another title")]
    public void Rows_that_may_not_belong_together_are_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<UserException>(() => Load(text)).Message);

    [Theory]
    [InlineData("Results for D=30\nproblem,error\nsphere,2", "speaks of 30 dimensions")]
    [InlineData("On 30-dimensional problems\nproblem,error\nsphere,2", "speaks of 30 dimensions")]
    [InlineData("Function,n,Mean,Std\nsphere,100,245.2,28.1", "taken for the number of runs")]
    [InlineData("function,evaluations,mean error,std,runs\nsphere,300000,1.76,0.76,30", "of 300,000 evaluations")]
    [InlineData("function,MaxFEs,mean error,std,runs\nsphere,3.00E+05,1.76,0.76,30", "'MaxFEs' says 3.00E+05")]
    [InlineData("method,function,mean error,std,runs\nGA,sphere,20.1,0.1,51", "'method' says 'GA'")]
    [InlineData("function,mean error,std,runs\nsphere,0.5,45.2,30", "cannot have the deviation 45.2")]
    [InlineData("function,run,error,state\nsphere,1,1.5,ok\nsphere,2,1.6,ok\nsphere,3,0,crashed", "'state' tells the rows")]
    [InlineData("function,evaluations,mean error,std,runs\nsphere,\"50,000\",1.76,0.76,30", "of 50,000 evaluations")]
    [InlineData("30-D\nproblem,error\nsphere,2", "speaks of 30 dimensions")]
    [InlineData("problem,error\nsphere,2\n,3", "a result but no problem")]
    public void What_surrounds_the_rows_can_raise_a_doubt(string text, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Load(text).Warnings));

    [Fact]
    public void A_fitting_title_and_a_note_raise_none() =>
        Assert.Empty(Load("Table 3, 2D, 2nd try\nproblem,error\nsphere,2\nMade in 2024.").Warnings);

    [Theory]
    [InlineData("No.,function,evaluations,mean error,std,runs,SR\n1,a,1987.4,1,1,30,100\n2,b,99000,1,1,30,93")]
    [InlineData("function,run,error,message\na,1,2,Maximum reached\nb,1,3,Maximum reached")]
    [InlineData("function,jSO mean,jSO std,theirs mean,theirs std,runs\na,1.2E+01,3,33,4.5,30\nb,1.2E+01,3,33,4.5,30")]
    public void Neither_do_a_rows_number_or_further_measurements(string text) =>
        Assert.Empty(Load(text, problems: "[{name: a, function: sphere, dimension: 2}, {name: b, function: ackley, dimension: 2}]").Warnings);

    public void Dispose() => _work.Dispose();

    private static string Understood(Study study) => ImportedResults.Of(study.Imports[0]).Describe(study.Problems);

    private Study Load(string text, string results = "theirs.csv", string problems = Sphere)
    {
        CecData.ProvideInProcess(problems);
        _work.Write("theirs.csv", text);
        return StudyLoader.Load(_work.Write("study.yaml", $"problems: {problems}\nalgorithms: [{{name: theirs, results: {results}}}]"), []);
    }
}
