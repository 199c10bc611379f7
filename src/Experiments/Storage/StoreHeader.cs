using System.Buffers.Binary;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Experiments.Storage.Tables;

namespace PsoPlug.Experiments.Storage;

/// <summary>The first bytes of a store, read by hand, as SQLite may write to a file that it opens.</summary>
internal sealed record StoreHeader(bool UsesWriteAheadLog, bool CanBeLocked)
{
    public const int ApplicationId = 0x50534F50;

    // Offsets in SQLite's file format.
    private const int Length = 100;
    private const int WriteVersionAt = 18;
    private const int UserVersionAt = 60;
    private const int ApplicationIdAt = 68;

    /// <summary>Refuses a file that is no store, or one of a newer format.</summary>
    public static StoreHeader Read(string path)
    {
        byte[] header = new byte[Length];
        using FileStream file = OpenBetweenCommits(path);
        file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);

        int format = BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(UserVersionAt));
        int application = BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(ApplicationIdAt));
        if (!header.AsSpan().StartsWith("SQLite format 3\0"u8) || application != ApplicationId || format < 1)
        {
            throw StoreErrors.Damaged(path, "it does not begin as a PsoPlug store does");
        }

        if (format > Migrations.CurrentFormat)
        {
            throw new UserException(
                $"The store {Paths.Show(path)} has format {format}, which is newer than this tool's {Migrations.CurrentFormat}. "
                    + "It was left as it is. Update psoplug."
            );
        }

        return new StoreHeader(UsesWriteAheadLog: header[WriteVersionAt] == 2, FileLocks.AreOffered(file));
    }

    /// <summary>On NFS the shared lock that .NET takes on opening a file clashes with the lock of a commit.</summary>
    private static FileStream OpenBetweenCommits(string path)
    {
        const int Attempts = 1000;
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            }
            catch (IOException fault) when (FileLocks.IsHeldElsewhere(fault) && attempt < Attempts)
            {
                Thread.Sleep(10);
            }
        }
    }
}
