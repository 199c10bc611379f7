using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>Reads the results that a study's <c>results</c> keys name.</summary>
internal static class Importer
{
    /// <param name="optimumOf">The optimum of a problem in one of its runs, if it is known.</param>
    public static Study WithResults(Study study, Func<ProblemSpec, int, double?> optimumOf, Diagnostics diagnostics)
    {
        var target = new ImportTarget(study.Problems.FindAll(problem => problem.AuditOf is null), optimumOf, diagnostics);
        return study with { Imports = study.Imports.ConvertAll(import => import with { Results = Read(import, target) }) };
    }

    private static ImportedResults? Read(ImportSpec import, ImportTarget target)
    {
        try
        {
            return CompetitionFiles.AreMeant(import.Path) ? CompetitionFiles.Read(import, target) : SheetImport.Read(import, target);
        }
        catch (ImportException fault)
        {
            target.Diagnostics.Add(fault.At, fault.Message);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            target.Diagnostics.Add(import.At, $"{Paths.Show(import.Path)} cannot be read. {fault.Message}");
        }

        return null;
    }
}
