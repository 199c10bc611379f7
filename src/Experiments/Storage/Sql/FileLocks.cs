namespace PsoPlug.Experiments.Storage.Sql;

/// <summary>Some network file systems are mounted without locks. SQLite takes that for a busy or failing disk.</summary>
internal static class FileLocks
{
    // Linux's ENOLCK, ENOSYS, EOPNOTSUPP and ENOTSUPP.
    private static readonly int[] Unsupported = [37, 38, 95, 524];

    /// <summary>"Would block" on Linux and macOS, and a sharing violation on Windows.</summary>
    public static bool IsHeldElsewhere(IOException fault) => fault.HResult is 11 or 35 or unchecked((int)0x80070020);

    public static bool AreOffered(FileStream file)
    {
        if (!OperatingSystem.IsLinux())
        {
            return true;
        }

        try
        {
            file.Lock(0, 1);
            file.Unlock(0, 1);
            return true;
        }
        catch (IOException fault)
        {
            return !Unsupported.Contains(fault.HResult);
        }
    }
}
