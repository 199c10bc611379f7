using System.Security.Cryptography;
using System.Text;

namespace PsoPlug.Studies.Files;

internal static class ContentHash
{
    private const int Bytes = 12;

    public static string OfText(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, Bytes);

    /// <summary>C# source counts by its text, so that an editor's encoding and line ends do not matter.</summary>
    public static string OfFile(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is ".csx" or ".cs")
        {
            return OfText(TextFile.Read(path));
        }

        using FileStream file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file), 0, Bytes);
    }
}
