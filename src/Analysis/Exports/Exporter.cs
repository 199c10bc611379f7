using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Manuscript;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Exports;

/// <summary>A study's results for papers and other tools. A format is one line of one of the two tables.</summary>
internal static class Exporter
{
    private static readonly OrderedDictionary<string, Action<StudyResults, TextWriter>> FileFormats = new()
    {
        ["latex"] = (results, output) => LatexExport.Write(new StudyComparison(results), output, PaperLayout.TwoColumns),
        ["markdown"] = (results, output) => MarkdownExport.Write(new StudyComparison(results), output),
        ["json"] = (results, output) => JsonExport.Write(new StudyComparison(results), output),
        ["csv"] = TraceCsv.Write,
    };

    private static readonly OrderedDictionary<string, Func<StudyResults, string, IReadOnlyList<string>>> FolderFormats = new()
    {
        ["ioh"] = IohInfoExport.Write,
        ["ioh-json"] = IohJsonExport.Write,
        ["cec"] = CecExport.Write,
    };

    public static IReadOnlyList<string> Formats { get; } = [.. FileFormats.Keys, .. FolderFormats.Keys];

    public static bool IsFolder(string format) => FolderFormats.ContainsKey(format);

    /// <summary>Writes one of the formats that are a single file.</summary>
    public static void Write(StudyResults results, string format, TextWriter output) => FileFormats[format](results, output);

    /// <summary>Writes one of the formats that are a folder, and returns what the user should know, such as the runs left out.</summary>
    public static IReadOnlyList<string> WriteFolder(StudyResults results, string format, string folder) =>
        FolderFormats[format](results, folder);
}
