namespace PsoPlug.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The bundled presets that are for bits, or for several objectives.</summary>
    public static string[] SpecialPresets { get; } = ["binary-pso", "mopso", "nsga-ii", "omopso", "smpso"];

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Directory.Packages.props")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
