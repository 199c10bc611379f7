using PsoPlug.Analysis.Model;

namespace PsoPlug.Experiments.Recording;

/// <summary>Keeps the latest value of each number that components record, and samples them with the trace.</summary>
internal sealed class SeriesRecorder
{
    private const int MostNames = 64;

    private readonly OrderedDictionary<string, Series> _series = [];

    public void Record(string name, double value)
    {
        if (!_series.TryGetValue(name, out Series? series))
        {
            if (_series.Count == MostNames)
            {
                throw new SettingException($"A run may record up to {MostNames} names, and '{name}' is one more. Record fewer.");
            }

            series = new Series();
            _series[name] = series;
        }

        series.Latest = value;
    }

    public void Sample(long evaluations)
    {
        for (int i = 0; i < _series.Count; i++)
        {
            Series series = _series.GetAt(i).Value;
            if (series.Samples.Count > 0 && series.Samples[^1].Evaluations == evaluations)
            {
                series.Samples.RemoveAt(series.Samples.Count - 1);
            }

            series.Samples.Add(new RecordedValue(evaluations, series.Latest));
        }
    }

    public RecordedSeries[] Finish(long evaluations)
    {
        Sample(evaluations);
        return [.. _series.Select(each => new RecordedSeries(each.Key, [.. each.Value.Samples]))];
    }

    private sealed class Series
    {
        public double Latest { get; set; }

        public List<RecordedValue> Samples { get; } = [];
    }
}
