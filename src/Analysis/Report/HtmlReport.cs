using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Files;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Report;

internal static class HtmlReport
{
    /// <summary>Writes report.html and figures/, and returns the verdict, the audit's flags and the warnings as plain lines.</summary>
    /// <param name="source">The folder that holds the results, if that is another.</param>
    public static IReadOnlyList<string> Write(StudyResults results, string folder, string? source = null)
    {
        var study = new StudyComparison(results);
        var gallery = new Gallery(folder);
        var page = new ReportPage(study, TuningSummary.Read(results, source ?? folder), gallery);
        AtomicFile.Write(Path.Combine(folder, "report.html"), page.Write);
        gallery.RemoveStale();
        return StudyFindings.InShort(study);
    }
}
