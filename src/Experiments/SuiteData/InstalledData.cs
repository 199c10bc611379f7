namespace PsoPlug.Experiments.SuiteData;

/// <summary>The data folder: a folder for each suite, in which the suite's function looks for its numbers.</summary>
internal static class InstalledData
{
    public const string Variable = "PSOPLUG_DATA";

    public static string Root
    {
        get
        {
            if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
            {
                return Path.GetFullPath(chosen);
            }

            string user = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            );
            return Path.Combine(user, "psoplug", "data");
        }
    }

    public static bool IsComplete(DataManifest manifest, string root) =>
        manifest.Files.All(file => NumberFile.Holds(PathOf(root, manifest, file), file.Checksum));

    /// <summary>Writes numbers that have been checked. Other files in the folder are left alone.</summary>
    public static void Install(DataManifest manifest, double[][] numbers, string root)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            Replace(PathOf(root, manifest, manifest.Files[i]), NumberFile.Pack(numbers[i]));
        }
    }

    /// <summary>Copies the data that these functions need to another data folder, and says whether they need any.</summary>
    public static bool CopyFor(IEnumerable<string> functionNames, string folder) => CopyFor(functionNames, Root, folder);

    public static bool CopyFor(IEnumerable<string> functionNames, string root, string folder)
    {
        string[] suites = [.. DataManifest.Suites.Intersect(functionNames)];
        foreach (DataManifest manifest in suites.Select(DataManifest.Of))
        {
            // What is missing here is not needed, or the study would have been refused.
            foreach (ExpectedFile file in manifest.Files.Where(file => File.Exists(PathOf(root, manifest, file))))
            {
                Replace(PathOf(folder, manifest, file), File.ReadAllBytes(PathOf(root, manifest, file)));
            }
        }

        return suites.Length > 0;
    }

    private static string PathOf(string root, DataManifest manifest, ExpectedFile file) =>
        Path.Combine(root, manifest.Suite, file.Name + NumberFile.InstalledEnding);

    /// <summary>In one step, as a study may be reading the file.</summary>
    private static void Replace(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        string draft = $"{path}.{Path.GetRandomFileName()}.tmp";
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
