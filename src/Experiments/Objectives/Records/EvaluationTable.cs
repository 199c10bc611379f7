using System.Globalization;

namespace PsoPlug.Experiments.Objectives.Records;

internal enum EvaluationStatus
{
    Ok,
    Failed,

    /// <summary>It broke a constraint, so the objective was not asked.</summary>
    Skipped,
}

/// <summary>A counted evaluation as the algorithm saw it: before any shift, and with any noise.</summary>
internal sealed record EvaluationRow(long Evaluation, EvaluationStatus Status, double Value, double Violation, double[] Position)
{
    /// <summary>With several objectives, the value of each.</summary>
    public double[] Values { get; init; } = [];
}

/// <summary>A run's evaluations in order, for export. Each attempt writes it from the start.</summary>
internal sealed class EvaluationTable(string path) : IDisposable
{
    private RecordFile? _file;

    public string Path => path;

    public IEnumerable<EvaluationRow> Rows(Action? onDamage = null) =>
        RecordFile.Read(path, onDamage: onDamage).Select(record => ToRow(record.Fields));

    public void Add(in Engine.EvaluatedPoint point, EvaluationStatus status)
    {
        _file ??= RecordFile.Replace(path);
        string[] fields =
        [
            point.Evaluations.ToString(CultureInfo.InvariantCulture),
            status.ToString(),
            Numbers.Exact(point.Value),
            Numbers.Exact(point.Violation),
            RecordFile.Join(point.Position),
        ];
        _file.Append(point.Values.IsEmpty ? fields : [.. fields, RecordFile.Join(point.Values)]);
    }

    public void Discard()
    {
        Dispose();
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    public void Dispose() => _file?.Dispose();

    private static EvaluationRow ToRow(string[] fields) =>
        new(
            long.Parse(fields[0], CultureInfo.InvariantCulture),
            Enum.Parse<EvaluationStatus>(fields[1], ignoreCase: true),
            RecordFile.Number(fields[2]),
            RecordFile.Number(fields[3]),
            RecordFile.Split(fields[4])
        )
        {
            Values = fields.Length > 5 ? RecordFile.Split(fields[5]) : [],
        };
}
