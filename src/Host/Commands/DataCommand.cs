using System.CommandLine;
using PsoPlug.Experiments.SuiteData;

namespace PsoPlug.Host.Commands;

internal static class DataCommand
{
    private static readonly Argument<string> Suite = new("SUITE") { Description = "A suite that needs data, such as cec2017." };

    private static readonly Option<string> From = new("--from")
    {
        Description = "The organisers' zip archive or repository, a folder of its files, or the address of a copy of the archive.",
        HelpName = "ZIP-OR-FOLDER",
    };

    public static Command Create() =>
        new Command("data", "Downloads and checks a suite's data, and installs it in $PSOPLUG_DATA or else your data folder.")
        {
            Suite,
            From,
        }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        DataManifest manifest = DataManifest.Of(parsed.GetRequiredValue(Suite));
        string? from = parsed.GetValue(From);
        string root = InstalledData.Root;
        string folder = Path.Combine(root, manifest.Suite);
        if (from is null && InstalledData.IsComplete(manifest, root))
        {
            Console.WriteLine($"The data of {manifest.Suite} is already in {folder}, and its numbers are right.");
            return ExitCode.Done;
        }

        double[][] numbers = Read(manifest, from);
        try
        {
            Signals.Defer(() => InstalledData.Install(manifest, numbers, root));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UserException(
                $"{folder} cannot be written. {fault.Message}\nSet {InstalledData.Variable} to a folder that has room and is writable.",
                ExitCode.Failed
            );
        }

        Console.WriteLine($"Checked the numbers of {Names.Count(numbers.Length, "file")}, and installed {manifest.Suite} in {folder}.");
        return ExitCode.Done;
    }

    private static double[][] Read(DataManifest manifest, string? from)
    {
        if (from is null)
        {
            return Fetch(manifest, manifest.Archive);
        }

        if (Uri.TryCreate(from, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https")
        {
            return Fetch(manifest, address);
        }

        return DataSource.Read(manifest, from);
    }

    private static double[][] Fetch(DataManifest manifest, Uri address)
    {
        const long BytesPerLine = 500_000;
        Console.Error.WriteLine($"Downloading {address.AbsoluteUri}");
        long shown = 0;
        void Show(long received, long? total)
        {
            if (received - shown >= BytesPerLine || received == total)
            {
                Console.Error.WriteLine(total is null ? $"  {received / 1e6:F1} MB" : $"  {received / 1e6:F1} of {total / 1e6:F1} MB");
                shown = received;
            }
        }

        using MemoryStream archive = Download.Fetch(address, Show);
        return DataSource.ReadArchive(manifest, archive, address.AbsoluteUri);
    }
}
