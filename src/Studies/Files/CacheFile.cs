using System.Numerics;

namespace PsoPlug.Studies.Files;

/// <summary>A file in the cache, with a checksum. One that is missing, damaged, half written or unwritable is just a miss.</summary>
internal static class CacheFile
{
    public static byte[]? Read(string path)
    {
        try
        {
            byte[] bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
            return bytes.Length > sizeof(uint) && BitConverter.ToUInt32(bytes) == Checksum(bytes.AsSpan(sizeof(uint)))
                ? bytes[sizeof(uint)..]
                : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static void Write(string path, byte[] content)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, [.. BitConverter.GetBytes(Checksum(content)), .. content]);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Without a cache only time is lost.
        }
    }

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint checksum = uint.MaxValue;
        foreach (byte each in bytes)
        {
            checksum = BitOperations.Crc32C(checksum, each);
        }

        return checksum;
    }
}
