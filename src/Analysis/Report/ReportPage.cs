using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Report;

/// <summary>
/// report.html: the answer first, then the evidence. Its size is bounded whatever the study's, and it says what it leaves out.
/// </summary>
internal sealed class ReportPage(StudyComparison study, IReadOnlyList<TuningSummary> races, Gallery gallery)
{
    private const int MostAuditRows = 400;
    private const int LongestStudy = 200_000;

    private readonly int[] _algorithms = study.Leaders(StudyFigures.MostAlgorithms);
    private readonly StudyFigures _figures = new(study);

    public void Write(TextWriter output)
    {
        Section[] sections = [.. Sections().Where(section => section.Body.Length > 0)];
        string name = Markup.Escape(study.Results.Name, 200);
        output.Write(
            $"""
            <!DOCTYPE html>
            <html lang="en-GB"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{name} · PsoPlug report</title><link rel="icon" href="data:,">
            <style>{Resource("report.css")}</style></head><body>
            <nav>{string.Concat(sections.Select(section => $"<a href=\"#{section.Id}\">{section.Title}</a>"))}</nav>
            <main><h1>{name}</h1>
            {Answer()}
            """
        );
        foreach (Section section in sections)
        {
            output.Write($"<section id=\"{section.Id}\"><h2>{section.Title}</h2>\n{section.Body}</section>\n");
        }

        output.Write($"</main><script>{Resource("report.js")}</script></body></html>\n");
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(typeof(ReportPage), name)!);
        return reader.ReadToEnd();
    }

    private Section[] Sections()
    {
        // The problems are drawn first: the overview links to those that fit, and sums up their curves.
        var problems = new ProblemSections(study, _algorithms, _figures, gallery);
        (Html details, int detailed) = problems.Details();
        if (study.IsSingleRun)
        {
            return
            [
                new("problems", "The run", details),
                new("audit", "Bias audit", Audit()),
                new("methods", "Study", StudyAsRun(new Html())),
            ];
        }

        return
        [
            new("ranking", "Ranking", Ranking()),
            new("tuning", "Tuning", Tuning()),
            new("audit", "Bias audit", Audit()),
            new("overview", "Across problems", problems.Overview(detailed)),
            new("problems", "Each problem", details),
            new("methods", "Methods and study", StudyAsRun(Methods())),
        ];
    }

    private Html Answer()
    {
        int twins = study.AllProblems.Count - study.Problems.Count;
        var html = new Html();
        html.Note(
            $"{Count(study.Results.Algorithms.Count, "algorithm")} · {Count(study.Problems.Count, "problem")}"
                + (twins > 0 ? $" and {Whole(twins)} more for the audit" : "")
                + $" · {Count(study.Cells.Sum(cell => (long)cell.Runs + cell.Failed), "run")} · PsoPlug {study.Results.ToolVersion}"
        );
        html.Box("answer", StudyFindings.Headlines(study));
        html.Box("note", StudyFindings.Notes(study));
        html.Box(study.Audit.Any(finding => finding.Verdict == BiasVerdict.Biased) ? "flags" : "answer", AuditSentences.Of(study));
        return html.Box("warnings", Warnings.Of(study));
    }

    private Html Ranking()
    {
        Html html = new Html().Table(StudyTables.Ranking(study, _algorithms));
        int all = study.Results.Algorithms.Count;
        if (_algorithms.Length < all)
        {
            html.Note(
                $"This page shows {_algorithms.Length} of {Whole(all)} algorithms: the baseline and the best. {ProblemSections.Elsewhere}"
            );
        }

        gallery.Show(html, _figures.Ranks());
        if (TargetTables.Shares(study, _algorithms) is { } shares)
        {
            html.Element("h3", "Targets reached").Table(shares);
        }

        foreach (ReportTable scores in ScoreTables.Of(study, _algorithms))
        {
            html.Element("h3", "The competition's score").Table(scores);
        }

        return html;
    }

    private Html Tuning()
    {
        var html = new Html();
        foreach ((int index, TuningSummary race) in races.Index())
        {
            html.Element("h3", race.Algorithm).Table(TuningFigures.Table(race));
            gallery.Show(html, [TuningFigures.Scores(race, index + 1)]);
        }

        return html;
    }

    private Html Audit()
    {
        var html = new Html();
        if (study.Audit.Count == 0)
        {
            return html;
        }

        int[] shown = [.. _figures.Suspects.Select(finding => finding.Algorithm)];
        int perAlgorithm = MostAuditRows / shown.Length;
        html.Element(
            "p",
            $"The audit tried {AuditSentences.WhatWasTried(study.Results)}. An algorithm is biased if moving the optimum makes its"
                + " error over 10 times worse, and by over twice the baseline's factor, or if its twins cost it over half of a lead over"
                + " the baseline."
        );
        html.Table(StudyTables.Audit(study, shown));
        gallery.Show(html, _figures.Audit());
        html.Folded("The numbers for each problem", StudyTables.ShiftEffects(study, shown, perAlgorithm));
        if (shown.Length < study.Audit.Count || study.Audit.Any(finding => finding.Effects.Count > perAlgorithm))
        {
            html.Note(
                $"Shows the {shown.Length} most suspect algorithms, on at most {perAlgorithm} problems each. The exports have them all."
            );
        }

        return html;
    }

    private Html Methods()
    {
        var methods = new MethodsParagraph(study);
        Html html = new Html().Note("This paragraph describes the study, and may be pasted into a paper.").Element("p", methods.Text);
        html.Raw("<ul class=\"methods\">");
        foreach (string reference in methods.References)
        {
            html.Element("li", reference);
        }

        return html.Raw("</ul>").Element("h3", "Reading the tables and figures").Raw(Resource("methods.html"));
    }

    private Html StudyAsRun(Html html)
    {
        string text = study.Results.ResolvedStudy;
        if (text.Length > LongestStudy)
        {
            text = text[..LongestStudy] + "\n# Cut short here. The result folder has the whole study.";
        }

        string lines = string.Join('\n', text.Split('\n').Select(line => Markup.Escape(line)));
        html.Note("For a manuscript, 'psoplug export DIR --format latex --out paper.tex' writes the tables, and every figure as a PDF.");
        return html.Raw($"<details><summary>The study as it was run</summary><pre>{lines}</pre></details>");
    }

    private sealed record Section(string Id, string Title, Html Body);
}
