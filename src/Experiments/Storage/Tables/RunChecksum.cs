using System.Numerics;
using System.Runtime.InteropServices;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>CRC-32C over a run's cells, in the order of <see cref="RunColumns.All"/>.</summary>
internal static class RunChecksum
{
    /// <summary>Finds a damaged row.</summary>
    public static uint OfRow(ReadOnlySpan<object?> cells) => Of(cells, withExtras: true);

    /// <summary>Finds two copies of a run that disagree.</summary>
    public static uint OfResult(RunRecord run) => Of(Array.ConvertAll(RunColumns.All, each => each.Column.Get(run)), withExtras: false);

    private static uint Of(ReadOnlySpan<object?> cells, bool withExtras)
    {
        uint checksum = uint.MaxValue;
        for (int i = 0; i < cells.Length; i++)
        {
            RunColumn column = RunColumns.All[i];
            if (column.Role == Role.Result || (withExtras && column.Role == Role.Extra))
            {
                checksum = cells[i] switch
                {
                    long whole => Add(checksum, whole),
                    double number => Add(checksum, number),
                    byte[] bytes => Add(checksum, bytes),
                    null when column.NullInChecksum is { } standIn => Add(checksum, standIn),
                    _ => checksum,
                };
            }
        }

        return checksum;
    }

    /// <summary>Processors differ in the bits of NaN.</summary>
    private static uint Add(uint checksum, double number) =>
        BitOperations.Crc32C(checksum, double.IsNaN(number) ? ulong.MaxValue : BitConverter.DoubleToUInt64Bits(number));

    private static uint Add(uint checksum, byte[] bytes)
    {
        ReadOnlySpan<double> words = MemoryMarshal.Cast<byte, double>(bytes);
        foreach (double word in words)
        {
            checksum = Add(checksum, word);
        }

        foreach (byte rest in bytes.AsSpan(words.Length * sizeof(double)))
        {
            checksum = BitOperations.Crc32C(checksum, rest);
        }

        return checksum;
    }
}
