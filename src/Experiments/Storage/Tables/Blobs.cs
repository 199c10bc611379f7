using System.Runtime.InteropServices;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Storage.Sql;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>The binary cells of the store. Their numbers are little-endian, of 64 bits.</summary>
internal static class Blobs
{
    /// <summary>A column for an array of numbers, or of structures of them.</summary>
    public static Column<TRow> Of<TRow, TItem>(string name, Func<TRow, TItem[]?> get, Func<TRow, TItem[], TRow> set)
        where TItem : unmanaged =>
        Column<TRow>.Blob(name, row => get(row) is { } items ? Bytes(items) : null, (row, cell) => set(row, Items<TItem>(cell)));

    /// <summary>Doubles: the box, the grid's side, the grid, then for each frame its iteration, best point, length and positions.</summary>
    public static byte[]? From(SwarmFilm? film)
    {
        if (film is null)
        {
            return null;
        }

        List<double> numbers = [.. film.Lower, .. film.Upper, film.Grid.Length, .. film.Grid.SelectMany(row => row)];
        foreach (FilmFrame frame in film.Frames)
        {
            numbers.AddRange([frame.Iteration, .. frame.BestPosition, frame.Positions.Length, .. frame.Positions]);
        }

        return Bytes(numbers.ToArray());
    }

    public static SwarmFilm ToFilm(byte[] bytes)
    {
        var numbers = new Queue<double>(Items<double>(bytes));
        double[] lower = Take(numbers, 2);
        double[] upper = Take(numbers, 2);
        int side = (int)numbers.Dequeue();
        double[][] grid = [.. Enumerable.Range(0, side).Select(_ => Take(numbers, side))];
        List<FilmFrame> frames = [];
        while (numbers.Count > 0)
        {
            long iteration = (long)numbers.Dequeue();
            double[] best = Take(numbers, 2);
            int length = (int)numbers.Dequeue();
            frames.Add(new FilmFrame(iteration, Take(numbers, length), best));
        }

        return new SwarmFilm(lower, upper, grid, frames);
    }

    /// <summary>Doubles: for each point its evaluation, value, violation, length and position.</summary>
    public static byte[]? From(SampledPoint[] points)
    {
        List<double> numbers = [];
        foreach (SampledPoint point in points)
        {
            numbers.AddRange([point.Evaluation, point.Value, point.Violation, point.Position.Length, .. point.Position]);
        }

        return points.Length == 0 ? null : Bytes(numbers.ToArray());
    }

    public static SampledPoint[] ToPoints(byte[] bytes)
    {
        var numbers = new Queue<double>(Items<double>(bytes));
        List<SampledPoint> points = [];
        while (numbers.Count > 0)
        {
            double[] head = Take(numbers, 4);
            points.Add(new SampledPoint((long)head[0], head[1], head[2], Take(numbers, (int)head[3])));
        }

        return [.. points];
    }

    /// <summary>Doubles: for each point its violation, the lengths of its values and of its position, and those.</summary>
    public static byte[]? From(FinalPoint[] points)
    {
        List<double> numbers = [];
        foreach (FinalPoint point in points)
        {
            numbers.AddRange([point.Violation, point.Values.Length, point.Position.Length, .. point.Values, .. point.Position]);
        }

        return points.Length == 0 ? null : Bytes(numbers.ToArray());
    }

    public static FinalPoint[] ToFinalPoints(byte[] bytes)
    {
        var numbers = new Queue<double>(Items<double>(bytes));
        List<FinalPoint> points = [];
        while (numbers.Count > 0)
        {
            double[] head = Take(numbers, 3);
            points.Add(new FinalPoint(Take(numbers, (int)head[1]), head[0], Take(numbers, (int)head[2])));
        }

        return [.. points];
    }

    /// <summary>Doubles: for each front its evaluations, its numbers of points and of objectives, and the points' values.</summary>
    public static byte[]? From(FrontSample[] fronts)
    {
        List<double> numbers = [];
        foreach ((long evaluations, double[][] points) in fronts)
        {
            numbers.AddRange([evaluations, points.Length, points.FirstOrDefault()?.Length ?? 0, .. points.SelectMany(point => point)]);
        }

        return fronts.Length == 0 ? null : Bytes(numbers.ToArray());
    }

    public static FrontSample[] ToFronts(byte[] bytes)
    {
        var numbers = new Queue<double>(Items<double>(bytes));
        List<FrontSample> fronts = [];
        while (numbers.Count > 0)
        {
            double[] head = Take(numbers, 3);
            fronts.Add(new FrontSample((long)head[0], [.. Enumerable.Range(0, (int)head[1]).Select(_ => Take(numbers, (int)head[2]))]));
        }

        return [.. fronts];
    }

    /// <summary>For each series: its name as .NET's BinaryWriter writes it, a 32-bit count of bytes, and the samples.</summary>
    public static byte[]? From(RecordedSeries[] recorded)
    {
        if (recorded.Length == 0)
        {
            return null;
        }

        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        foreach (RecordedSeries series in recorded)
        {
            byte[] samples = Bytes(series.Values);
            writer.Write(series.Name);
            writer.Write(samples.Length);
            writer.Write(samples);
        }

        return stream.ToArray();
    }

    public static RecordedSeries[] ToSeries(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        List<RecordedSeries> recorded = [];
        while (reader.BaseStream.Position < bytes.Length)
        {
            string name = reader.ReadString();
            int length = reader.ReadInt32();
            recorded.Add(new RecordedSeries(name, Items<RecordedValue>(reader.ReadBytes(length))));
        }

        return [.. recorded];
    }

    private static byte[] Bytes<T>(T[] items)
        where T : unmanaged => MemoryMarshal.AsBytes(items.AsSpan()).ToArray();

    private static T[] Items<T>(byte[] bytes)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(bytes).ToArray();

    private static double[] Take(Queue<double> numbers, int count)
    {
        double[] taken = new double[count];
        for (int i = 0; i < count; i++)
        {
            taken[i] = numbers.Dequeue();
        }

        return taken;
    }
}
