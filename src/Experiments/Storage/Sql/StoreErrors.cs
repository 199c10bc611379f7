using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace PsoPlug.Experiments.Storage.Sql;

/// <summary>What a user is told when a store cannot be used.</summary>
internal static class StoreErrors
{
    public static UserException Damaged(string path, string cause) =>
        new(
            $"The store {Paths.Show(path)} is damaged: {Names.Printable(cause)}. It was left as it is. "
                + "Restore it from a copy, or run the study into another folder."
        );

    public static UserException NoLocks(string folder) =>
        new(
            $"The file system of {Paths.Show(folder)} offers no file locks, without which two processes could spoil the store. "
                + "Give an --out on another file system, or ask for it to be mounted with locks (on Lustre, the option flock).",
            ExitCode.Failed
        );

    public static UserException Explain(string path, SqliteException fault)
    {
        if (fault.SqliteExtendedErrorCode is SQLITE_IOERR_LOCK or SQLITE_IOERR_RDLOCK or SQLITE_IOERR_CHECKRESERVEDLOCK)
        {
            return NoLocks(Path.GetDirectoryName(path)!);
        }

        return fault.SqliteErrorCode switch
        {
            SQLITE_CORRUPT or SQLITE_NOTADB or SQLITE_ERROR => Damaged(path, fault.Message.TrimEnd('.')),
            SQLITE_BUSY => new UserException($"The store {Paths.Show(path)} is held by another program. Close that, and try again."),
            _ => new UserException(
                $"The store {Paths.Show(path)} cannot be used: {fault.Message} "
                    + "Check that the disk has room and the folder is writable, then run again: what was stored is kept.",
                ExitCode.Failed
            ),
        };
    }
}
