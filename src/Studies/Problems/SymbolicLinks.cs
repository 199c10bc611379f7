namespace PsoPlug.Studies.Problems;

internal static class SymbolicLinks
{
    /// <summary>The file that a path leads to. A symbolic link's own length and time say nothing of its content.</summary>
    public static FileInfo Follow(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
    }
}
