using PsoPlug.Experiments.SuiteData;

namespace PsoPlug.Testing;

/// <summary>Installs the CEC data from ../shared for the tests that need it, and skips them without it.</summary>
internal static class CecData
{
    private static readonly string[] Suites = ["cec2017", "cec2022"];
    private static readonly HashSet<string> Installed = [];

    // Beside the tests, so that a later test run need only check it.
    private static string Root => Path.Combine(AppContext.BaseDirectory, "test-data");

    /// <summary>Gives the workspace the data of each suite that the text names: a study, a page, or just the suite's name.</summary>
    public static void ProvideFor(Workspace workspace, string text)
    {
        foreach (string suite in Suites.Where(text.Contains))
        {
            Install(suite);
            workspace.Environment[InstalledData.Variable] = Root;
        }
    }

    /// <summary>The same for a study that is read within the tests' own process.</summary>
    public static void ProvideInProcess(string text)
    {
        foreach (string suite in Suites.Where(text.Contains))
        {
            Install(suite);
            Environment.SetEnvironmentVariable(InstalledData.Variable, Root);
        }
    }

    /// <summary>The folder of the organisers' files.</summary>
    public static string SourceOf(string suite) => Path.GetDirectoryName(Needs.SharedFile($"cec/{suite[3..]}/input_data/M_1_D10.txt"));

    private static void Install(string suite)
    {
        string source = SourceOf(suite);
        lock (Installed)
        {
            DataManifest manifest = DataManifest.Of(suite);
            if (!Installed.Contains(suite) && !InstalledData.IsComplete(manifest, Root))
            {
                InstalledData.Install(manifest, DataSource.Read(manifest, source), Root);
            }

            Installed.Add(suite);
        }
    }
}
