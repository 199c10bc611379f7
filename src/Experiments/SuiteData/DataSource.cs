using System.IO.Compression;

namespace PsoPlug.Experiments.SuiteData;

/// <summary>Finds a suite's files in a zip archive or below a folder, and checks their numbers.</summary>
internal static class DataSource
{
    private const int MaxFileBytes = 16 << 20;
    private const int MostInnerArchives = 50;

    /// <summary>The numbers of each of the manifest's files, in its order.</summary>
    public static double[][] Read(DataManifest manifest, string path)
    {
        if (Directory.Exists(path))
        {
            return ReadFolder(manifest, path);
        }

        if (!File.Exists(path))
        {
            throw new UserException($"{path}: There is no such file or folder. Give the organisers' archive, or a folder of its files.");
        }

        using FileStream archive = File.OpenRead(path);
        return ReadArchive(manifest, archive, path);
    }

    /// <param name="manifest">What to look for.</param>
    /// <param name="archive">A zip archive.</param>
    /// <param name="origin">Its path or address, for messages.</param>
    public static double[][] ReadArchive(DataManifest manifest, Stream archive, string origin)
    {
        try
        {
            using var zip = new ZipArchive(archive, ZipArchiveMode.Read, leaveOpen: true);
            return ReadFirstGoodCopy(manifest, FilesIn(zip, manifest, origin), origin);
        }
        catch (InvalidDataException)
        {
            throw Refusal(manifest, origin, "This is not a zip archive, or it is cut short or damaged.");
        }
    }

    private static List<FoundFile> FilesIn(ZipArchive zip, DataManifest manifest, string origin)
    {
        List<FoundFile> files = [];
        foreach (ZipArchiveEntry entry in zip.Entries)
        {
            // No path of the archive is ever written to, but one that has such a path is not the organisers'.
            string path = entry.FullName.Replace('\\', '/');
            if (path.StartsWith('/') || path is [_, ':', ..] || path.Split('/').Contains(".."))
            {
                throw Refusal(manifest, origin, $"The path '{Names.Printable(path)}' leads out of the archive.");
            }

            files.Add(new FoundFile(path, entry.Length, entry.Open));
        }

        return files;
    }

    /// <summary>The files, then those of each archive among them, as the organisers' repositories keep their data in one.</summary>
    private static IEnumerable<List<FoundFile>> Places(List<FoundFile> files, DataManifest manifest, string origin)
    {
        yield return files;
        IEnumerable<FoundFile> archives = files.Where(file => file.Path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase));
        foreach (
            FoundFile inner in archives.Where(file => file.Length <= MaxFileBytes).OrderBy(file => file.Length).Take(MostInnerArchives)
        )
        {
            using ZipArchive? zip = TryOpen(inner);
            yield return zip is null
                ? []
                : FilesIn(zip, manifest, origin).ConvertAll(file => file with { Path = $"{inner.Path}/{file.Path}" });
        }
    }

    private static ZipArchive? TryOpen(FoundFile file)
    {
        try
        {
            using Stream packed = file.Open();
            byte[] bytes = new byte[file.Length];
            packed.ReadExactly(bytes);
            return new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        }
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException)
        {
            return null;
        }
    }

    private static double[][] ReadFolder(DataManifest manifest, string folder)
    {
        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 6 };
        IEnumerable<FoundFile> files = new DirectoryInfo(folder)
            .EnumerateFiles("*", search)
            .Select(file => new FoundFile(Paths.Relative(folder, file.FullName), file.Length, file.OpenRead));
        return ReadFirstGoodCopy(manifest, files, folder);
    }

    /// <summary>An archive may hold a copy for each language, and a folder the files of several years under the same names.</summary>
    private static double[][] ReadFirstGoodCopy(DataManifest manifest, IEnumerable<FoundFile> files, string origin)
    {
        HashSet<string> wanted = new(manifest.Files.Select(file => file.Name + ".txt"), StringComparer.OrdinalIgnoreCase);
        IEnumerable<IEnumerable<FoundFile>> copies = Places([.. files], manifest, origin)
            .SelectMany(place =>
                place
                    .Where(file => wanted.Contains(Path.GetFileName(file.Path)))
                    .GroupBy(file => Path.GetDirectoryName(file.Path))
                    .OrderByDescending(copy => copy.Count())
                    .ThenBy(copy => copy.Key, StringComparer.Ordinal)
            );
        string? firstFault = null;
        foreach (IEnumerable<FoundFile> copy in copies)
        {
            List<double[]> numbers = [];
            string? fault = ReadCopy(manifest, [.. copy], numbers);
            if (fault is null)
            {
                return [.. numbers];
            }

            firstFault ??= fault;
        }

        throw Refusal(manifest, origin, firstFault ?? $"It holds none of the suite's files, such as {manifest.Files[0].Name}.txt.");
    }

    /// <summary>Adds the numbers of each file, and returns the first fault.</summary>
    private static string? ReadCopy(DataManifest manifest, List<FoundFile> copy, List<double[]> numbers)
    {
        foreach (ExpectedFile expected in manifest.Files)
        {
            string name = expected.Name + ".txt";
            FoundFile? file = copy.Find(file => Path.GetFileName(file.Path).Equals(name, StringComparison.OrdinalIgnoreCase));
            if (file is null)
            {
                return $"{name} is missing.";
            }

            string shown = Names.Printable(file.Path);
            if (file.Length > MaxFileBytes)
            {
                return $"{shown} is larger than the limit of {MaxFileBytes >> 20} MB.";
            }

            try
            {
                using var text = new StreamReader(file.Open());
                numbers.Add(NumberFile.Parse(text));
            }
            catch (InvalidDataException fault)
            {
                return $"{shown} cannot be read. {fault.Message}";
            }

            if (NumberFile.Checksum(numbers[^1]) != expected.Checksum)
            {
                return $"{shown} does not hold the organisers' numbers for {manifest.Suite}.";
            }
        }

        return null;
    }

    private static UserException Refusal(DataManifest manifest, string origin, string cause) =>
        new($"{origin}: {cause} Nothing was installed.\nThe organisers' archive is {manifest.Archive.AbsoluteUri}");

    private sealed record FoundFile(string Path, long Length, Func<Stream> Open);
}
