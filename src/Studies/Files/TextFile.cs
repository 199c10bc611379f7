using System.Text;

namespace PsoPlug.Studies.Files;

/// <summary>Reads text as editors save it: UTF-8, UTF-16 or UTF-32, or else Windows-1252, with any line ends.</summary>
internal static class TextFile
{
    public const int MaxBytes = 8 << 20;

    /// <param name="path">The file.</param>
    /// <param name="diagnostics">Hears of a guessed code page, which could garble a name.</param>
    /// <param name="maxBytes">A larger file is refused.</param>
    public static string Read(string path, Diagnostics? diagnostics = null, int maxBytes = MaxBytes)
    {
        using var bytes = new MemoryStream();
        using (var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0))
        {
            // A pipe or device has no length to ask for.
            RequireAtMost(maxBytes, file.CanSeek ? file.Length : 0);
            bytes.Capacity = file.CanSeek ? (int)file.Length : 0;
            byte[] block = new byte[1 << 14];
            for (int read; (read = file.Read(block)) > 0;)
            {
                bytes.Write(block, 0, read);
                RequireAtMost(maxBytes, bytes.Length);
            }
        }

        return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), path, diagnostics)
            .TrimStart('\uFEFF')
            .Replace("\r\n", "\n")
            .Replace('\r', '\n');
    }

    public static void RequireAtMost(int maxBytes, long bytes)
    {
        if (bytes > maxBytes)
        {
            throw new IOException($"It is larger than the limit of {maxBytes >> 20} MB. Split it, or use sweeps.");
        }
    }

    private static string Decode(ReadOnlySpan<byte> bytes, string path, Diagnostics? diagnostics) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ => DecodeLegacy(bytes, path, diagnostics),
        };

    private static string DecodeLegacy(ReadOnlySpan<byte> bytes, string path, Diagnostics? diagnostics)
    {
        diagnostics?.Warn(new Location(path), "It is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.");
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
    }
}
