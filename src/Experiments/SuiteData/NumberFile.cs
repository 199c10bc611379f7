using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace PsoPlug.Experiments.SuiteData;

/// <summary>A list of numbers: as text where it comes from, and as gzipped little-endian doubles once it is installed.</summary>
internal static class NumberFile
{
    public const string InstalledEnding = ".doubles.gz";

    /// <summary>Reads numbers between any white space.</summary>
    /// <exception cref="InvalidDataException">Something else stands there.</exception>
    public static double[] Parse(TextReader text)
    {
        List<double> numbers = [];
        int lineNumber = 0;
        while (text.ReadLine() is { } line)
        {
            lineNumber++;
            foreach (string word in line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
                {
                    throw new InvalidDataException($"On line {lineNumber}, '{Names.Printable(word, 40)}' is not a number.");
                }

                // Adding zero turns −0 into 0.
                numbers.Add(number + 0.0);
            }
        }

        return [.. numbers];
    }

    /// <summary>The first 12 bytes of the SHA-256 of the doubles. It does not depend on how a copy writes its numbers.</summary>
    public static string Checksum(ReadOnlySpan<double> numbers) =>
        Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(numbers)), 0, 12);

    public static byte[] Pack(ReadOnlySpan<double> numbers)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(MemoryMarshal.AsBytes(numbers));
        }

        return packed.ToArray();
    }

    /// <summary>Whether an installed file is whole and holds the numbers of this checksum.</summary>
    public static bool Holds(string path, string checksum)
    {
        byte[] packed = File.Exists(path) ? File.ReadAllBytes(path) : [];
        using var content = new MemoryStream();
        try
        {
            using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            gzip.CopyTo(content);
        }
        catch (InvalidDataException)
        {
            return false;
        }

        // GZipStream passes a file that is cut short. A whole one ends with the length of its content.
        bool isWhole = packed.AsSpan().EndsWith(BitConverter.GetBytes((uint)content.Length));
        return isWhole && Checksum(MemoryMarshal.Cast<byte, double>(content.ToArray().AsSpan())) == checksum;
    }
}
