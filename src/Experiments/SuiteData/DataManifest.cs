using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.SuiteData;

/// <summary>A text file of numbers that a suite needs.</summary>
/// <param name="Name">Without its ending, .txt.</param>
/// <param name="Checksum">Of its numbers, as <see cref="NumberFile.Checksum"/> gives it.</param>
internal sealed record ExpectedFile(string Name, string Checksum);

/// <summary>Where a suite's data comes from and what it must hold, as suites/data/NAME.yaml declares.</summary>
/// <param name="Suite">The name of the suite, and of the function that reads the data.</param>
/// <param name="Archive">The address of a zip archive.</param>
/// <param name="Files">The files to take from it, which lie in one folder.</param>
internal sealed record DataManifest(string Suite, Uri Archive, IReadOnlyList<ExpectedFile> Files)
{
    private static string Folder => Installation.PathOf(Path.Combine("suites", "data"));

    /// <summary>The suites that need data.</summary>
    public static string[] Suites => Array.ConvertAll(Paths.Files(Folder, "*.yaml"), path => Path.GetFileNameWithoutExtension(path));

    public static DataManifest Of(string suite)
    {
        string name = Names.Normalise(suite);
        if (!Suites.Contains(name))
        {
            string choices = string.Join(", ", Suites);
            throw new UserException($"There is no data for '{Names.Printable(suite, 60)}'. The suites that need data are: {choices}.");
        }

        var map = (MapNode)YamlReader.ReadFile(Path.Combine(Folder, name + ".yaml"), new Diagnostics());
        List<ExpectedFile> files = [];
        foreach (ListNode pair in ((ListNode)map["files"]!).Items.Cast<ListNode>())
        {
            files.Add(new ExpectedFile(TextOf(pair.Items[0]), TextOf(pair.Items[1])));
        }

        return new DataManifest(name, new Uri(TextOf(map["archive"]!)), files);
    }

    private static string TextOf(Node node) => ((ScalarNode)node).Text;
}
