using PsoPlug.Analysis.Files;

namespace PsoPlug.Experiments.Storage;

/// <summary>A cluster task's counts, for <c>status</c>, which must not open a store that another machine is writing.</summary>
internal static class ProgressFile
{
    private const string Name = "progress.txt";

    public static void Write(ResultFolder folder, long done, long failed) =>
        AtomicFile.Write(folder.PathOf(Name), file => file.WriteLine($"{done} {failed}"));

    public static (long Done, long Failed)? Read(ResultFolder folder)
    {
        try
        {
            return
                File.ReadAllText(folder.PathOf(Name)).Split() is [string first, string second, ..]
                && long.TryParse(first, out long done)
                && long.TryParse(second, out long failed)
                ? (done, failed)
                : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    public static void Delete(ResultFolder folder) => File.Delete(folder.PathOf(Name));
}
