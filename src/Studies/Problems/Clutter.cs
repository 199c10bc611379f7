namespace PsoPlug.Studies.Problems;

/// <summary>What comes and goes by itself in a study's folder, and so is no input of an objective.</summary>
internal static class Clutter
{
    /// <summary>What file managers, editors and network file systems leave.</summary>
    public static bool IsFile(string path)
    {
        string name = Path.GetFileName(path);
        return name is ".DS_Store" or "Thumbs.db" or "desktop.ini" or ".directory" or ".Rhistory"
            || name is ['.', '_', ..] or ['~', '$', ..] or ['.', '#', ..] or ['#', .., '#'] or [.., '~']
            || name.StartsWith(".~lock.", StringComparison.Ordinal)
            || name.StartsWith(".nfs", StringComparison.Ordinal)
            || (name.StartsWith('.') && Path.GetExtension(name) is ".swp" or ".swo");
    }

    /// <summary>Hidden folders, Python's caches, and results.</summary>
    public static bool IsFolder(string path) =>
        Path.GetFileName(path) is ['.', ..] or "__pycache__" || File.Exists(Path.Combine(path, Paths.StoreFileName));
}
