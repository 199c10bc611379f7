using System.Text.RegularExpressions;

namespace PsoPlug.Host.Tests;

/// <summary>The LaTeX export of real studies, as a journal gets it.</summary>
public sealed class JournalTests : IDisposable
{
    private readonly Workspace _work = new();

    [SkippableTheory]
    [InlineData(@"\documentclass[journal]{IEEEtran}")]
    [InlineData(@"\documentclass[5p,twocolumn]{elsarticle}")]
    [InlineData(@"\documentclass{elsarticle}", "--one-column")]
    [InlineData(@"\documentclass[preprint,12pt]{elsarticle}", "--one-column")]
    public void Tables_and_figures_fit_a_journal_at_seven_points_or_more(string documentClass, params string[] options)
    {
        Needs.Require(Shell.Run(Needs.Program("kpsewhich"), ["elsarticle.cls"]).ExitCode == 0, "texlive-publishers");
        _work.RunStudy(
            """
            runs: 4
            budget: {evaluations: 600}
            success: {error: 1}
            audit: bias
            problems: [{function: {sweep: [sphere, rastrigin, ackley, griewank]}, dimension: 3}]
            algorithms: [canonical, clpso, psoplug-2, gwo, {name: a-rather-long-name-for-it, mutation: {use: cauchy, rate: {sweep: [1, 2, 5]}}}]
            """
        );
        _work.Succeed(["export", "out", "--format", "latex", "--out", "paper.tex", .. options]);
        string paper = _work.Read("paper.tex");
        Assert.All(["Settings of the algorithms", "cauchy (scale = 0.1", "Best final error", "Worst final error", "exploration-p1"], part =>
            Assert.Contains(part, paper)
        );
        Assert.DoesNotContain("Algorithm & Value", paper);
        string[] floats =
        [
            .. Regex
                .Matches(paper, @"\\begin\{(table|figure)(\*?)\}.*?\\end\{\1\2\}", RegexOptions.Singleline)
                .Select(match => match.Value),
        ];
        Assert.Equal(floats.Length, floats.Select(each => Regex.Match(each, @"\\label\{.+\}").Value).Except([""]).Count());

        string body = string.Join("\n\\clearpage\n", floats);
        _work.Write(
            "journal.tex",
            $"{documentClass}\\usepackage{{array,booktabs,graphicx}}\\begin{{document}}Text.\n{body}\n\\end{{document}}"
        );
        ShellResult result = Shell.Run(
            Needs.Program("pdflatex"),
            ["-interaction=nonstopmode", "-halt-on-error", "journal.tex"],
            _work.Root
        );
        Assert.True(result.ExitCode == 0, result.Output);
        Assert.DoesNotMatch(@"Overfull|too large|found PDF version", result.Output);

        // At this zoom, 21 is 7 pt. Only superscripts and IEEEtran's small capitals may be smaller, and neither has a lower-case letter.
        string text = Shell.Run(Needs.Program("pdftohtml"), ["-xml", "-stdout", "-zoom", "3", "-i", "journal.pdf"], _work.Root).Output;
        IEnumerable<Match> fonts = Regex.Matches(text, @"<fontspec id=""(\d+)"" size=""(\d+)""");
        foreach (Match small in fonts.Where(font => int.Parse(font.Groups[2].Value, null) < 21))
        {
            IEnumerable<Match> set = Regex.Matches(text, $@"font=""{small.Groups[1].Value}"">(.*?)</text>");
            Assert.All(set, each => Assert.DoesNotMatch("[a-z]", Regex.Replace(each.Groups[1].Value, "<.*?>|&.*?;", "")));
        }
    }

    [SkippableFact]
    public void A_CEC_paper_has_running_times_and_no_targets_and_a_short_budget_is_called_unofficial()
    {
        CecData.ProvideFor(_work, "cec2022");
        _work.Write(
            "scripts/nudge.csx",
            """[Component("nudge")] class Nudge : ICoordinateMutation { public double Mutate(double x, Coordinate c) => x + 1; }"""
        );
        _work.RunStudy("runs: 3\nbudget: {evaluations: 400}\nproblems: [{suite: cec2022}]\nalgorithms: [canonical, {mutation: nudge}]");
        ShellResult untimed = _work.Succeed("export", "out", "--format", "latex");
        Assert.Contains("Add --time", untimed.Error);
        Assert.DoesNotContain("BBOB", untimed.Output);

        Assert.Matches(@"nudge & 10 & (\d\.\d{4} & ){3}", _work.Succeed("export", "out", "--format", "latex", "--time").Output);
        Assert.Contains(
            "a budget other than 200,000 evaluations and 3 runs in place of 30",
            _work.Succeed("export", "out", "--format", "cec").Error
        );
    }

    [SkippableFact]
    public void A_changed_CEC_function_is_called_unofficial()
    {
        CecData.ProvideFor(_work, "cec2022");
        _work.RunStudy("runs: 2\nbudget: {evaluations: 100}\nproblems: [{suite: cec2022, bounds: [-90, 90], noise: 1, rotate: false}]");
        Assert.Contains("in place of 30 and 'noise', 'bounds'", _work.Succeed("export", "out", "--format", "cec").Error);
    }

    public void Dispose() => _work.Dispose();
}
