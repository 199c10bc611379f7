using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Text;

namespace PsoPlug.Experiments.Objectives.Records;

/// <summary>
/// A text file of records, one a line, with tabs between the fields and a checksum last. One process creates it and appends to
/// it, and no other ever writes to it, so it needs no lock and is safe on a network file system. Readers skip a torn line.
/// </summary>
internal sealed class RecordFile : IDisposable
{
    private const int ChecksumLetters = 8;

    // A record survives the process at once. Forcing each to the disk, to survive the machine too, would slow a quick program.
    private static readonly TimeSpan SyncInterval = TimeSpan.FromMilliseconds(250);

    private readonly FileStream _file;
    private readonly Lock _gate = new();
    private long _synced = Stopwatch.GetTimestamp();

    private RecordFile(string path, FileMode mode)
    {
        Path = path;
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        _file = new FileStream(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
    }

    public string Path { get; }

    /// <summary>A file that takes the place of any with its name. A process that still writes to that one cannot reach it.</summary>
    public static RecordFile Replace(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }

        return new RecordFile(path, FileMode.Create);
    }

    /// <summary>The first of a series of files, numbered from 1, that does not exist yet.</summary>
    public static RecordFile CreateNext(Func<int, string> pathOf)
    {
        for (int number = 1; ; number++)
        {
            string path = pathOf(number);
            try
            {
                if (!File.Exists(path))
                {
                    return new RecordFile(path, FileMode.CreateNew);
                }
            }
            catch (IOException) when (File.Exists(path))
            {
                // Another process took this number just now.
            }
        }
    }

    /// <summary>The sound records of a file, from a byte on; none if there is no such file.</summary>
    /// <param name="onDamage">Called for each whole line that is not sound. A last line that a kill has cut short is none.</param>
    public static IEnumerable<Record> Read(string path, long from = 0, Action? onDamage = null)
    {
        if (!File.Exists(path))
        {
            yield break;
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        using var line = new MemoryStream();
        file.Position = from;
        for (int letter = file.ReadByte(); letter >= 0; letter = file.ReadByte())
        {
            if (letter != '\n')
            {
                line.WriteByte((byte)letter);
                continue;
            }

            // A copy through Windows may have changed the line ends.
            if (Decode(line.GetBuffer().AsSpan(0, (int)line.Length).TrimEnd((byte)'\r')) is { } fields)
            {
                yield return new Record(fields, file.Position);
            }
            else
            {
                onDamage?.Invoke();
            }

            line.SetLength(0);
        }
    }

    public static string Join(ReadOnlySpan<double> numbers) => Numbers.Join(numbers.ToArray());

    public static double[] Split(string numbers) => Array.ConvertAll(numbers.Split(' '), Number);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <param name="fields">Without tabs or line ends.</param>
    public void Append(params ReadOnlySpan<string> fields)
    {
        byte[] line = Encoding.UTF8.GetBytes($"{string.Join('\t', fields)}\t{new string(' ', ChecksumLetters)}\n");
        int end = line.Length - ChecksumLetters - 1;
        WriteChecksum(line.AsSpan(0, end), line.AsSpan(end, ChecksumLetters));
        lock (_gate)
        {
            _file.Write(line);
            if (Stopwatch.GetElapsedTime(_synced) >= SyncInterval)
            {
                _file.Flush(flushToDisk: true);
                _synced = Stopwatch.GetTimestamp();
            }
        }
    }

    public void Dispose() => _file.Dispose();

    private static string[]? Decode(ReadOnlySpan<byte> line)
    {
        if (line.Length <= ChecksumLetters)
        {
            return null;
        }

        ReadOnlySpan<byte> content = line[..^ChecksumLetters];
        Span<byte> checksum = stackalloc byte[ChecksumLetters];
        WriteChecksum(content, checksum);
        return line.EndsWith(checksum) ? Encoding.UTF8.GetString(content[..^1]).Split('\t') : null;
    }

    private static void WriteChecksum(ReadOnlySpan<byte> content, Span<byte> letters)
    {
        uint checksum = uint.MaxValue;
        foreach (byte each in content)
        {
            checksum = BitOperations.Crc32C(checksum, each);
        }

        checksum.TryFormat(letters, out _, "x8", CultureInfo.InvariantCulture);
    }

    /// <param name="End">The byte at which the next record starts.</param>
    public readonly record struct Record(string[] Fields, long End);
}
