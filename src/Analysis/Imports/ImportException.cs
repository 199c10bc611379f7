namespace PsoPlug.Analysis.Imports;

/// <summary>A fault after which a file of results is not read further, as the same one would fill the rows that follow.</summary>
internal sealed class ImportException(Location at, string message) : Exception(message)
{
    public Location At => at;
}
