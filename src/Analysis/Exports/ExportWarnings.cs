using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Exports;

/// <summary>The warnings that the folder formats share.</summary>
internal static class ExportWarnings
{
    public static IEnumerable<string> OnImports(StudyResults results)
    {
        string[] imported = [.. results.Algorithms.Where(algorithm => algorithm.IsImported).Select(algorithm => algorithm.Label)];
        return imported.Length == 0 ? [] : [$"Imported results are left out: {Display.List(imported)}."];
    }
}
